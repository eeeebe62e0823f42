package plateau.physics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.assertAgrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.exact.LumpedChain;
import plateau.physics.exact.LumpedGraph;
import plateau.physics.graph.Network;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Rate;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;

/** Graphs whose peaks lie outside the usual range of λ, or that have none. */
@Tag("statistical")
class UnusualPeaksTest {
    private final List<Integer> ends = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    private void join(int one, int other, double weight) {
        ends.addAll(List.of(one, other));
        weights.add(weight);
    }

    private void clique(int from, int to, double weight) {
        IntStream.range(from, to).forEach(one -> IntStream.range(from, one).forEach(other -> join(one, other, weight)));
    }

    private GraphSpec graph(boolean directed) {
        int[] pairs = ends.stream().mapToInt(Integer::intValue).toArray();
        double[] values = weights.stream().mapToDouble(Double::doubleValue).toArray();
        int sites = IntStream.of(pairs).max().orElseThrow() + 1;
        return Simulation.edges(Network.fromEdges(sites, pairs, values.length, values, directed), Rate.PER_EDGE);
    }

    private SearchResult simulate(double precision) {
        return Searches.run(Searches.of(1, precision, 1e12, graph(false)), Searches.SIMULATION)
                .result();
    }

    @Test
    void aGraphWithoutACycleEndsBeforeAnyPoint() {
        IntStream.range(0, 12).forEach(site -> {
            join(site, site + 1, 1);
            join(site, site + 2, 1);
        });

        Searches.Outcome outcome = Searches.run(Searches.of(1, 0.1, 1e12, graph(true)), Searches.SIMULATION);

        assertThat(outcome.history().rounds()).isEmpty();
        assertThat(outcome.result().main().flags()).containsExactly(Flag.NO_THRESHOLD);
        assertThat(outcome.result().main().method()).contains("no cycle");
    }

    /** Each point sticks in a state of its own, so χ scatters by 30% however small its error is. */
    @Test
    void aScatterBeyondTheErrorsNeitherGrowsTheRoundsNorRunsToTheCap() {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            Searches.Source scattered = (point, budget) -> {
                double lambda = point.number(Parameter.LAMBDA);
                double chi = lambda / (1 + lambda * lambda) * Math.exp(0.3 * random.nextGaussian());
                return result(1 + lambda, 50, chi, budget, random);
            };

            Searches.Outcome outcome = Searches.run(Searches.of(1, 1e-3, 1e15, Searches.star(10)), scattered);

            assertThat(outcome.history().steps()).isLessThan(1e11);
            assertThat(outcome.history().rounds().get(outcome.history().rounds().size() - 1))
                    .hasSizeLessThan(40);
            assertThat(outcome.result().answers())
                    .hasSizeLessThan(8)
                    .allMatch(answer -> !answer.flags().isEmpty());
        }
    }

    /** The peak of a triangle, from its chain of three states, is at 0.627 over the weight. */
    @Test
    void heavyEdgesHaveATinyThreshold() {
        clique(0, 3, 1e13);

        assertAgrees("peak", simulate(0.1).main().estimate(), 6.27e-14, 5e-15);
    }

    /** The last survivor is one pair, whose peak is at λ = 1 and holds only 1.41 particles. */
    @Test
    void separatePairsPeakAsOneDoes() {
        IntStream.range(0, 3).forEach(pair -> join(2 * pair, 2 * pair + 1, 1));

        assertAgrees("peak", simulate(0.1).main().estimate(), 1, 0.1);
    }

    /** The exact curve with made-up noise. At the second peak, 85% of the sites are occupied. */
    @Test
    void aLightPartPeaksWhereTheRestIsFull() {
        LumpedGraph cliques = new LumpedGraph();
        int heavy = cliques.cell(40);
        int light = cliques.cell(12);
        cliques.join(heavy, heavy, 1);
        cliques.join(light, light, 0.05);
        cliques.join(heavy, light, 1e-5);
        Random random = new Random(1);
        Searches.Source exact = (point, budget) -> {
            LumpedChain.Law law =
                    new LumpedChain(cliques, point.number(Parameter.LAMBDA), Rate.PER_EDGE).quasiStationary();
            return result(law.moment(1), 52, law.variance() / law.moment(1), budget, random);
        };

        SearchResult result = Searches.run(
                        Searches.of(1, 1e-3, 1e12, Simulation.edges(cliques.network(), Rate.PER_EDGE)), exact)
                .result();

        assertThat(result.answers())
                .hasSize(2)
                .allMatch(answer -> answer.flags().isEmpty() && answer.method().contains("searched 0.0"));
        assertAgrees("first", result.answers().get(0).estimate(), 0.031744, 1e-3);
        assertAgrees("second", result.answers().get(1).estimate(), 4.907, 0.1);
    }

    private static PointResult result(double particles, int sites, double chi, Budget budget, Random random) {
        return new PointResult(
                List.of(
                        new Observable("density", new Estimate(particles / sites, 1e-4)),
                        new Observable("moment_ratio", new Estimate(1 + chi / particles, 1e-4)),
                        Searches.noisy("susceptibility", chi, 0.2 * chi / Math.sqrt((double) budget.ticks()), random)),
                List.of(),
                Optional.empty());
    }
}
