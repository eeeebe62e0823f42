package plateau.physics.measure.version2;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.lanes.NetworkSteps;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.slowmode.Isolation;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.measure.slowmode.NetworkWalk;
import plateau.physics.measure.stationary.DriftControl;
import plateau.physics.measure.stationary.LawObservables;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.measure.stationary.PoolFeedback;
import plateau.physics.measure.stationary.StationaryLanesWalk;
import plateau.physics.measure.stationary.StationaryMeasurement;
import plateau.physics.measure.stationary.StationaryScalarWalk;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law on an irregular graph, with restarts from a single pool that must find the longest-lived part by itself. */
public final class SinglePoolStationary extends StationaryMeasurement {
    /** A warm-up aims at this many times the lives that it must have. */
    private static final double MARGIN = 4;

    /** With shorter lives, parts that hardly reach each other can be too much alike for the pool, and the probe misses them. */
    private static final double SHORTEST_SAFE_LIFE = 5;

    public SinglePoolStationary(Point point, KernelChoice choice) {
        super(point, choice);
    }

    @Override
    public long memory() {
        return setup.kernelMemory() + RestartPool.bytes(setting.sites());
    }

    @Override
    protected Walk start(boolean inLanes, SiteRates rates, RandomStream random, Counters counters) {
        SlidingPool pool = new SlidingPool(setting.sites(), random);
        Optional<Double> fixedLength = point().parameters().find(Parameter.WARMUP);
        Walk walk;
        SelectingWarmup warmup;
        if (inLanes) {
            IncomingRates incoming = new IncomingRates(rates);
            Lanes lanes = new Lanes(rates.graph().sites(), new NetworkSteps(incoming, random), setup.words(), random);
            walk = new StationaryLanesWalk(
                    setting, lanes, pool, DriftControl.ofIrregular(incoming, lanes, counters), counters);
            warmup = SelectingWarmup.ofLanes(pool, fixedLength, lanes);
        } else {
            walk = new StationaryScalarWalk(setting, FiniteProcess.of(rates, random), pool, new Lives(counters));
            warmup = SelectingWarmup.ofScalar(pool, fixedLength);
        }
        return new NetworkWalk(
                walk, () -> SecondKernels.connectivity(rates.graph()), rates, random, warmup, warmupTicks(), counters);
    }

    @Override
    public ParticleLaw law(Sums total) {
        return Lives.law(total);
    }

    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.Series(
                total -> Lives::meanOfBin,
                0,
                setting.scales().leastCorrelationTime(),
                total -> placeMemory(total, ticks));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        PoolFeedback feedback = feedback(total);
        ParticleLaw law = law(total);
        LawObservables observables = new LawObservables(setting, law, law::lastParticle);
        PointResult result =
                observables.derive(bins, feedback.allowsControls() ? DriftControl.controls(setting) : List.of());
        double error = observables.errorOfMean(result, total);
        List<Flag> flags = new ArrayList<>(NetworkDoubts.of(total, feedback.copies(), error, feedback.lifetime()));
        double livesToSelect = SelectingWarmup.livesToSelect(Isolation.of(total), feedback.lifetime());
        if (MARGIN * (NetworkDoubts.warmupLives(total) + 1) < livesToSelect) {
            flags.add(Flag.SLOW_MODE);
        }
        if (restartBias(total, ticks, error) > error / 2) {
            flags.add(Flag.RESTART_BIAS);
        }
        // In an average over draws, the scatter between the graphs is far larger than this bias.
        if (!point().graph().parameters().isSet(Parameter.DRAW) && feedback.lifetime() < SHORTEST_SAFE_LIFE) {
            flags.add(Flag.OLD_KERNEL);
        }
        return result.flagged(flags);
    }

    /** The pool wanders between places, and that bias is the variance of ⟨n⟩ over one pool, in units of the spread of n. */
    private double restartBias(Sums total, long ticks, double error) {
        PoolFeedback feedback = feedback(total);
        double memory = poolMemory(total, (double) ticks / 4 + NetworkDoubts.extension(total, warmupTicks()));
        double varianceOfPool = error * error * total.ticks() * feedback.copies() / (2 * memory);
        return feedback.callsForWeights()
                ? Math.min(4 * feedback.bias(memory), 1.25 * varianceOfPool / Math.sqrt(SAMPLED.variance(total)))
                : feedback.bias(memory);
    }
}
