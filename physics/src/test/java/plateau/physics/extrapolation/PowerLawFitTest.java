package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.QuasiStationaryLaw;

class PowerLawFitTest {
    private static final double THRESHOLD = 3.297848;
    private static final double BETA = 0.276486;
    private static final GraphSpec RING = Hypercubic.torus(1, 4096);

    /** Simulated on that ring: λ, the density, its error and the moment ratio. */
    private static final double[][] LINE = {
        {3.33, 0.268932, 0.000381, 1.01362},
        {3.345, 0.299500, 0.000258, 1.00900},
        {3.37, 0.335719, 0.000197, 1.00558},
        {3.4, 0.368984, 0.000106, 1.00384},
        {3.45, 0.410366, 0.000072, 1.00247},
        {3.52, 0.453435, 0.000054, 1.00163},
        {3.62, 0.499160, 0.000049, 1.00108},
        {3.75, 0.543510, 0.000028, 1.00074}
    };

    @Test
    void theLineHasThePublishedExponent() {
        Extrapolation fit = beta(entries(RING, THRESHOLD, LINE));

        assertThat(fit.flags()).isEmpty();
        assertThat(fit.estimate().error()).isLessThan(0.002);
        assertThat(fit.estimate().value())
                .isCloseTo(BETA, within(2 * fit.estimate().error()));
        assertThat(fit.theory()).isEqualTo(BETA);
    }

    /** Simulated on a ring of 1280 sites: the field, the density, its error and the moment ratio. */
    @Test
    void theFieldHasItsPublishedExponentAtTheThresholdOnly() {
        double[][] rows = {
            {4e-5, 0.25369, 0.00041, 1.0378},
            {8e-5, 0.27367, 0.00050, 1.0278},
            {1.6e-4, 0.29500, 0.00032, 1.0203},
            {3.2e-4, 0.31771, 0.00017, 1.0153},
            {6.4e-4, 0.34252, 0.00016, 1.0112},
            {1.28e-3, 0.369334, 0.000097, 1.0083},
            {2.56e-3, 0.398350, 0.000074, 1.0061},
            {5.12e-3, 0.429503, 0.000060, 1.0044}
        };
        Function<Double, Extrapolation> fit = lambda -> only(
                LimitKind.FIELD_EXPONENT,
                Arrays.stream(rows)
                        .map(row -> entry(
                                RING,
                                Parameters.NONE
                                        .with(Parameter.LAMBDA, lambda)
                                        .with(Parameter.LAMBDA_C, THRESHOLD)
                                        .with(Parameter.FIELD, row[0]),
                                row))
                        .toList());
        Estimate exponent = fit.apply(THRESHOLD).estimate();

        assertThat(fit.apply(THRESHOLD).flags()).isEmpty();
        assertThat(exponent.error()).isLessThan(0.001);
        assertThat(exponent.value()).isCloseTo(0.108247, within(2 * exponent.error()));
        assertThat(fit.apply(3.3).method()).contains("no point in a field has lambda = lambda-c");
    }

