package plateau.physics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.assertAgrees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.QuasiStationaryLaw;

/** Most of these run the real search on a known curve with made-up noise, which is far faster than simulating it. */
@Tag("statistical")
class PeakSearchTest {
    /** From the exact birth-death chain. */
    private static final double PEAK_OF_COMPLETE_200 = 1.112738;

    private static final GraphSpec ANY_GRAPH = new Complete(200);
    private static final Map<Double, Double> EXACT = new HashMap<>();

    /** The density reaches 0.7 at λ = 3.3, and the noise of χ falls with the length as in the lanes. */
    private static Searches.Source curve(DoubleUnaryOperator susceptibility, long seed, Flag... flags) {
        Random random = new Random(seed);
        return (point, budget) -> {
            double lambda = point.number(Parameter.LAMBDA);
            double chi = susceptibility.applyAsDouble(lambda);
            double density = Math.max(1 - 1 / lambda, 0.005 / Math.max(0.1, 1 - lambda));
            return new PointResult(
                    List.of(
                            new Observable("density", new Estimate(density, 1e-4)),
                            new Observable("moment_ratio", new Estimate(1 + chi / (200 * density), 1e-4)),
                            Searches.noisy(
                                    "susceptibility", chi, 0.2 * chi / Math.sqrt((double) budget.ticks()), random)),
                    List.of(flags),
                    Optional.empty());
        };
    }

    private static double completeGraph(double lambda) {
        return EXACT.computeIfAbsent(lambda, absent -> {
            QuasiStationaryLaw law = new CompleteGraphChain(200, lambda).quasiStationaryLaw();
            return law.variance() / law.density();
        });
    }

    private static double bump(double lambda, double at, double width) {
        return Math.exp(-Math.pow(Math.log(lambda / at) / width, 2));
    }

    @Test
    void errorsCoverTheExactPeakAndNoiseMakesNoOther() {
        List<Estimate> peaks = new ArrayList<>();
        for (int seed = 0; seed < 100; seed++) {
            SearchResult result = Searches.run(
                            Searches.of(1, 1e-3, 1e12, ANY_GRAPH), curve(PeakSearchTest::completeGraph, seed))
                    .result();
            assertThat(result.answers()).hasSize(1);
            assertThat(result.main().flags()).isEmpty();
            assertThat(result.main().estimate().error()).isLessThanOrEqualTo(1e-3);
            peaks.add(result.main().estimate());
        }
        // 68% and 95%, less 2.5 binomial errors.
        assertThat(Searches.within(1, peaks, PEAK_OF_COMPLETE_200)).isBetween(0.56, 0.85);
        assertThat(Searches.within(2, peaks, PEAK_OF_COMPLETE_200)).isGreaterThanOrEqualTo(0.89);
    }

    @Test
    void aSimulatedStarHasItsExactPeak() {
        Searches.Outcome outcome = Searches.run(Searches.of(1, 2e-3, 1e12, Searches.star(100)), Searches.SIMULATION);

        assertAgrees("peak", outcome.estimate("lambda_peak"), 0.154091, 2e-3);
        assertThat(outcome.result().answers()).hasSize(1);
    }

    @Test
    void aNarrowPeakBeyondAWideOneIsFoundAndHasThePrecision() {
        DoubleUnaryOperator two = lambda -> 1
                + 4 * bump(lambda, 0.9, 0.2)
                + 30 / (1 + Math.pow(Math.log(lambda / 2.6) / 0.01, 2)) * bump(lambda, 2.6, 0.2);
        SearchResult result = Searches.run(Searches.of(1, 1e-4, 1e12, ANY_GRAPH), curve(two, 1))
                .result();

        assertThat(result.answers())
                .hasSize(2)
                .allMatch(answer -> answer.flags().isEmpty());
        assertAgrees("first", result.answers().get(0).estimate(), 0.9, 0.005);
        assertAgrees("second", result.main().estimate(), 2.6, 1e-4);
    }

    @Test
    void aPlateauIsNoPeak() {
        DoubleUnaryOperator shoulder = lambda -> 2 + 4 * bump(lambda, 0.9, 0.15);
        for (int seed = 0; seed < 20; seed++) {
            assertThat(Searches.run(Searches.of(1, 3e-4, 1e12, ANY_GRAPH), curve(shoulder, seed))
                            .result()
                            .answers())
                    .hasSize(1);
        }
    }

    @Test
    void aSmallerPrecisionOnlyAddsRounds() {
        History coarse = Searches.run(Searches.of(1, 2e-3, 1e12, ANY_GRAPH), curve(PeakSearchTest::completeGraph, 1))
                .history();
        History fine = Searches.run(Searches.of(1, 3e-4, 1e12, ANY_GRAPH), curve(PeakSearchTest::completeGraph, 1))
                .history();

        List<Visit> first = coarse.all().stream().map(History.Finished::visit).toList();
        assertThat(fine.all().stream().map(History.Finished::visit))
                .startsWith(first.toArray(Visit[]::new))
                .hasSizeGreaterThan(first.size());
        assertThat(fine.all().stream().map(each -> each.point().id())).doesNotHaveDuplicates();
    }

    @Test
    void theCapIsKeptAndFlaggedAndRaisingItCures() {
        Searches.Outcome capped =
                Searches.run(Searches.of(1, 3e-4, 3e8, ANY_GRAPH), curve(PeakSearchTest::completeGraph, 1));
        Searches.Outcome raised =
                Searches.run(Searches.of(1, 3e-4, 1e12, ANY_GRAPH), curve(PeakSearchTest::completeGraph, 1));

        assertThat(capped.history().steps()).isLessThanOrEqualTo(3e8);
        assertThat(capped.result().main().flags()).containsExactly(Flag.PRECISION_NOT_REACHED);
        assertThat(raised.result().main().flags()).isEmpty();
    }

    @Test
    void aFlagOfThePointsReachesThePeak() {
        Searches.Source doubtful = curve(PeakSearchTest::completeGraph, 1, Flag.SLOW_MODE);

        assertThat(Searches.run(Searches.of(1, 2e-3, 1e12, ANY_GRAPH), doubtful)
                        .result()
                        .main()
                        .flags())
                .containsExactly(Flag.SLOW_MODE);
    }

    @Test
    void aCurveWithoutAPeakEndsWithAFlagAndNoValue() {
        Extrapolation answer = Searches.run(
                        Searches.of(1, 1e-3, 1e12, ANY_GRAPH), curve(lambda -> lambda / (1 + lambda), 1))
                .result()
                .main();

        assertThat(answer.flags()).containsExactly(Flag.NO_THRESHOLD);
        assertThat(answer.estimate().value()).isNaN();
    }
}
