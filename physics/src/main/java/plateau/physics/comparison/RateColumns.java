package plateau.physics.comparison;

import java.util.function.DoubleUnaryOperator;
import plateau.physics.result.Table;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.MeanField;
import plateau.physics.theory.RateFunction;

/**
 * The rate functions beside a histogram, as they are and shifted to a common maximum (ρ*, 0). The shift removes the
 * finite-size offsets and leaves the shapes to compare. Where there is no ρ*, the histogram only moves up.
 */
final class RateColumns {
    private static final Rate NONE = new Rate(density -> Double.NaN, Double.NaN);

    private final double sites;
    private final double commonPeak;
    private final Rate meanField;
    private final Rate firstOrder;

    RateColumns(TheoryPoint setting) {
        double lambda = setting.lambda();
        sites = setting.sites();
        commonPeak =
                setting.active().map(expansion -> expansion.density(lambda)).orElse(Double.NaN);
        MeanField theory = new MeanField(lambda);
        meanField =
                setting.expansion().isPresent() && lambda > 0 ? new Rate(theory::rateFunction, theory.plateau()) : NONE;
        firstOrder =
                setting.active().map(expansion -> firstOrder(expansion, lambda)).orElse(NONE);
    }

    private static Rate firstOrder(Expansion expansion, double lambda) {
        RateFunction function = new RateFunction(lambda);
        return new Rate(density -> function.at(density, expansion), function.peak(expansion));
    }

    Table appendTo(Table histogram) {
        double[] densities = histogram.column("density");
        Peak peak = Peak.of(densities, histogram.column("log_probability"));
        double shift = Double.isNaN(commonPeak) ? 0 : commonPeak - peak.density();
        double[] fromPeak = Columns.map(densities, density -> density + shift - commonPeak);
        return histogram
                .with("density_shifted", Columns.map(densities, density -> density + shift))
                .with("pi_shifted", Columns.map(histogram.column("pi"), pi -> pi - peak.logProbability() / sites))
                .with("pi_mean_field", Columns.map(densities, meanField::at))
                .with("pi_first_order", Columns.map(densities, firstOrder::at))
                .with("pi_mean_field_shifted", meanField.aroundPeak(fromPeak))
                .with("pi_first_order_shifted", firstOrder.aroundPeak(fromPeak));
    }

    /** A rate function and the density of its maximum. */
    private record Rate(DoubleUnaryOperator function, double peak) {
        double at(double density) {
            return density >= 0 && density <= 1 ? function.applyAsDouble(density) : Double.NaN;
        }

        double[] aroundPeak(double[] distances) {
            double top = at(peak);
            return Columns.map(distances, distance -> at(peak + distance) - top);
        }
    }
}
