package plateau.physics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.assertAgrees;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.Simulation;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult;
import plateau.physics.scaling.FiniteSizeScaling;

/** The model here has a threshold and exponents that no lattice has, so the search and the fit cannot know them. */
class LatticeSearchTest {
    private static final double BETA = 0.6;
    private static final double DYNAMIC = 1.3;
    private static final double NU = 0.9;
    private static final double RATIO = 1.25;

    /** Finite-size scaling with a correction L^−0.8, which is none of the fit's terms. */
    private static Searches.Source model(double critical, long seed) {
        Random random = new Random(seed);
        return (point, budget) -> {
            double side = point.graph().size().orElseThrow();
            double x = 0.4 * Math.log(point.number(Parameter.LAMBDA) / critical) * Math.pow(side, 1 / NU);
            double correction = 0.3 * Math.pow(side, -0.8);
            double lifetime = Math.pow(side, DYNAMIC) * Math.exp(2 * x + 0.3 * x * x + correction);
            double density = 0.9 * Math.pow(side, -BETA) * Math.exp(Math.tanh(x) - correction / 2);
            double ratio = 1 + (RATIO - 1) * Math.exp(-x - 0.2 * x * Math.tanh(x) - correction);
            double noise = 0.05 * Math.sqrt(Math.pow(side, DYNAMIC) / (double) budget.ticks() / budget.replicas());
            return new PointResult(
                    List.of(
                            Searches.noisy("density", density, 0.3 * noise * density, random),
                            Searches.noisy("moment_ratio", ratio, noise * (ratio - 1), random),
                            Searches.noisy("log_lifetime", Math.log(lifetime), noise, random)),
                    List.of(),
                    Optional.empty());
        };
    }

    private static List<SweepResult.Entry> scan(List<Integer> sides, double step, int values) {
        Searches.Source model = model(1.8, 1);
        return sides.stream()
                .flatMap(side -> IntStream.range(0, values)
                        .mapToObj(index -> Simulation.stationary(
                                Hypercubic.torus(2, side), 1.81 + step * (index - (values - 1) / 2.0), Kernel.AUTO)))
                .map(point -> new SweepResult.Entry(point, model.run(point, Budget.of(4, 10_000)), 1))
                .toList();
    }

    private static Optional<Extrapolation> crossing(List<SweepResult.Entry> scan) {
        Sweep sweep =
                new Sweep("test", scan.stream().map(SweepResult.Entry::point).toList(), Budget.of(4, 10_000));
        return Extrapolations.of(sweep, scan).stream()
                .filter(each -> each.kind() == LimitKind.CROSSING)
                .findAny();
    }

    /** The theory starts the search at 1.66. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.8, 3.5})
    void itFindsAThresholdFarFromTheTheoryWithItsExponents(double critical) {
        Searches.Outcome outcome =
                Searches.run(Searches.of(1, 3e-4 * critical, 1e13, Hypercubic.unbounded(2)), model(critical, 1));

        assertAgrees("lambda_c", outcome.estimate("lambda_c"), critical, 3e-4 * critical);
        assertAgrees("beta", outcome.estimate("beta_over_nu_perp"), BETA, 0.02);
        assertAgrees("z", outcome.estimate("dynamic_exponent"), DYNAMIC, 0.03);
        assertAgrees("nu", outcome.estimate("nu_perp"), NU, 0.02);
        assertAgrees("ratio", outcome.estimate("moment_ratio"), RATIO, 0.01);
        assertThat(outcome.result().answers()).allMatch(answer -> answer.flags().isEmpty());
    }

    @Test
    void givenSizesAloneAreFittedAndEndTheSearchWhenTheyCanTellNoMore() {
        Search search =
                Searches.of(1, 1e-7, 1e15, Hypercubic.torus(2, 10), Hypercubic.torus(2, 40), Hypercubic.torus(2, 100));
        Extrapolation answer = Searches.run(search, model(1.8, 1)).result().main();

        assertAgrees("lambda_c", answer.estimate(), 1.8, 1e-3);
        assertThat(answer.data().column("size")).containsOnly(10, 40, 100);
        assertThat(answer.flags()).containsExactly(Flag.PRECISION_NOT_REACHED);
    }

    @Test
    void anOrdinaryScanGetsTheSameFit() {
        Extrapolation answer =
                crossing(scan(List.of(8, 12, 16, 24, 32), 0.02, 9)).orElseThrow();

        assertAgrees("lambda_c", answer.estimate(), 1.8, 0.004);
        assertThat(answer.flags()).isEmpty();
    }

    @Test
    void theFlagsOfThePointsReachEveryAnswer() {
        List<SweepResult.Entry> flagged = scan(List.of(8, 12, 16), 0.02, 9).stream()
                .map(entry ->
                        new SweepResult.Entry(entry.point(), entry.result().flagged(Flag.RESTART_BIAS), 1))
                .toList();

        assertThat(FiniteSizeScaling.of(flagged).orElseThrow().results())
                .hasSize(5)
                .allMatch(answer -> answer.flags().contains(Flag.RESTART_BIAS));
    }

    @Test
    void aThinScanIsFlaggedAndOneBesideTheCrossingGivesNothing() {
        List<SweepResult.Entry> above = scan(List.of(8, 16, 32), 0.02, 15).stream()
                .filter(entry -> entry.point().number(Parameter.LAMBDA) > 1.87)
                .toList();

        assertThat(crossing(scan(List.of(8, 16), 0.04, 9)).orElseThrow().flags())
                .containsExactly(Flag.TOO_FEW_POINTS);
        assertThat(crossing(scan(List.of(16, 32, 64), 0.3, 4)).orElseThrow().flags())
                .contains(Flag.COARSE_SCAN);
        assertThat(crossing(above)).isEmpty();
    }

    @Test
    void fromFourDimensionsUpTheConservedProcessSearches() {
        Searches.Outcome outcome =
                Searches.run(Searches.of(1, 1e-2, 1e12, Hypercubic.unbounded(5)), Searches.SIMULATION);

        assertThat(outcome.history().all()).allMatch(each -> each.point().process() == ProcessKind.CCP);
        assertAgrees("lambda_c", outcome.estimate("lambda_c"), 1.13847, 1e-3);
    }
}
