package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

/** Weighted networks at length. Too slow for every build; bench/weights.sh runs it. */
class WeightedNetworksCheck {
    private static final int GRAPHS = Integer.getInteger("plateau.graphs", 30);

    /** Most of these are not strongly connected. Their weights span up to twelve powers of ten. */
    @Test
    void randomSmallNetworksAreRightOrFlagged() {
        Random random = new Random(1);
        List<Double> distances = new ArrayList<>();
        int flagged = 0;
        for (int trial = 0; trial < GRAPHS; trial++) {
            double[][] matrix = smallNetwork(random, 4 * (trial % 4));
            Rate rate = trial % 3 == 0 ? Rate.PER_SITE : Rate.PER_EDGE;
            double lambda = (rate == Rate.PER_SITE ? 3 : 1) * Math.exp(random.nextGaussian() / 2);
            double exact = new WeightedMasterEquation(matrix, lambda, rate)
                    .quasiStationary()
                    .density();
            GraphSpec graph = WeightedNetworkTest.graph(matrix, rate);
            for (String measure : List.of("stationary", "tails")) {
                PointResult result = run(
                        Simulation.seeded(cp(measure, graph, lambda(lambda)), trial),
                        4,
                        measure.equals("tails") ? 50 : 10_000);
                Estimate density = estimate(result, "density");
                double distance = (density.value() - exact) / density.error();
                System.out.printf(
                        Locale.ROOT,
                        "%2d %-10s %.5f ± %.5f, exact %.5f: %5.1f errors %s%n",
                        trial,
                        measure,
                        density.value(),
                        density.error(),
                        exact,
                        distance,
                        result.flags());
                if (result.flags().isEmpty()) {
                    distances.add(Math.abs(distance));
                } else {
                    flagged++;
                }
            }
        }
        System.out.printf(
                "%d flagged; of %d others, %d within one error and %d within two%n",
                flagged,
                distances.size(),
                distances.stream().filter(each -> each <= 1).count(),
                distances.stream().filter(each -> each <= 2).count());
        assertThat(distances).hasSizeGreaterThan(GRAPHS / 2).allMatch(each -> each < 5);
    }

    private static double[][] smallNetwork(Random random, double decades) {
        double[][] matrix = new double[8][8];
        for (int edge = 0; edge < 16; edge++) {
            int from = random.nextInt(8);
            matrix[from][(from + 1 + random.nextInt(7)) % 8] =
                    Math.pow(10, (1 + decades) * (random.nextDouble() - 0.5));
        }
        return matrix;
    }

    @Test
    void costOfWeightsOnANetworkWithHubs() {
        int sites = 20_000;
        int[] ends = preferentialAttachment(sites, 3);
        for (Rate rate : Rate.values()) {
            double lambda = rate == Rate.PER_SITE ? 3 : 0.5;
            Network plain = Network.fromPairs(sites, ends, ends.length / 2);
            nanosecondsPerParticleAndTime(plain, lambda, rate);
            double unweighted = nanosecondsPerParticleAndTime(plain, lambda, rate);
            for (double decades : new double[] {0.1, 2, 6, 12, 24}) {
                double[] weights = new Random(2)
                        .doubles(ends.length / 2)
                        .map(each -> Math.pow(10, decades * (each - 0.5)))
                        .toArray();
                double cost = nanosecondsPerParticleAndTime(
                        Network.fromEdges(sites, ends, weights.length, weights, false), lambda, rate);
                System.out.printf(
                        Locale.ROOT,
                        "%s, weights over %4.1f powers of ten: %4.0f ns, %.1f times the cost without weights%n",
                        rate.label(),
                        decades,
                        cost,
                        cost / unweighted);
                assertThat(cost).isPositive();
            }
        }
    }

    private static int[] preferentialAttachment(int sites, int edgesPerSite) {
        Random random = new Random(1);
        int[] ends = new int[2 * edgesPerSite * (sites - 1)];
        for (int end = 0; end < ends.length; end += 2) {
            int site = 1 + end / (2 * edgesPerSite);
            ends[end] = site;
            ends[end + 1] = site == 1 ? 0 : ends[random.nextInt(2 * edgesPerSite * (site - 1))];
        }
        return ends;
    }

    private static double nanosecondsPerParticleAndTime(Network network, double lambda, Rate rate) {
        FiniteProcess process = FiniteProcess.of(
                new SiteRates(DrawnGraph.whole(network), new Rates(lambda, rate, 0, List.of())),
                RandomStream.named("cost"));
        process.scatter(network.sites());
        process.startMeanClock(0);
        process.drift(10, new Effort(Long.MAX_VALUE));
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double particleTime = 0;
        for (int time = 11; time <= 60; time++) {
            process.drift(time, new Effort(Long.MAX_VALUE));
            particleTime += process.count();
        }
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / particleTime;
    }
}
