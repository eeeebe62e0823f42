package plateau.physics.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plateau.physics.plan.Component;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;

/** A small diluted ring, whose ensemble averages are exact sums over all the ways to leave sites out. */
public final class DilutedRing {
    private static final int SITES = 6;
    private static final double DILUTION = 0.3;
    private static final double LAMBDA = 4;
    private static final double TIME = 2;

    private DilutedRing() {}

    public static HardCase of(String measure, int draws, Parameters budget) {
        return of(measure, DILUTION, draws, budget);
    }

    /** The measures of a quasi-stationary state take the largest component, since equal parts have no single such state. */
    static HardCase of(String measure, double dilution, int draws, Parameters budget) {
        boolean inTime = measure.equals("stationary") || measure.equals("tails");
        GraphSpec ring = Hypercubic.torus(1, SITES)
                .with(Parameter.DILUTION, dilution)
                .with(Parameter.DRAWS, draws)
                .with(Parameter.COMPONENT, inTime ? Component.LARGEST : Component.ALL);
        Parameters given = budget.with(Parameter.LAMBDA, LAMBDA);
        given = measure.equals("decay") || measure.equals("spreading")
                ? given.with(Parameter.TIMES, List.of(TIME))
                : given;
        Map<String, Double> exact = new HashMap<>();
        for (int present = 1; present < 1 << SITES; present++) {
            double chance = Math.pow(1 - dilution, Integer.bitCount(present))
                    * Math.pow(dilution, SITES - Integer.bitCount(present));
            // The empty ring adds 0 to a mean, and has no say in those that need a particle.
            solve(measure, inTime ? longestStretch(present) : present)
                    .forEach((name, value) -> exact.merge(
                            name,
                            value * chance / (inTime && !name.equals("density") ? 1 - Math.pow(dilution, SITES) : 1),
                            Double::sum));
        }
        return new HardCase(
                "ring diluted by " + dilution, new Point("test", 1, ProcessKind.CP, measure, ring, given), exact);
    }

    private static int longestStretch(int present) {
        int length = 0;
        for (int twice = present | present << SITES; twice != 0; twice &= twice << 1) {
            length++;
        }
        return (1 << Math.min(length, SITES)) - 1;
    }

    private static Map<String, Double> solve(String measure, int present) {
        LumpedGraph graph = new LumpedGraph();
        int[] cells = IntStream.range(0, SITES)
                .map(site -> (present >> site & 1) == 1 ? graph.cell(1) : -1)
                .toArray();
        for (int site = 0; site < SITES; site++) {
            if (cells[site] >= 0 && cells[(site + 1) % SITES] >= 0) {
                graph.join(cells[site], cells[(site + 1) % SITES]);
            }
        }
        LumpedChain chain = new LumpedChain(graph, LAMBDA / 2, Rate.PER_EDGE);
        return switch (measure) {
            case "decay" ->
                Map.of(
                        "density",
                        chain.full().after(TIME).moment(1) / SITES,
                        "survival",
                        chain.full().after(TIME).moment(0));
            case "spreading" ->
                Map.of(
                        "population",
                        chain.seed().after(TIME).moment(1),
                        "survival",
                        chain.seed().after(TIME).moment(0));
            case "lifetime" -> Map.of("lifetime", chain.lifetime());
            default -> HardCase.stationary(chain.quasiStationary(), SITES);
        };
    }
}
