package plateau.physics.measure.version1;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.List;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.setup.Scales;
import plateau.physics.measure.stationary.DriftControl;
import plateau.physics.measure.stationary.LawObservables;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.measure.stationary.PoolFeedback;
import plateau.physics.measure.stationary.StationaryScalarWalk;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law, with restarts from a {@link ReplacingPool}. */
public final class FirstStationary implements Measurement {
    private final FiniteSetting setting;
    private final Scales scales;
    private final KernelChoice choice;
    private final int words;
    private final int copies;

    public FirstStationary(Point point, KernelChoice choice) {
        this.choice = choice;
        setting = FiniteSetting.of(point);
        scales = setting.scales();
        words = setting.sites() > 1 << 20 ? Lanes.NARROW : Lanes.WIDE;
        copies = choice == KernelChoice.LANES ? Long.SIZE * words : 1;
    }

    @Override
    public Point point() {
        return setting.point();
    }

    @Override
    public ErrorRule errorRule() {
        return ErrorRule.TEXTBOOK;
    }

    @Override
    public long warmupTicks() {
        double filling = scales.logLifetime() < 8 ? Math.max(20_000, 300 * scales.relaxationTime()) / copies : 0;
        return Requirements.warmup(point(), setting.equilibrationTime() + filling);
    }

    @Override
    public double stepsPerTick() {
        return copies > 1 ? 2 * setting.laneSteps() + copies : setting.scalarSteps();
    }

    @Override
    public long tallyBytes() {
        return setting.lawBytes();
    }

    @Override
    public long memory() {
        return RestartPool.bytes(setting.sites()) + setting.kernelMemory(choice, words);
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        RestartPool pool = new ReplacingPool(setting.sites(), scales.relaxationTime(), random);
        if (copies == 1) {
            return new StationaryScalarWalk(setting, FiniteProcess.of(rates, random), pool, new FirstLives(counters));
        }
        Lanes lanes = FirstKernels.emptyLanes(rates, words, random);
        Runnable control = DriftControl.ofRegular(point().graph(), rates.graph(), lanes, random, counters);
        return new FirstLanesWalk(setting, lanes, pool, control, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        double memory = scales.density() == 0 ? 6 * poolMemory((double) ticks) / copies : 0;
        return new Dependence.Series(SAMPLED::mean, memory, scales.leastCorrelationTime());
    }

    private double poolMemory(double ticks) {
        return ReplacingPool.memory((ticks + (double) warmupTicks()) * copies, scales.relaxationTime());
    }

    @Override
    public ParticleLaw law(Sums total) {
        return new PoolFeedback(total, copies).callsForWeights() ? new ParticleLaw(FirstLives::weights) : SAMPLED;
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        PoolFeedback feedback = new PoolFeedback(total, copies);
        ParticleLaw law = law(total);
        LawObservables observables = new LawObservables(setting, law, law::lastParticle);
        boolean controlled = copies > 1 && feedback.share() < 1e-6;
        PointResult result = observables.derive(bins, controlled ? DriftControl.controls(setting) : List.of());
        if (feedback.bias(poolMemory((double) ticks / 4)) > observables.errorOfMean(result, total) / 2) {
            return result.flagged(List.of(Flag.RESTART_BIAS, Flag.OLD_KERNEL));
        }
        return Lives.hasRestarted(total) && !point().graph().isRegular() ? result.flagged(Flag.OLD_KERNEL) : result;
    }
}
