package plateau.physics.comparison;

import java.util.Map;
import java.util.Optional;
import plateau.physics.plan.Point;
import plateau.physics.result.Table;
import plateau.physics.theory.CompleteGraph;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.QuasiStationaryLaw;

/** The quasi-stationary law: exact on the complete graph, else from the expansion. */
final class StationaryExpectation implements Expectation {
    private final boolean complete;
    private final Optional<QuasiStationaryLaw> exact;
    private final Map<String, Double> values;
    private final RateColumns rateColumns;

    StationaryExpectation(Point point) {
        Setting setting = new Setting(point);
        complete = setting.isComplete();
        exact = setting.exact().map(CompleteGraph::quasiStationaryLaw);
        values = exact.map(law -> values(law.density(), law.variance(), law.momentRatio(), law.logLifetime()))
                .or(() -> setting.covering().map(expansion -> expanded(expansion, setting)))
                .orElse(Map.of());
        rateColumns = new RateColumns(setting);
    }

    private static Map<String, Double> expanded(Expansion expansion, Setting setting) {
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
                ? extended.with("log_probability_exact", Columns.map(histogram.column("n"), this::exactLogProbability))
                : extended;
    }

    private double exactLogProbability(double particles) {
        return exact.isPresent() && particles > 0 ? exact.get().logProbability((int) particles) : Double.NaN;
    }

    @Override
    public int memory() {
        return SMALL + Double.BYTES * exact.map(QuasiStationaryLaw::sites).orElse(0);
    }
}
