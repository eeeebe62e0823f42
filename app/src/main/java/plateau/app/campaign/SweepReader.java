package plateau.app.campaign;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import plateau.physics.measure.Measure;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Key;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Reads one sweep, expands it to its points, and lets the measure judge each. */
final class SweepReader {
    private static final int DEFAULT_REPLICAS = 4;
    private static final int MOST_WARNINGS = 3;

    /** What the sweeps of a campaign share. */
    record Context(long seed, Values values, NetworkFiles networks, Quota quota) {}

    private final String name;
    private final Section sweep;
    private final Context context;
    private final Findings findings;

    SweepReader(String name, Section sweep, Context context) {
        this.name = name;
        this.sweep = sweep;
        this.context = context;
        this.findings = sweep.findings();
    }

    /** After a mistake the sweep is absent or incomplete, and serves only to find further mistakes. */
    Optional<Sweep> read() {
        sweep.refuseOthers(Vocabulary.SWEEP);
        sweep.require("graph", "Add one, as in " + GraphReader.EXAMPLE + ".");
        Optional<Section> graph = sweep.read("graph", setting -> Section.of(setting, GraphReader.EXAMPLE, findings));
        List<GraphSpec> graphs = graph.flatMap(
                        block -> findings.attempt(new GraphReader(block, context.values(), context.networks())::read))
                .orElse(List.of());
        Optional<Measure> chosen = MeasureChoice.read(sweep);
        Axes axes = new Axes(sweep, context.values(), chosen.map(Measure::keys).orElse(EnumSet.allOf(Key.class)));
        Budget budget = budget(chosen, axes);
        if (chosen.isEmpty() || graph.isEmpty()) {
            return Optional.empty();
        }
        context.quota().take(graphs.size() * axes.combinations(), budget.replicas(), axes.timeCount(), sweep.setting());
        List<Point> points = points(chosen.get(), graphs, axes::parameters);
        judge(points, budget, graph.get(), axes.unusable());
        return Optional.of(new Sweep(name, points, budget));
    }

    private Budget budget(Optional<Measure> measure, Axes axes) {
        int replicas = sweep.read("replicas", setting -> setting.number(Bounds.wholeFrom(1, Limits.REPLICAS)))
                .map(BigDecimal::intValue)
                .orElse(DEFAULT_REPLICAS);
        OptionalDouble precision = sweep.read("precision", setting -> setting.number(Bounds.aboveZero(Limits.LENGTH)))
                .map(error -> OptionalDouble.of(error.doubleValue()))
                .orElse(OptionalDouble.empty());
        long ticks = axes.ticks().orElse(measure.map(Measure::defaultTicks).orElse(1L));
        return new Budget(replicas, ticks, precision);
    }

    private List<Point> points(Measure measure, List<GraphSpec> graphs, Supplier<List<Parameters>> parameters) {
        List<Point> points = new ArrayList<>();
        List<Parameters> combinations = graphs.isEmpty() ? List.of() : parameters.get();
        for (GraphSpec graph : graphs) {
            for (Parameters combination : combinations) {
                points.add(new Point(name, context.seed(), measure.process(), measure.name(), graph, combination));
            }
        }
        return points;
    }

    /** Reports the first refused point for each key that is not yet known to be wrong. */
    private void judge(List<Point> points, Budget budget, Section graph, Set<Key> blamed) {
        List<String> warnings = new ArrayList<>();
        for (Point point : points) {
            try {
                Measures.of(point).warning(budget).ifPresent(warning -> warnings.add(point.id() + ": " + warning));
            } catch (InvalidPointException refused) {
                String key = refused.key().label();
                if (blamed.add(refused.key())) {
                    Section owner = Vocabulary.GRAPH.contains(key) ? graph : sweep;
                    findings.add(owner.mistake(key, String.valueOf(refused.getMessage())));
                }
            }
        }
        Location location = sweep.setting().location();
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> findings.warn(location, warning));
        if (warnings.size() > MOST_WARNINGS) {
            findings.warn(location, "Likewise for " + (warnings.size() - MOST_WARNINGS) + " more of its points.");
        }
    }
}
