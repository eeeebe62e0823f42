package plateau.physics.measure.stationary;

import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** What the stationary measurements of regular and of irregular graphs share: their setup, and the reach of their pools. */
public abstract class StationaryMeasurement implements Measurement {
    protected final FiniteSetting setting;
    protected final StationarySetup setup;

    protected StationaryMeasurement(Point point, KernelChoice choice) {
        setting = FiniteSetting.of(point);
        setup = new StationarySetup(setting, choice);
    }

    @Override
    public final Point point() {
        return setting.point();
    }

    @Override
    public final long warmupTicks() {
        return setup.warmupTicks();
    }

    @Override
    public final double stepsPerTick() {
        return setup.stepsPerTick();
    }

    @Override
    public long tallyBytes() {
        return setting.lawBytes();
    }

    @Override
    public final Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        return setup.start(rates, inLanes -> start(inLanes, rates, random, counters));
    }

    protected abstract Walk start(boolean inLanes, SiteRates rates, RandomStream random, Counters counters);

    protected static PoolFeedback feedback(Sums sums) {
        return new PoolFeedback(sums, LaneSampling.copies(sums));
    }

    /** The length of a bin that outlasts a pool's memory of where on an irregular graph the particles were. */
    protected final double placeMemory(Sums total, long ticks) {
        double time = (double) ticks + NetworkDoubts.extension(total, warmupTicks());
        return feedback(total).share() > 0.05 ? 8 * poolMemory(total, time) / LaneSampling.copies(total) : 0;
    }

    /** The mean age of the configurations in a pool, in the time of all copies, so long after the warm-up. */
    protected final double poolMemory(Sums sums, double time) {
        double age = (time + (double) warmupTicks()) * LaneSampling.copies(sums);
        return SlidingPool.window(age, feedback(sums).lifetime()) / 2;
    }
}
