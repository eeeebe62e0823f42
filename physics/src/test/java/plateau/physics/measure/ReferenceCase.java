package plateau.physics.measure;

import static plateau.physics.Simulation.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import plateau.physics.ReferenceValues;
import plateau.physics.ReferenceValues.Row;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.plan.Tree;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

/** A point, and the reference values that its result must agree with. */
record ReferenceCase(Point point, Map<String, Estimate> expected) {
    private static final List<String> STATIONARY = List.of("density", "variance", "moment_ratio", "log_lifetime");
    private static final List<String> DECAY = List.of("density_at_1", "survival_at_1", "density_at_5", "survival_at_5");

    /** The longest lifetime, as a logarithm, that a direct run can see. */
    private static final double WITHIN_REACH = 5;

    /** The cases of a table of the contact process for one measure. */
    static List<ReferenceCase> of(String table, String measure, Kernel kernel) {
        List<ReferenceCase> cases = new ArrayList<>();
        for (Row row : ReferenceValues.of(table)) {
            if (row.cells().getOrDefault("process", "cp").equals("cp") && answers(measure, row)) {
                List<Double> times = measure.equals("decay") ? List.of(1.0, 5.0) : List.of();
                Point point = Simulation.cp(
                        measure,
                        graph(row),
                        lambda(row.number("lambda")).times(times).kernel(kernel));
                if (cases.isEmpty() || !cases.get(cases.size() - 1).point.equals(point)) {
                    cases.add(new ReferenceCase(point, new TreeMap<>()));
                }
                cases.get(cases.size() - 1).expect(row);
            }
        }
        return cases;
    }

    /** The cases of a table of the conserved process. */
    static List<ReferenceCase> conserved(String table) {
        return ReferenceValues.of(table).stream()
                .filter(row -> !row.text("particles").isEmpty())
                .map(row -> new ReferenceCase(
                        Simulation.ccp(graph(row), row.whole("particles")),
                        Map.of("lambda", estimate(row, row.cells().containsKey("value") ? "value" : "lambda"))))
                .toList();
    }

    private static boolean answers(String measure, Row row) {
        String observable = row.text("observable");
        return switch (measure) {
            case "stationary" ->
                STATIONARY.contains(observable)
                        && !(observable.equals("log_lifetime") && row.number("value") > WITHIN_REACH);
            case "tails" -> observable.equals("log_lifetime") && row.number("value") < 600;
            case "decay" -> DECAY.contains(observable);
            default ->
                observable.equals("lifetime")
                        || (observable.equals("log_mean_extinction_time") && row.number("value") < WITHIN_REACH);
        };
    }

    private void expect(Row row) {
        if (row.text("observable").equals("log_mean_extinction_time")) {
            expected.put("lifetime", new Estimate(Math.exp(row.number("value")), 0));
        } else {
            expected.put(row.text("observable"), estimate(row, "value"));
        }
    }

    private static Estimate estimate(Row row, String column) {
        return new Estimate(row.number(column), row.cells().containsKey("error") ? row.number("error") : 0);
    }

    private static GraphSpec graph(Row row) {
        if (!row.cells().containsKey("dimension")) {
            return new Complete(row.whole("size"));
        }
        if (row.text("dimension").isEmpty()) {
            return new Tree(row.whole("degree"));
        }
        return row.text("size").isEmpty()
                ? Hypercubic.unbounded(row.whole("dimension"))
                : Hypercubic.torus(row.whole("dimension"), row.whole("size"));
    }

    /** Runs four replicas for about so many steps in all, and returns the estimate of each expected value. */
    Map<String, Estimate> measure(double steps) {
        PointResult result =
                Simulation.run(point, 4, (long) (steps / 4 / Measures.of(point).stepsPerTick()));
        Map<String, Estimate> found = new TreeMap<>();
        for (String name : expected.keySet()) {
            found.put(
                    name,
                    DECAY.contains(name)
                            ? Simulation.estimate(
                                    result, name.substring(0, name.indexOf('_')), name.endsWith("1") ? 0 : 1)
                            : Simulation.estimate(result, name));
        }
        return found;
    }

    /** Each value must lie within four errors, and each error within the given share of the value. */
    void assertAgrees(double steps, double largestRelativeError) {
        measure(steps)
                .forEach((name, found) -> Simulation.assertAgrees(
                        name,
                        found,
                        expected.get(name),
                        largestRelativeError * expected.get(name).value()));
    }

    @Override
    public String toString() {
        return point.graph().kind() + " " + point.id() + " "
                + Measures.of(point).kernel();
    }
}
