package plateau.physics.comparison;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import plateau.physics.result.Table;
import plateau.physics.theory.BestEstimate;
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
    private final double missingOrders;

    RateColumns(TheoryPoint setting) {
        double lambda = setting.lambda();
        sites = setting.sites();
        commonPeak =
                setting.active().map(series -> series.density(lambda).value()).orElse(Double.NaN);
        MeanField theory = new MeanField(lambda);
        meanField =
                setting.series().isPresent() && lambda > 0 ? new Rate(theory::rateFunction, theory.plateau()) : NONE;
        // The variance is the curvature at the maximum. Where even that is unknown, the curve says nothing.
        Optional<BestEstimate> useful =
                setting.active().filter(series -> BestEstimate.isUseful(series.variance(lambda)));
        firstOrder =
                useful.map(series -> firstOrder(series.firstOrder(), lambda)).orElse(NONE);
        missingOrders = useful.map(series -> series.missingOrders(lambda)).orElse(Double.NaN);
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

    /** Adds the rough uncertainties of the two first-order columns to a histogram that has them. */
    Table appendErrorsTo(Table histogram) {
        return histogram
                .with("pi_first_order_error", errors(histogram, ""))
                .with("pi_first_order_shifted_error", errors(histogram, "_shifted"));
    }

    private double[] errors(Table histogram, String variant) {
        double[] errors = histogram.column("pi_first_order" + variant);
        double[] orderZero = histogram.column("pi_mean_field" + variant);
        Arrays.setAll(errors, row -> missingOrders * Math.abs(errors[row] - orderZero[row]));
        return errors;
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
