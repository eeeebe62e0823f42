package plateau.app.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plateau.physics.measure.Measure;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.StartSites;
import plateau.physics.plan.Sweep;

/** Reads one sweep, expands it to its points, and lets the measure judge each. */
record SweepReader(String name, Section sweep, Context context) {

    private static final int MOST_WARNINGS = 3;

    /** What the sweeps of a campaign share. */
    record Context(long seed, Values values, NetworkFiles.Loader networks, Quota quota) {}

    /** After a mistake the sweep is absent or incomplete, and serves only to find further mistakes. */
    Optional<Sweep> read() {
        sweep.refuseOthers(Vocabulary.SWEEP);
        sweep.require("graph", "Add one, as in " + GraphReader.EXAMPLE + ".");
        Optional<Section> graph =
                sweep.read("graph", setting -> Section.of(setting, GraphReader.EXAMPLE, sweep.findings()));
        List<GraphSpec> graphs = graph.flatMap(
                        block -> sweep.findings().attempt(() -> GraphReader.read(block, context)))
                .orElse(List.of());
        Optional<Measure> chosen = MeasureChoice.read(sweep);
        Axes axes = new Axes(sweep, chosen.map(Measure::parameters).orElse(Vocabulary.OF_MEASURES), context);
        if (chosen.isEmpty() || graph.isEmpty()) {
            return Optional.empty();
        }
        Budget budget = graphs.isEmpty()
                ? chosen.get().budget(axes.first())
                : chosen.get().scheduled(graphs.get(0), axes.first());
        int times = axes.first().find(Parameter.TIMES).map(List::size).orElse(0);
        context.quota().take(graphs.size() * axes.combinations(), budget.replicas(), times, sweep.setting());
        List<Point> points = points(chosen.get(), graphs, axes);
        judge(points, budget, graph.get(), new HashSet<>(axes.unusable()));
        points.forEach(point -> LambdaChanges.check(point, sweep));
        refuseSharedThreshold(graphs, axes.first());
        return Optional.of(new Sweep(name, points, budget));
    }

    /** Graphs that differ in more than their size have different thresholds. */
    private void refuseSharedThreshold(List<GraphSpec> graphs, Parameters given) {
        if (graphs.isEmpty() || !given.isSet(Parameter.LAMBDA_C)) {
            return;
        }
        GraphSpec first = graphs.get(0);
        first.declaration().parameters().stream()
                .filter(key -> !key.isSize()
                        && graphs.stream()
                                .anyMatch(other -> !other.parameters()
                                        .find(key)
                                        .equals(first.parameters().find(key))))
                .findFirst()
                .ifPresent(key -> sweep.findings()
                        .add(sweep.mistake(
                                Parameter.LAMBDA_C.key(),
                                "One threshold cannot hold for several values of " + key
                                        + ". Give each its own sweep.")));
    }

    private List<Point> points(Measure measure, List<GraphSpec> graphs, Axes axes) {
        List<Point> points = new ArrayList<>();
        List<Parameters> combinations = graphs.isEmpty() ? List.of() : axes.product();
        for (GraphSpec graph : graphs) {
            Optional<StartSites> named = axes.first().find(Parameter.START);
            Optional<StartSites> start = named.flatMap(sites ->
                    sweep.read(Parameter.START.key(), setting -> StartKey.on(graph, sites.labels(), setting, context)));
            for (Parameters given : combinations) {
                Parameters combination =
                        start.map(sites -> given.with(Parameter.START, sites)).orElse(given.without(Parameter.START));
                points.add(new Point(
                        name,
                        context.seed(),
                        measure.process(),
                        measure.name(),
                        graph,
                        measure.ofPoint(graph, combination)));
            }
        }
        return points;
    }

    /** Reports the first refused point for each key that is not yet known to be wrong. */
    private void judge(List<Point> points, Budget budget, Section graph, Set<String> blamed) {
        List<String> warnings = new ArrayList<>();
        for (Point point : points) {
            try {
                Measures.of(point).warning(budget).ifPresent(warning -> warnings.add(point.id() + ": " + warning));
            } catch (InvalidPointException refused) {
                String key = refused.key();
                if (blamed.add(key)) {
                    Section owner = Vocabulary.GRAPH.contains(key) ? graph : sweep;
                    // A network from a file has its size and its degrees from there.
                    sweep.findings()
                            .add(owner.mistake(
                                    !owner.has(key) && owner.has("file") ? "file" : key,
                                    String.valueOf(refused.getMessage())));
                }
            }
        }
        Location location = sweep.setting().location();
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> sweep.findings().warn(location, warning));
        if (warnings.size() > MOST_WARNINGS) {
            sweep.findings()
                    .warn(location, "Likewise for " + (warnings.size() - MOST_WARNINGS) + " more of its points.");
        }
    }
}
