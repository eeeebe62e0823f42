package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.List;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.Scales;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law of the contact process: its law given survival, sampled at even steps of time. */
public final class Stationary implements Measurement {

    private final FiniteSetting setting;
    private final Scales scales;
    private final StationarySetup setup;

    public Stationary(Point point, KernelChoice choice) {
        setting = FiniteSetting.of(point);
        scales = setting.scales();
        setup = new StationarySetup(setting, choice);
    }

    public static KernelName chooseKernel(Point point) {
        return new StationarySetup(FiniteSetting.of(point), KernelChoice.SCALAR)
                .bestChoice()
                .among(KernelName.STATIONARY_SCALAR, KernelName.STATIONARY_LANES, KernelName.STATIONARY_AUTO);
    }

    @Override
    public Point point() {
        return setting.point();
    }

    @Override
    public long warmupTicks() {
        return setup.warmupTicks();
    }

    @Override
    public double stepsPerTick() {
        return setup.stepsPerTick();
    }

    @Override
    public long tallyBytes() {
        return setting.lawBytes();
    }

    @Override
    public long memory() {
        return setup.memory();
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return setup.start(setting.ratesOn(graphs), random, counters);
    }

    private static double copies(Sums sums) {
        return LaneSampling.copies(sums);
    }

    @Override
    public Dependence dependence(long ticks) {
        // Reweighting removes the pool's memory of the mean. Below the threshold, that of higher moments is felt too.
        double memory = scales.density() == 0 && !setting.isProbed()
                ? 6 * poolMemory((double) ticks, scales.relaxationTime(), setup.copies()) / setup.copies()
                : 0;
        return new Dependence.Series(
                this::meanOfBin, memory, scales.leastCorrelationTime(), sums -> placeMemory(sums, ticks));
    }

    /** On a network the pool also remembers where the particles were, which no reweighting by their number removes. */
    private double placeMemory(Sums sums, long ticks) {
        double age = (double) ticks + NetworkDoubts.extension(sums, warmupTicks());
        return setting.isProbed() && feedback(sums).share() > 0.05
                ? 8 * poolMemory(age, lifetime(sums), copies(sums)) / copies(sums)
                : 0;
    }

    /** Reweighted where the result will be, so that the pool's memory is not taken for a correlation of the result. */
    private double meanOfBin(Sums sums) {
        boolean reweighted = Lives.deaths(sums) >= PoolFeedback.FEWEST_DEATHS_TO_REWEIGHT / 4.0;
        return (reweighted ? new ParticleLaw(each -> Lives.weights(each, false)) : SAMPLED).mean(sums);
    }

    private static PoolFeedback feedback(Sums sums) {
        return new PoolFeedback(sums, copies(sums));
    }

    /** The mean age of the configurations in the pool, in the time of all copies. */
    private double poolMemory(double ticks, double lifetime, double copies) {
        double age = (ticks + (double) warmupTicks()) * copies;
        return SlidingPool.window(age, lifetime) / 2;
    }

    /** The mean time between two deaths of a copy; infinite if there was none. */
    private double lifetime(Sums sums) {
        return sums.ticks() * copies(sums) / Lives.deaths(sums);
    }

    /** The likely shift of ⟨n⟩ from restarting out of a finite pool. */
    private double restartBias(Sums sums, long ticks, double error) {
        double age = (double) ticks / 4 + NetworkDoubts.extension(sums, warmupTicks());
        double memory = poolMemory(age, lifetime(sums), copies(sums));
        double plain = feedback(sums).bias(memory);
        if (!feedback(sums).callsForWeights()) {
            return plain;
        }
        // Reweighting removes most of the bias that goes with n. On a network the pool also wanders between places,
        // and that bias is the variance of ⟨n⟩ over one pool, in units of the spread of n.

        double varianceOfPool = error * error * sums.ticks() * copies(sums) / (2 * memory);
        return setting.isProbed()
                ? Math.min(4 * plain, 1.25 * varianceOfPool / Math.sqrt(SAMPLED.variance(sums)))
                : plain / 2;
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        boolean controlled =
                LaneSampling.isControlled(total) && feedback(total).share() < 1 / LaneSampling.SHORTEST_CONTROLLED_LIFE;
        ParticleLaw law = law(total);
        LawObservables observables =
                new LawObservables(setting, law, countsDeaths(total) ? this::countedDeathRate : law::lastParticle);
        PointResult result = observables.derive(bins, controlled ? DriftControl.controls(setting) : List.of());
        return result.flagged(flags(total, ticks, observables.errorOfMean(result, total)));
    }

    /** Samples that are far apart miss most of the moments with one particle, but never a death. */
    private boolean countsDeaths(Sums sums) {
        return setup.copies() > 1
                && setting.point().graph().isRegular()
                && feedback(sums).callsForWeights()
                && sums.ticks() * copies(sums) > 1.5 * SAMPLED.weight(sums);
    }

    /** The rate at which a copy in the lanes dies, from the share of the samples that found one dead. */
    private double countedDeathRate(Sums sums) {
        double samples = SAMPLED.weight(sums);
        double timePerSample = sums.ticks() * copies(sums) / samples * RestartingLanesWalk.timePerTick(setting);
        return -StrictMath.log1p(-Lives.weightedDeaths(sums) / samples) / timePerSample;
    }

    @Override
    public ParticleLaw law(Sums total) {
        return feedback(total).callsForWeights() ? new ParticleLaw(sums -> Lives.weights(sums, true)) : SAMPLED;
    }

    /** The doubts, given the error of ⟨n⟩. */
    private List<Flag> flags(Sums sums, long ticks, double error) {
        List<Flag> flags = new ArrayList<>(NetworkDoubts.of(sums, lifetime(sums), copies(sums), error));
        if (restartBias(sums, ticks, error) > error / 2) {
            flags.add(Flag.RESTART_BIAS);
        }
        return flags;
    }
}
