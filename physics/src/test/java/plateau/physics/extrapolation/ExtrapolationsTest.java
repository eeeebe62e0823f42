package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Sweep;
import plateau.physics.plan.Tree;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult.Entry;

class ExtrapolationsTest {
    /** The birth–death chain of the complete graph at λ = 2, solved in 50 digits. */
    private static final int[] SITES = {50, 100, 200, 400, 800};

    private static final double[] DENSITIES = {
        0.487737157835, 0.49453497027, 0.497392812527, 0.498724147408, 0.499368646011
    };
    private static final double[] LOG_LIFETIMES = {
        9.8545308512, 19.1420157011, 38.1007316662, 76.3792928872, 153.2895302157
    };
    private static final double MEAN_FIELD_RATE = Math.log(2) - 0.5;

    private static final int[] DEGREES = {8, 10, 12, 14, 16, 20, 24, 32, 40, 56, 80, 112, 160};

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 3, 10, 30})
    void criticalPointCoversAHiddenOrAVisibleCurvature(double curvature) {
        Coverage.of(
                        1.1,
                        noise -> only(
                                        "lambda_c",
                                        IntStream.of(500, 1000, 2000, 4000)
                                                .mapToObj(n -> conserved(
                                                        new Tree(12),
                                                        n,
                                                        noisy(1.1 - 0.17 / n + curvature / n / n, 1e-6, noise)))
                                                .toList())
                                .estimate())
                .assertHonestWithErrorBelow(5e-6);
    }

    @Test
    @Tag("statistical")
    void secondOrderCoversTheHigherPowers() {
        Coverage.of(7.0 / 3, noise -> only("second_order", thresholds(noise)).estimate())
                .assertHonestWithErrorBelow(0.005);
    }

    @Test
    @Tag("statistical")
    void thirdOrderCoversTheHigherPowers() {
        Coverage.of(8, noise -> only("third_order", thresholds(noise)).estimate())
                .assertHonestWithErrorBelow(0.2);
    }

    @Test
    void secondOrderIsNotToldTheAnswer() {
        List<Entry> entries = new ArrayList<>();
        for (int degree : new int[] {10, 20, 40, 80}) {
            Estimate lambda = new Estimate(1 + 1.0 / degree + 5.0 / degree / degree, 1e-7);
            entries.add(conserved(new Tree(degree), 500, lambda));
            entries.add(conserved(new Tree(degree), 1000, lambda));
        }
        Extrapolation fit = only("second_order", entries);
        assertThat(fit.estimate().value()).isCloseTo(5, within(1e-9));
        assertThat(fit.theory()).isEqualTo(4.0 / 3);
        assertThat(Extrapolations.sources(fit, entries)).isEqualTo(entries);
    }

    @Test
    void theSecondOrderOfTheDensityIsNotToldTheAnswer() {
        List<Entry> entries = new ArrayList<>();
        for (int degree : new int[] {6, 8, 12, 16, 24, 32}) {
            Estimate density = new Estimate(0.5 - 0.25 / degree - (0.3 + 1.0 / degree) / degree / degree, 1e-7);
            for (int sites : new int[] {10_000, 20_000, 40_000}) {
                entries.add(contact(new RandomRegular(degree, sites), "density", density));
            }
        }
        Extrapolation fit = only("density_second_order", entries);
        assertThat(fit.estimate().value()).isCloseTo(-0.3, within(1e-8));
        assertThat(fit.theory()).isCloseTo(-5.0 / 12, within(1e-15));
    }

    @Test
    void twoSizesGiveTheStraightLine() {
        GraphSpec lattice = Hypercubic.unbounded(6);
        Extrapolation fit = only(
                "lambda_c",
                List.of(
                        conserved(lattice, 500, new Estimate(1.106989, 1e-5)),
                        conserved(lattice, 4000, new Estimate(1.107287, 1.2e-5))));
        assertThat(fit.estimate().value()).isCloseTo((8 * 1.107287 - 1.106989) / 7, within(1e-12));
        assertThat(fit.estimate().error()).isCloseTo(Math.hypot(8 * 1.2e-5, 1e-5) / 7, within(1e-15));
        assertThat(fit.degreesOfFreedom()).isZero();
        assertThat(fit.chiSquared()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 1.219", "2, 1.13", "3, 1.06", "5, 1.5"})
    void lowDimensionsHaveTheirOwnPowerBesideTheFirst(int dimension, double exponent) {
        IntFunction<Estimate> lambda = n -> new Estimate(3 - 5.0 / n + 3 * Math.pow(n, -exponent), 1e-7);
        List<Entry> entries = IntStream.of(50, 100, 200, 400)
                .mapToObj(n -> conserved(Hypercubic.unbounded(dimension), n, lambda.apply(n)))
                .toList();
        assertThat(only("lambda_c", entries).estimate().value()).isCloseTo(3, within(1e-10));
    }

    @Test
    void theTreeOfDegreeTwoIsFittedAsTheLine() {
        IntFunction<Estimate> lambda = n -> new Estimate(3 - 5.0 / n + 3 * Math.pow(n, -1.219), 1e-7);
        List<Entry> entries = new ArrayList<>();
        for (int particles : new int[] {50, 100, 200, 400}) {
            entries.add(conserved(new Tree(2), particles, lambda.apply(particles)));
            entries.add(conserved(new Tree(12), particles, new Estimate(1.09, 1e-5)));
        }
        assertThat(of(entries)).extracting(Extrapolation::quantity).containsExactly("lambda_c", "lambda_c");
        assertThat(of(entries).get(0).estimate().value()).isCloseTo(3, within(1e-10));
    }

    @Test
    void theLineHasItsPublishedCriticalPoint() {
        // From a separate simulation of the conserved process, with n = 16, 32, 64, 128 and 256.
        double[][] lambdas = {
            {2.874743, 872e-6}, {3.060546, 1182e-6}, {3.171331, 861e-6}, {3.231795, 932e-6}, {3.263003, 914e-6}
        };
        List<Entry> entries = IntStream.range(0, lambdas.length)
                .mapToObj(i -> conserved(Hypercubic.unbounded(1), 16 << i, new Estimate(lambdas[i][0], lambdas[i][1])))
                .toList();
        Estimate critical = only("lambda_c", entries).estimate();
        assertThat(critical.value()).isCloseTo(3.297848, within(2 * critical.error()));
        assertThat(critical.error()).isLessThan(0.005);
    }

    @Test
    void twoSmallToriDoNotRestOnTheirStraightLine() {
        // Simulated at λ = 2; size 6 gives 0.474983(10). The line in 1/N overshoots that by 20 of its own errors.
        Estimate density = only(
                        "density",
                        List.of(
                                contact(Hypercubic.torus(6, 3), "density", new Estimate(0.473283, 1e-5)),
                                contact(Hypercubic.torus(6, 4), "density", new Estimate(0.474911, 1e-5))))
                .estimate();
        assertThat(density.value()).isCloseTo(0.474983, within(density.error()));
        assertThat(density.error()).isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6})
    @Tag("statistical")
    void densityOfTheCompleteGraphTendsToOneHalf(double error) {
        Coverage.of(
                        0.5,
                        noise -> only("density", complete("density", DENSITIES, error, noise))
                                .estimate())
                .assertHonestWithErrorBelow(10 * error);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01, 0.001})
    void lifetimeRateOfTheCompleteGraphIsThatOfMeanField(double error) {
        Coverage.of(
                        MEAN_FIELD_RATE,
                        noise -> only("lifetime_rate", complete("log_lifetime", LOG_LIFETIMES, error, noise))
                                .estimate())
                .assertHonestWithErrorBelow(error / 50);
    }

    @Test
    void theTheoryOfTheCompleteGraphIsThatOfInfiniteSize() {
        Random noise = new Random(1);
        assertThat(only("density", complete("density", DENSITIES, 1e-4, noise)).theory())
                .isEqualTo(0.5);
        assertThat(only("lifetime_rate", complete("log_lifetime", LOG_LIFETIMES, 0.1, noise))
                        .theory())
                .isCloseTo(MEAN_FIELD_RATE, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"6, '3 4 6', 3.2", "6, '3 4 5 6', 3.2", "2, '8 12 16 24 32 48', 0.4"})
    @Tag("statistical")
    void densityOfATorusCoversItsWrappingLoops(int dimension, String sides, double decay) {
        int[] sizes =
                List.of(sides.split(" ")).stream().mapToInt(Integer::parseInt).toArray();
        Coverage.of(
                        0.475,
                        noise -> only(
                                        "density",
                                        IntStream.of(sizes)
                                                .mapToObj(size -> contact(
                                                        Hypercubic.torus(dimension, size),
                                                        "density",
                                                        noisy(
                                                                0.475 - 0.0017 * Math.exp(decay * (sizes[0] - size)),
                                                                1e-5,
                                                                noise)))
                                                .toList())
                                .estimate())
                .assertHonestWithErrorBelow(1e-4);
    }

    @Test
    void theLifetimeOfARingHasThePrefactorRootL() {
        // The master equation at λ = 12. A free fit of cL + g ln L + b + d/L to L = 10..16 gives c = 1.141, g = 0.52.
        List<Entry> entries = List.of(ring(12, 12, 14.7179602630), ring(16, 12, 19.4476227466));
        assertThat(only("lifetime_rate", entries).estimate().value()).isCloseTo(1.141, within(0.01));
    }

    @Test
    void belowTheThresholdThereIsNoLifetimeRate() {
        assertThat(of(List.of(ring(12, 1.5, 1.5), ring(16, 1.5, 1.6)))).isEmpty();
    }

    private static Entry ring(int size, double lambda, double logLifetime) {
        Observable value = new Observable("log_lifetime", new Estimate(logLifetime, 0.01));
        return entry(ProcessKind.CP, Hypercubic.torus(1, size), new ParametersBuilder().lambda(lambda), value);
    }

    @Test
    void cappedAndEmptyPointsAreLeftOut() {
        IntFunction<Entry> direct = index -> {
            double lifetime = Math.exp(LOG_LIFETIMES[index]);
            return contact(new Complete(SITES[index]), "lifetime", new Estimate(lifetime, lifetime / 100));
        };
        Entry capped = contact(new Complete(1000), "lifetime", new Estimate(5, 1));
        List<Entry> entries = List.of(
                new Entry(direct.apply(0).point(), new PointResult(List.of(), List.of(), Optional.empty()), 0),
                contact(new Complete(100), "lifetime", new Estimate(3, Double.NaN)),
                direct.apply(3),
                direct.apply(4),
                new Entry(capped.point(), capped.result().flagged(Flag.CAPPED), 1));

        Estimate rate = only("lifetime_rate", entries).estimate();

        assertThat(rate.error()).isCloseTo(0.01 * Math.sqrt(2) / 400, within(1e-12));
        assertThat(rate.value()).isCloseTo(MEAN_FIELD_RATE, within(rate.error()));
        assertThat(of(entries.subList(0, 3))).isEmpty();
    }

    @Test
    void eachDegreeHasItsOwnLimitAndLowLatticesNoSeries() {
        List<Entry> entries = new ArrayList<>();
        for (int dimension : new int[] {2, 4, 6}) {
            entries.add(conserved(Hypercubic.unbounded(dimension), 100, new Estimate(1.2, 1e-3)));
            entries.add(conserved(Hypercubic.unbounded(dimension), 200, new Estimate(1.2, 1e-3)));
        }
        assertThat(of(entries))
                .extracting(
                        Extrapolation::quantity,
                        each -> each.group().degree(),
                        each -> each.group().first().parameters().find(Parameter.LAMBDA).stream()
                                .mapToDouble(lambda -> lambda)
                                .findAny())
                .containsExactly(
                        tuple("lambda_c", OptionalInt.of(4), OptionalDouble.empty()),
                        tuple("lambda_c", OptionalInt.of(8), OptionalDouble.empty()),
                        tuple("lambda_c", OptionalInt.of(12), OptionalDouble.empty()));
        assertThat(Extrapolations.sources(of(entries).get(1), entries)).isEqualTo(entries.subList(2, 4));
    }

    @Test
    void theConservedProcessOnAFiniteGraphHasNoLimit() {
        GraphSpec torus = Hypercubic.torus(2, 50);
        Estimate lambda = new Estimate(1.7, 1e-3);
        assertThat(of(List.of(conserved(torus, 100, lambda), conserved(torus, 200, lambda))))
                .isEmpty();
    }

    @Test
    void anImpreciseSeriesOfALowDimensionDoesNotBendTheThirdOrder() {
        // z²(λc − 1 − 1/z) from config/paper/threshold-lattice.conf. With z = 12 at face value, a cubic gave 8.10(6).
        int[] degrees = {12, 16, 20, 26, 32, 40, 52, 64, 80, 112, 160};
        double[] scaled = {
            3.45413, 3.04817, 2.85483, 2.70446, 2.6222, 2.55666, 2.49998, 2.46649, 2.43853, 2.40519, 2.38576
        };
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < degrees.length; index++) {
            double x = 1.0 / degrees[index];
            Estimate lambda = new Estimate(1 + x + x * x * scaled[index], 1.4e-6 * Math.pow(12 * x, 1.28));
            entries.add(conserved(Hypercubic.unbounded(degrees[index] / 2), 1, new Estimate(lambda.value(), 1e-12)));
            entries.add(conserved(Hypercubic.unbounded(degrees[index] / 2), 1_000_000, lambda));
        }

        Estimate third = only("third_order", entries).estimate();

        assertThat(third.value()).isCloseTo(425.0 / 54, within(2 * third.error()));
        assertThat(third.error()).isLessThan(0.2);
    }

    /** Values of λ whose limits have errors from 1e-6 at z = 12 to 1e-7 at z = 160. */
    private static List<Entry> thresholds(Random noise) {
        List<Entry> entries = new ArrayList<>();
        for (int degree : DEGREES) {
            double x = 1.0 / degree;
            double critical = 1 + x + x * x * divergent(x);
            for (int particles : new int[] {500, 4000}) {
                Estimate lambda = noisy(critical - 2 * x / particles, 1e-6 * Math.pow(12 * x, 0.89) / 1.15, noise);
                entries.add(conserved(Hypercubic.unbounded(degree / 2), particles, lambda));
            }
        }
        return entries;
    }

    /** A z²(λc − 1 − 1/z) whose terms grow like factorials, as in an asymptotic series. */
    private static double divergent(double x) {
        return 7.0 / 3 + x * (8 + x * (35 + x * (200 + x * (1500 + x * (13e3 + x * 13e4)))));
    }

    private static List<Entry> complete(String observable, double[] exact, double error, Random noise) {
        return IntStream.range(0, SITES.length)
                .mapToObj(index -> contact(new Complete(SITES[index]), observable, noisy(exact[index], error, noise)))
                .toList();
    }

    private static Estimate noisy(double value, double error, Random noise) {
        return new Estimate(value + error * noise.nextGaussian(), error);
    }

    private static Entry conserved(GraphSpec graph, int particles, Estimate lambda) {
        return entry(
                ProcessKind.CCP, graph, new ParametersBuilder().particles(particles), new Observable("lambda", lambda));
    }

    private static Entry contact(GraphSpec graph, String observable, Estimate estimate) {
        return entry(ProcessKind.CP, graph, new ParametersBuilder().lambda(2), new Observable(observable, estimate));
    }

    private static Entry entry(ProcessKind process, GraphSpec graph, ParametersBuilder parameters, Observable value) {
        Point point = new Point("sweep", 1, process, "stationary", graph, parameters.build());
        return new Entry(point, new PointResult(List.of(value), List.of(), Optional.empty()), 1);
    }

    private static List<Extrapolation> of(List<Entry> entries) {
        List<Point> points = entries.stream().map(Entry::point).toList();
        return Extrapolations.of(new Sweep("sweep", points, Budget.of(1, 1)), entries);
    }

    private static Extrapolation only(String quantity, List<Entry> entries) {
        List<Extrapolation> found = of(entries).stream()
                .filter(each -> each.quantity().equals(quantity))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
