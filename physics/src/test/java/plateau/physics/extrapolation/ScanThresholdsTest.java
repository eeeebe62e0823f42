package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.RandomRegular;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.QuasiStationaryLaw;

/** The peaks of ordinary scans, and their limit. */
class ScanThresholdsTest {
    private static final String CHI = "susceptibility";

    private static Entry entry(GraphSpec graph, double lambda, double chi, double error, Table residuals) {
        PointResult result =
                new PointResult(List.of(new Observable(CHI, new Estimate(chi, error))), List.of(), Optional.empty());
        return new Entry(Simulation.stationary(graph, lambda, Kernel.AUTO), result.withResiduals(residuals), 1);
    }

    /** The exact curve of the complete graph around its peak, with noise, as if it were that of any graph. */
    private static List<Entry> scan(GraphSpec graph, int values) {
        int sites = (int) graph.sites().orElseThrow();
        Random noise = new Random(sites);
        return IntStream.range(0, values)
                .mapToObj(index -> {
                    double lambda = 1 + (-1.5 + 6.0 * index / (values - 1)) / Math.sqrt(sites);
                    QuasiStationaryLaw law = new CompleteGraphChain(sites, lambda).quasiStationaryLaw();
                    double chi = law.variance() / law.density();
                    return entry(graph, lambda, chi * (1 + 0.002 * noise.nextGaussian()), 0.002 * chi, Table.EMPTY);
                })
                .toList();
    }

    private static List<Extrapolation> fits(IntFunction<GraphSpec> graph, int... sizes) {
        return ScanThresholds.of(IntStream.of(sizes)
                .mapToObj(graph)
                .flatMap(each -> scan(each, 40).stream())
                .toList());
    }

    private static Extrapolation limit(List<Extrapolation> fits) {
        return fits.stream()
                .filter(fit -> fit.kind() == LimitKind.LIMIT_OF_PEAKS)
                .findAny()
                .orElseThrow();
    }

    @Test
    void aCoarseScanIsFlaggedAndMoreValuesCureThat() {
        Extrapolation coarse = ScanThresholds.of(scan(new Complete(200), 4)).get(0);
        Extrapolation fine = ScanThresholds.of(scan(new Complete(200), 40)).get(0);

        assertThat(coarse.flags()).containsExactly(Flag.COARSE_SCAN);
        assertAgrees("coarse", coarse.estimate(), 1.112738, 0.15);
        assertThat(fine.flags()).isEmpty();
        assertAgrees("fine", fine.estimate(), 1.112738, 0.001);
    }

    @Test
    void pointsThatScatterByMoreThanTheirErrorsWidenTheErrorOfThePeak() {
        List<Entry> honest = scan(new Complete(200), 60);
        List<Entry> boastful = honest.stream()
                .map(each -> entry(
                        each.point().graph(),
                        each.point().number(Parameter.LAMBDA),
                        each.result().estimate(CHI).value(),
                        each.result().estimate(CHI).error() / 3,
                        Table.EMPTY))
                .toList();
        Extrapolation peak = ScanThresholds.of(boastful).get(0);

        assertThat(peak.flags()).isEmpty();
        assertAgrees("peak", peak.estimate(), 1.112738, 0.001);
        assertThat(peak.estimate().error())
                .isGreaterThan(0.6 * ScanThresholds.of(honest).get(0).estimate().error());
    }

    @Test
    void anUnfinishedPointOrANewGraphAtEachLambdaFlagsThePeak() {
        List<Entry> entries = new ArrayList<>(scan(new Complete(200), 40));
        PointResult nothing = new PointResult(List.of(), List.of(Flag.PARTIAL), Optional.empty());
        entries.add(new Entry(Simulation.stationary(new Complete(200), 3, Kernel.AUTO), nothing, 0));

        assertThat(ScanThresholds.of(entries).get(0).flags()).containsExactly(Flag.PARTIAL);
        assertThat(ScanThresholds.of(scan(new RandomRegular(3, 200), 40)).get(0).flags())
                .containsExactly(Flag.SINGLE_DRAW);
        assertThat(ScanThresholds.of(scan(new RandomRegular(3, 200).with(Parameter.DRAWS, 8), 40))
                        .get(0)
                        .flags())
                .isEmpty();
    }

    @Test
    void thePeaksOfCompleteGraphsTendToOne() {
        Extrapolation limit = limit(fits(Complete::new, 50, 100, 200, 400, 800, 1600));

        assertThat(limit.flags()).isEmpty();
        assertAgrees("limit", limit.estimate(), 1, 0.01);
        assertThat(limit(fits(Complete::new, 100, 200, 400)).flags()).containsExactly(Flag.TOO_FEW_POINTS);
    }

    @Test
    void aDilutedLatticeHasPeaksButNoLimit() {
        List<Extrapolation> fits = fits(side -> Hypercubic.torus(2, side).with(Parameter.DILUTION, 0.2), 8, 12, 16, 24);

        assertThat(fits)
                .filteredOn(fit -> fit.kind() == LimitKind.PEAK)
                .hasSize(4)
                .allMatch(peak -> peak.flags().isEmpty());
        assertThat(limit(fits).flags()).containsExactly(Flag.NO_SCALING);
        assertThat(limit(fits).estimate().value()).isNaN();
    }

    @Test
    void peaksThatFallToZeroHaveNoLimit() {
        List<Entry> entries = new ArrayList<>();
        for (int sites : new int[] {100, 400, 1600, 6400, 25_600}) {
            for (int step = -10; step <= 10; step++) {
                double lambda = Math.pow(sites, -0.25) * Math.exp(0.03 * step);
                entries.add(entry(new Complete(sites), lambda, 5 * Math.exp(-0.004 * step * step), 0.01, Table.EMPTY));
            }
        }

        assertThat(limit(ScanThresholds.of(entries)).flags()).containsExactly(Flag.NO_SCALING);
    }

    /** Each draw has its peak at ln λ = 0 ± 0.04, and no noise. Errors taken as independent would be far too small. */
    @Test
    void theErrorOfAnEnsembleIsThatOfTheMeanOverItsDraws() {
        double[] shifts = new Random(1).doubles(32, -0.07, 0.07).toArray();
        List<Entry> entries = new ArrayList<>();
        for (int step = -40; step <= 40; step++) {
            double x = 0.01 * step;
            double[] each = Arrays.stream(shifts)
                    .map(shift -> 5 - 10 * (x - shift) * (x - shift))
                    .toArray();
            double mean = Arrays.stream(each).average().orElseThrow();
            double[] residuals = Arrays.stream(each)
                    .map(chi -> (chi - mean) / Math.sqrt(32 * 31))
                    .toArray();
            double error =
                    Math.sqrt(Arrays.stream(residuals).map(part -> part * part).sum());
            entries.add(entry(new Complete(100), Math.exp(x), mean, error, Table.EMPTY.with(CHI, residuals)));
        }
        double shift = Arrays.stream(shifts).average().orElseThrow();
        double scatter = Math.sqrt(Arrays.stream(shifts)
                        .map(each -> (each - shift) * (each - shift))
                        .sum()
                / (32 * 31));
        Estimate peak = ScanThresholds.of(entries).get(0).estimate();

        assertThat(peak.value()).isCloseTo(Math.exp(shift), within(scatter / 10));
        assertThat(peak.error()).isBetween(0.9 * scatter, 1.1 * scatter);
    }
}
