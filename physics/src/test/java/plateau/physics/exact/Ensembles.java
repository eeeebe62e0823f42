package plateau.physics.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plateau.physics.ReferenceValues;
import plateau.physics.Simulation;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Component;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.PowerLaw;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.replica.Analysis;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.survey.DrawSurveys;

/**
 * Ensembles of random graphs with known means: those that bench/draw-means.c simulated on thousands of graphs, and exact sums
 * for diluted rings. The heavy ones have hubs, rare holes, or lifetimes that grow exponentially with a random region.
 */
final class Ensembles {
    private static final Parameters ONE_REPLICA = Parameters.NONE.with(Parameter.REPLICAS, 1);

    private Ensembles() {}

    static List<HardCase> ordinary() {
        return Stream.concat(simulated("ordinary"), Stream.of(ring(0.3), ring(0.15)))
                .toList();
    }

    static List<HardCase> heavy() {
        return Stream.concat(simulated("heavy"), Stream.of(ring(0.02), ring(0.005)))
                .toList();
    }

    private static HardCase ring(double dilution) {
        return DilutedRing.of(
                "stationary",
                dilution,
                2,
                ONE_REPLICA.with(Parameter.TIME, 3000.0).with(Parameter.WARMUP, 1000.0));
    }

    private static Stream<HardCase> simulated(String family) {
        return ReferenceValues.of("ensembles").stream()
                .filter(row -> row.text("family").equals(family))
                .map(Ensembles::of);
    }

    private static HardCase of(ReferenceValues.Row row) {
        String measure = row.text("measure");
        GraphSpec graph = graph(row);
        Parameters given = ONE_REPLICA.with(Parameter.LAMBDA, row.number("lambda"));
        Map<String, Double> means = new HashMap<>();
        switch (measure) {
            case "stationary" -> {
                graph = graph.with(Parameter.COMPONENT, Component.LARGEST);
                given = given.with(Parameter.TIME, 200.0).with(Parameter.WARMUP, 30.0);
                means.put("density", row.number("mean"));
            }
            case "lifetime" -> {
                given = given.with(Parameter.RUNS, 32.0);
                means.put("lifetime", row.number("mean"));
            }
            default -> {
                given = given.with(Parameter.RUNS, measure.equals("decay") ? 64.0 : 128.0)
                        .with(Parameter.TIMES, List.of(row.number("time")));
                means.put(measure.equals("decay") ? "density" : "population", row.number("mean"));
                means.put("survival", row.number("survival"));
            }
        }
        Point point = new Point("test", 1, ProcessKind.CP, measure, graph, given);
        return new HardCase(point.id() + " at " + row.text("time"), point, means);
    }

    private static GraphSpec graph(ReferenceValues.Row row) {
        Parameters network = Parameters.NONE
                .with(Parameter.SIZE, row.whole("size"))
                .with(Parameter.RATE, row.text("rate").equals("per-edge") ? Rate.PER_EDGE : Rate.PER_SITE);
        GraphSpec graph = switch (row.text("kind")) {
            case "erdos-renyi" -> new ErdosRenyi(network.with(Parameter.MEAN_DEGREE, row.number("shape")));
            case "power-law" ->
                new PowerLaw(network.with(Parameter.EXPONENT, row.number("shape"))
                        .with(Parameter.MAX_DEGREE, row.whole("max-degree")));
            default -> Hypercubic.torus(row.whole("shape"), row.whole("size"));
        };
        GraphSpec diluted = graph.with(Parameter.DILUTION, row.number("dilution"));
        double weak = row.number("weak-fraction");
        return weak == 0 ? diluted : diluted.with(Parameter.WEAK_FRACTION, weak).with(Parameter.WEAK_RATE, 0.2);
    }

    /** Runs a case with the seeds from 1 up. Each case has graphs of its own. */
    static Score score(HardCase hard, int draws, int seeds) {
        Score score = new Score();
        for (int seed = 1; seed <= seeds; seed++) {
            Point point = Simulation.seeded(hard.point(), 1000L * (hard + " " + draws).hashCode() + seed);
            score.add(run(point, draws), hard.exact());
        }
        return score;
    }

    record Cured(int draws, PointResult result) {}

    /** Doubles the draws from 8, as {@code few-draws} advises, until it goes or they are 8192. */
    static Cured cured(Point point) {
        for (int draws = 8; ; draws *= 2) {
            PointResult result = run(point, draws);
            if (!result.flags().contains(Flag.FEW_DRAWS) || draws == 8192) {
                return new Cured(draws, result);
            }
        }
    }

    /** The result with the verdict of the survey, as a campaign gives it. */
    static PointResult run(Point subject, int draws) {
        Point point = subject.on(subject.graph().with(Parameter.DRAWS, draws));
        Budget budget = Budget.of(draws, 1);
        return new DrawSurveys(Simulation.GRAPHS)
                .of(point)
                .applyTo(Analysis.of(point, budget, Simulation.ledger(point, budget)));
    }
}
