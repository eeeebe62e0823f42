package plateau.physics.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Tree;
import plateau.physics.result.Estimate;
import plateau.physics.result.SearchResult;

/** How often the errors of searches cover known thresholds. It takes minutes; {@code bench/threshold.sh} runs it. */
class ThresholdCheck {
    private record Case(String name, GraphSpec graph, double precision, List<Double> known) {}

    /** The lattices have published values, the peaks are exact, and the tree's threshold comes from its series. */
    private static final List<Case> CASES = List.of(
            new Case("line", Hypercubic.unbounded(1), 5e-3, List.of(3.29785, 0.25207, 1.58075, 1.09685, 1.1736)),
            new Case("plane", Hypercubic.unbounded(2), 1.5e-3, List.of(1.64877, 0.797, 1.766, 0.729, 1.3257)),
            new Case("cube", Hypercubic.unbounded(3), 1.5e-3, List.of(1.316835, 1.40, 1.895, 0.582)),
            new Case(
                    "triangular",
                    new Planar(PlanarLattice.TRIANGULAR, Parameters.NONE),
                    1.5e-3,
                    List.of(1.54780, 0.797, 1.766, 0.729)),
            new Case("tree", new Tree(3), 5e-4, List.of(1.62600)),
            new Case("star100", Searches.star(100), 5e-4, List.of(0.154091)),
            new Case("star1000", Searches.star(1000), 2e-4, List.of(0.045673)),
            new Case("complete", new Complete(200), 1e-3, List.of(1.112738)));

    @Test
    void errorsCoverKnownThresholds() {
        String names = System.getProperty("cases", "");
        SoftAssertions softly = new SoftAssertions();
        for (Case each : CASES) {
            if (names.isEmpty() || List.of(names.split(" ")).contains(each.name)) {
                List<Estimate> thresholds = search(each, Integer.getInteger("seeds", 40));
                softly.assertThat(Searches.within(1, thresholds, each.known.get(0)))
                        .as(each.name)
                        .isGreaterThanOrEqualTo(0.55);
                softly.assertThat(Searches.within(2, thresholds, each.known.get(0)))
                        .as(each.name)
                        .isGreaterThanOrEqualTo(0.9);
            }
        }
        softly.assertAll();
    }

    /** Prints the scores of all answers, and gives the thresholds. */
    private static List<Estimate> search(Case sought, int seeds) {
        List<SearchResult> results = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Searches.run(
                                Searches.of(seed, sought.precision, 1e12, sought.graph), Searches.SIMULATION)
                        .result())
                .toList();
        System.out.printf(
                "%s, precision %s: %d of %d flagged %s, %d with other answers%n",
                sought.name,
                sought.precision,
                results.stream()
                        .filter(result -> !result.main().flags().isEmpty())
                        .count(),
                seeds,
                results.stream()
                        .flatMap(result -> result.main().flags().stream())
                        .distinct()
                        .toList(),
                results.stream()
                        .filter(result -> result.answers().size()
                                != results.get(0).answers().size())
                        .count());
        for (int index = 0; index < sought.known.size(); index++) {
            int place = index;
            double known = sought.known.get(index);
            List<Estimate> estimates = results.stream()
                    .map(result -> place < result.answers().size()
                            ? result.answers().get(place).estimate()
                            : Estimate.UNKNOWN)
                    .toList();
            double[] distances = estimates.stream()
                    .mapToDouble(each -> (each.value() - known) / each.error())
                    .toArray();
            System.out.printf(
                    "  %-18s within one error %3.0f%%, within two %3.0f%%, mean distance %+.2f, farthest %.1f, mean error %.2g%n",
                    results.get(0).answers().get(index).quantity(),
                    100 * Searches.within(1, estimates, known),
                    100 * Searches.within(2, estimates, known),
                    Arrays.stream(distances).average().orElseThrow(),
                    Arrays.stream(distances).map(Math::abs).max().orElseThrow(),
                    estimates.stream().mapToDouble(Estimate::error).average().orElseThrow());
        }
        return results.stream().map(result -> result.main().estimate()).toList();
    }
}