    /** The root of λρ(1 − ρ) + h(1 − ρ) = ρ, at the true threshold and beside it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.00213})
    void meanFieldHasHalfTheFieldsPowerUnlessTheThresholdIsWrong(double lambda) {
        Extrapolation fit = only(
                LimitKind.FIELD_EXPONENT,
                IntStream.range(0, 8)
                        .mapToObj(step -> {
                            double field = 1e-4 * Math.pow(2, step);
                            double half = (lambda - 1 - field) / (2 * lambda);
                            double density = half + Math.sqrt(half * half + field / lambda);
                            Parameters given = Parameters.NONE
                                    .with(Parameter.LAMBDA, lambda)
                                    .with(Parameter.LAMBDA_C, lambda)
                                    .with(Parameter.FIELD, field);
                            return entry(new Complete(100_000_000), given, new double[] {
                                field, density, 1e-4 * density, 1 + 1e-6
                            });
                        })
                        .toList());

        if (lambda == 1) {
            assertThat(fit.flags()).isEmpty();
            assertThat(fit.estimate().error()).isLessThan(0.002);
            assertThat(fit.estimate().value())
                    .isCloseTo(0.5, within(2 * fit.estimate().error()));
        } else {
            assertThat(fit.flags()).contains(Flag.OFF_THRESHOLD);
        }
    }

    @Test
    void aPeakInAFieldIsNoThreshold() {
        Function<Double, List<Extrapolation>> scan = field -> {
            List<Entry> entries = IntStream.rangeClosed(-6, 6)
                    .mapToObj(step -> new Entry(
                            new Point(
                                    "sweep",
                                    1,
                                    ProcessKind.CP,
                                    "stationary",
                                    new Complete(200),
                                    Parameters.NONE
                                            .with(Parameter.LAMBDA, 1.1 + 0.02 * step)
                                            .with(Parameter.FIELD, field)),
                            new PointResult(
                                    List.of(
                                            new Observable("density", new Estimate(0.1 + 0.01 * step, 1e-4)),
                                            new Observable(
                                                    "susceptibility", new Estimate(8 - 0.05 * step * step, 0.01))),
                                    List.of(),
                                    Optional.empty()),
                            1))
                    .toList();
            return Extrapolations.of(
                    new Sweep("sweep", entries.stream().map(Entry::point).toList(), Budget.of(1, 1)), entries);
        };

        assertThat(scan.apply(0.0)).extracting(Extrapolation::kind).containsExactly(LimitKind.PEAK);
        assertThat(scan.apply(0.01)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, -0.15", "0.1, -0.15", "0.35, 0.3"})
    @Tag("statistical")
    void theErrorCoversCorrectionsToScaling(double noise, double curvature) {
        Coverage.of(
                        BETA,
                        random -> beta(entries(
                                        RING,
                                        THRESHOLD,
                                        Arrays.stream(LINE)
                                                .map(row -> {
                                                    double x = 1 - THRESHOLD / row[0];
                                                    double density = 0.96
                                                            * Math.pow(x, BETA)
                                                            * Math.exp(x * (0.12 + curvature * x));
                                                    return new double[] {
                                                        row[0],
                                                        density + noise * row[2] * random.nextGaussian(),
                                                        noise * row[2],
                                                        row[3]
                                                    };
                                                })
                                                .toArray(double[][]::new)))
                                .estimate())
                .assertHonestWithErrorBelow(0.004 * noise);
    }

    /** Without its rounding in the error, 3.3 would give 0.259(3). */
    @ParameterizedTest
    @ValueSource(doubles = {3.2978, 3.298, 3.3})
    void aRoundedThresholdWidensTheError(double threshold) {
        Estimate exponent = beta(entries(RING, threshold, LINE)).estimate();

        assertThat(exponent.value()).isCloseTo(BETA, within(2 * exponent.error()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.28123, 3.29012, 3.30987})
    void aWrongThresholdIsFlagged(double threshold) {
        assertThat(beta(entries(RING, threshold, LINE)).flags()).contains(Flag.OFF_THRESHOLD);
    }

    @Test
    void eachLambdaTakesItsLargestSizeUnlessThatFeelsTheSize() {
        List<Entry> entries = new ArrayList<>(
                entries(Hypercubic.torus(1, 64), THRESHOLD, new double[][] {{3.45, 0.4307, 4e-4, 1.106}}));
        entries.addAll(entries(RING, THRESHOLD, LINE));
        entries.addAll(entries(RING, THRESHOLD, new double[][] {{3.29, 0.1, 1e-3, 1.3}, {3.3, 0.16, 1e-3, 1.11}}));
        Extrapolation fit = beta(entries);

        assertThat(fit.estimate())
                .isEqualTo(beta(entries(RING, THRESHOLD, LINE)).estimate());
        assertThat(fit.data().column("used")).hasSize(LINE.length + 1).startsWith(0, 1);
    }

    /** Simulated densities, at λ = 3.45, 1.72 and 1.37, beside those on 4096, 128² and 32³ sites. */
    @ParameterizedTest
    @CsvSource({
        "1, 128, 0.41357, 0.00025, 1.0719, 0.41037", "1, 256, 0.41064, 0.00018, 1.0393, 0.41037",
        "2, 16, 0.16117, 0.00022, 1.1908, 0.15124", "2, 40, 0.15129, 0.00011, 1.0439, 0.15124",
        "3, 12, 0.07608, 0.00017, 1.1362, 0.07768", "3, 16, 0.07724, 0.00006, 1.0549, 0.07768",
        "3, 20, 0.07755, 0.00005, 1.0276, 0.07768"
    })
    void aPointIsLeftOutOrItsShiftIsCovered(
            int dimension, int side, double density, double error, double ratio, double infinite) {
        Entry entry = entries(Hypercubic.torus(dimension, side), 1, new double[][] {{2, density, error, ratio}})
                .get(0);

        assertThat(SizeEffect.isSmall(entry)).isEqualTo(ratio < 1.05);
        if (SizeEffect.isSmall(entry)) {
            assertThat(density).isCloseTo(infinite, within(2 * error + density * SizeEffect.share(entry)));
        }
    }

    /** The exact densities are off by the share 1/N(λ − 1)², all in one direction. */
    @Test
    void theCompleteGraphHasTheExponentOne() {
        double[][] exact = Stream.of(1.08, 1.12, 1.2, 1.3, 1.5, 1.8, 2.5)
                .map(lambda -> {
                    QuasiStationaryLaw law = new CompleteGraphChain(20_000, lambda).quasiStationaryLaw();
                    return new double[] {lambda, law.density(), 1e-6, law.momentRatio()};
                })
                .toArray(double[][]::new);
        Extrapolation fit = beta(entries(new Complete(20_000), 1, exact));

        assertThat(fit.flags()).isEmpty();
        assertThat(fit.estimate().error()).isLessThan(0.01);
        assertThat(fit.estimate().value())
                .isCloseTo(1, within(2 * fit.estimate().error()));
    }

    @Test
    void whatCannotBeCheckedIsFlagged() {
        double[][] small = Arrays.stream(LINE)
                .map(row -> new double[] {row[0], row[1], row[2], 1.1})
                .toArray(double[][]::new);
        GraphSpec diluted = RING.with(Parameter.DILUTION, 0.1);

        assertThat(beta(entries(RING, THRESHOLD, Arrays.copyOf(LINE, 4))).flags())
                .containsExactly(Flag.TOO_FEW_POINTS);
        assertThat(beta(entries(RING, THRESHOLD, Arrays.copyOf(LINE, 1))).flags())
                .containsExactly(Flag.TOO_FEW_POINTS);
        assertThat(beta(entries(RING, THRESHOLD, small)).flags()).containsExactly(Flag.CRITICAL_REGION);
        assertThat(beta(entries(RING, THRESHOLD, small)).estimate().value()).isNaN();
        assertThat(beta(entries(diluted, THRESHOLD, LINE)).flags()).contains(Flag.EFFECTIVE_EXPONENT);
        assertThat(beta(entries(diluted, THRESHOLD, LINE)).theory()).isNaN();
    }

    private static List<Entry> entries(GraphSpec graph, double threshold, double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> entry(
                        graph, Parameters.NONE.with(Parameter.LAMBDA, row[0]).with(Parameter.LAMBDA_C, threshold), row))
                .toList();
    }

    private static Entry entry(GraphSpec graph, Parameters parameters, double[] row) {
        List<Observable> observables = List.of(
                new Observable("density", new Estimate(row[1], row[2])),
                new Observable("moment_ratio", new Estimate(row[3], 1e-5)));
        return new Entry(
                new Point("sweep", 1, ProcessKind.CP, "stationary", graph, parameters),
                new PointResult(observables, List.of(), Optional.empty()),
                1);
    }

    private static Extrapolation beta(List<Entry> entries) {
        return only(LimitKind.BETA, entries);
    }

    private static Extrapolation only(LimitKind kind, List<Entry> entries) {
        Sweep sweep = new Sweep("sweep", entries.stream().map(Entry::point).toList(), Budget.of(1, 1));
        List<Extrapolation> fits = Extrapolations.of(sweep, entries).stream()
                .filter(fit -> fit.kind() == kind)
                .toList();
        assertThat(fits).hasSize(1);
        return fits.get(0);
    }
}
