package plateau.physics.comparison;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.QuasiStationaryLaw;

/** The quasi-stationary law: exact on the complete graph, from the series on other regular graphs, and the spectral density on a network. */
public final class StationaryExpectation implements Expectation {
    private final boolean complete;
    private final Window exact;
    private final Map<String, TheoryValue> values;
    private final TheoryValue ipr;
    private final RateColumns rateColumns;

    public StationaryExpectation(TheoryPoint point) {
        complete = point.isComplete();
        Optional<QuasiStationaryLaw> solved = point.exact().map(CompleteGraphChain::quasiStationaryLaw);
        exact = new Window(solved);
        values = solved.map(StationaryExpectation::exactValues)
                .or(() -> point.series().map(series -> expanded(series, point)))
                .orElseGet(() -> Map.of("density", withoutSeries(point)));
        // Where all sites are alike, they are equally active.
        GraphSpec graph = point.point().graph();
        boolean uniform = graph.isRegular() && (graph.isComplete() || graph.isLattice());
        ipr = uniform ? TheoryValue.exact(1 / point.sites()) : TheoryValue.NONE;
        rateColumns = new RateColumns(point);
    }

    /** Mean field with a field h is the positive root of (λρ + h)(1 − ρ) = ρ. */
    private static TheoryValue withoutSeries(TheoryPoint point) {
        double field = point.point().parameters().get(Parameter.FIELD);
        if (field == 0 || !point.point().graph().isRegular()) {
            return point.networks().density(point.point());
        }
        double loss = 1 + field - point.lambda();
        double root = Math.sqrt(loss * loss + 4 * point.lambda() * field);
        double density = loss >= 0 ? 2 * field / (root + loss) : (root - loss) / (2 * point.lambda());
        return TheoryValue.of(new Estimate(density, Double.NaN), TheoryValue.Method.MEAN_FIELD);
    }

    private static Map<String, TheoryValue> exactValues(QuasiStationaryLaw law) {
        return Map.of(
                "density",
                TheoryValue.exact(law.density()),
                "variance",
                TheoryValue.exact(law.variance()),
                "moment_ratio",
                TheoryValue.exact(law.momentRatio()),
                "log_lifetime",
                TheoryValue.exact(law.logLifetime()),
                "susceptibility",
                TheoryValue.exact(law.variance() / law.density()));
    }

    private static Map<String, TheoryValue> expanded(BestEstimate series, TheoryPoint point) {
        TheoryValue density = point.expanded(series.density(point.lambda()), TheoryValue.Method.SERIES);
        if (!series.isActive(point.lambda())) {
            return Map.of("density", density);
        }
        TheoryValue variance = point.expanded(series.variance(point.lambda()), TheoryValue.Method.FIRST_ORDER);
        double scale = point.sites() * density.value() * density.value();
        Estimate momentRatio = new Estimate(1 + variance.value() / scale, variance.error() / scale);
        Estimate susceptibility = new Estimate(variance.value() / density.value(), variance.error() / density.value());
        return Map.of(
                "density",
                density,
                "variance",
                variance,
                "moment_ratio",
                TheoryValue.of(momentRatio, variance.method()),
                "log_lifetime",
                point.expandedLogLifetime(),
                "susceptibility",
                TheoryValue.of(susceptibility, variance.method()));
    }

    @Override
    public TheoryValue value(String observable) {
        return observable.equals("ipr") ? ipr : values.getOrDefault(observable, TheoryValue.NONE);
    }

    @Override
    public Table extend(Table histogram) {
        if (!histogram.has("n")) {
            return histogram;
        }
        Table extended = rateColumns.appendTo(histogram);
        return complete
                ? extended.with("log_probability_exact", Columns.map(histogram.column("n"), exact::logProbability))
                : rateColumns.appendErrorsTo(extended);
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
