package plateau.physics.comparison;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import plateau.physics.plan.Point;
import plateau.physics.result.Table;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.QuasiStationaryLaw;

/** The quasi-stationary law: exact on the complete graph, else from the expansion. */
public final class StationaryExpectation implements Expectation {
    private final boolean complete;
    private final Window exact;
    private final Map<String, Double> values;
    private final RateColumns rateColumns;

    public StationaryExpectation(Point point) {
        TheoryPoint setting = new TheoryPoint(point);
        complete = setting.isComplete();
        Optional<QuasiStationaryLaw> solved = setting.exact().map(CompleteGraphChain::quasiStationaryLaw);
        exact = new Window(solved);
        values = solved.map(law -> values(law.density(), law.variance(), law.momentRatio(), law.logLifetime()))
                .or(() -> setting.covering().map(expansion -> expanded(expansion, setting)))
                .orElse(Map.of());
        rateColumns = new RateColumns(setting);
    }

    private static Map<String, Double> expanded(Expansion expansion, TheoryPoint setting) {
        double density = expansion.density(setting.lambda());
        if (!expansion.isActive(setting.lambda())) {
            return Map.of("density", density);
        }
        double variance = expansion.variance(setting.lambda());
        double momentRatio = 1 + variance / (setting.sites() * density * density);
        return values(density, variance, momentRatio, setting.expandedLogLifetime());
    }

    private static Map<String, Double> values(double density, double variance, double momentRatio, double logLifetime) {
        return Map.of(
                "density", density, "variance", variance, "moment_ratio", momentRatio, "log_lifetime", logLifetime);
    }

    @Override
    public double value(String observable) {
        return values.getOrDefault(observable, Double.NaN);
    }

    @Override
    public Table extend(Table histogram) {
        if (!histogram.has("n")) {
            return histogram;
        }
        Table extended = rateColumns.appendTo(histogram);
        return complete
                ? extended.with("log_probability_exact", Columns.map(histogram.column("n"), exact::logProbability))
                : extended;
    }

    @Override
    public int memory() {
        return SMALL + Double.BYTES * exact.logProbabilities.length;
    }

    /** The exact law around its mean. The rows that a large graph leaves out are rarer than e^−1000. */
    private static final class Window {
        private static final int MOST_ROWS = 100_000;

        private final int first;
        private final double[] logProbabilities;

        Window(Optional<QuasiStationaryLaw> law) {
            int sites = law.map(QuasiStationaryLaw::sites).orElse(0);
            int mean = (int) (sites * law.map(QuasiStationaryLaw::density).orElse(0.0));
            int rows = Math.min(sites, MOST_ROWS);
            first = Math.max(1, Math.min(mean - rows / 2, sites - rows + 1));
            logProbabilities = new double[rows];
            law.ifPresent(known -> Arrays.setAll(logProbabilities, row -> known.logProbability(first + row)));
        }

        double logProbability(double particles) {
            int row = (int) particles - first;
            return row >= 0 && row < logProbabilities.length ? logProbabilities[row] : Double.NaN;
        }
    }
}
