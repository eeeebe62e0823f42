package plateau.physics.measure.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.RepeatedRuns;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.measure.setup.Scales;
import plateau.physics.measure.setup.SingleRuns;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;

/**
 * The density and the chance of survival at given times, over all runs, dead ones included. At the threshold,
 * density ~ t^−δ; the exponent is measured as one of the {@link LocalSlopes}.
 */
public class Decay extends RepeatedRuns {
    /** In a shorter batch, tallying the copies costs more than their steps, so more copies would gain nothing. */
    private static final double FEWEST_STEPS_FOR_WIDE_LANES = 1 << 15;

    private final TimeSeries series;

    public Decay(Point point, KernelChoice choice) {
        super(point, choice);
        series = new TimeSeries(point);
    }

    public static KernelName chooseKernel(Point point) {
        return new Decay(point, KernelChoice.SCALAR)
                .bestChoice()
                .among(KernelName.DECAY_SCALAR, KernelName.DECAY_LANES, KernelName.DECAY_AUTO);
    }

    private KernelChoice bestChoice() {
        double density = meanParticles() / setting.sites();
        double worth = worth(Long.SIZE, setting.rates().deathChance(), density, series.end());
        return bestChoice(KernelTrial.ATTEMPT * density * worth >= 1, density, setting.laneSteps() * duration());
    }

    @Override
    protected LaneBatches.Widths widths() {
        long sites = setting.point().graph().sites().orElseThrow();
        long perCopy = sites + 32L * series.length();
        int words = perCopy <= 1 << 18 ? Lanes.WIDEST : perCopy <= 1 << 20 ? Lanes.WIDE : Lanes.NARROW;
        boolean wide = (double) sites * duration() >= FEWEST_STEPS_FOR_WIDE_LANES;
        return wide ? new LaneBatches.Widths(16, Long.SIZE * words) : LaneBatches.Widths.ONE_WORD;
    }

    /** The time for which a run is likely to go on. */
    private double duration() {
        Scales scales = setting.scales();
        if (!setting.rates().isAbsorbing() || !setting.rates().changes().isEmpty()) {
            return series.end();
        }
        return Math.min(series.end(), scales.equilibrationTime() + StrictMath.exp(scales.logLifetime()));
    }

    /** The likely number of particles over a run: the initial ones fade, or those of the plateau take over. */
    private double meanParticles() {
        return setting.sites()
                * setting.scales().meanDensity((double) setting.initialParticles() / setting.sites(), duration());
    }

    @Override
    protected double stepsOfRun() {
        return setting.initialParticles() + meanParticles() * setting.scales().attemptRate() * duration();
    }

    @Override
    protected double stepsOfBatch() {
        return setting.laneSteps() * duration() + ((double) setting.sites() + Long.SIZE) * series.length();
    }

    @Override
    public long tallyBytes() {
        return 7L * series.length();
    }

    @Override
    protected long bytesOfCopy() {
        return 5L * series.length();
    }

    @Override
    protected Walk inLanes(SiteRates rates, LaneBatches batches, RandomStream random, Counters counters) {
        StagedLanes lanes = new StagedLanes(rates, stage -> laneSteps(stage, random), random);
        return new TimedLanesWalk(lanes, setting.start(rates), batches, series, Optional.empty(), counters);
    }

    @Override
    protected SingleRuns oneByOne(SiteRates rates, RandomStream random, Counters counters) {
        FiniteProcess process = FiniteProcess.of(rates, random);
        RunStart start = setting.start(rates);
        Runnable prepare = () -> start.apply(process);
        return new TimedRunsWalk(
                process, series, new TimedRunsWalk.Protocol(prepare, Integer.MAX_VALUE, index -> {}), counters);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        TimeSeries.Column meanDensity = (sums, index) -> TimeSeries.population(sums, index) / setting.sites(sums);
        LocalSlopes slopes = new LocalSlopes(series);
        List<Estimate> density = series.estimate(bins, meanDensity);
        List<Estimate> survival = series.survival(bins, errorRule());
        List<Estimate> delta = series.estimate(bins, slopes.ofDecay(meanDensity));
        Table table = series.with(series.table(), "density", density);
        table = series.with(table, "survival", survival);
        table = series.with(table, "delta", delta);
        int last = series.length() - 1;
        List<Observable> observables = new ArrayList<>();
        observables.add(new Observable("density", density.get(last)));
        observables.add(new Observable("survival", survival.get(last)));
        if (!Double.isNaN(delta.get(last).value())) {
            observables.add(new Observable("delta", delta.get(last)));
        }
        return new SeriesDoubts(
                        series,
                        bins,
                        errorRule(),
                        index -> feelsSize(index, survival.get(index).value()))
                .result(observables, slopes.withWindows(table));
    }

    /** Above the threshold, only the size lets a full lattice die. */
    private boolean feelsSize(int index, double survival) {
        GraphSpec graph = point().graph();
        boolean wouldLive = graph.isRegular()
                && setting.scales().density() > 0
                && setting.initialParticles() == setting.sites()
                && setting.rates().changes().isEmpty();
        return graph.isLattice() && (setting.scales().feelsSize(series.time(index)) || (wouldLive && survival < 0.98));
    }
}
