package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.List;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.Scales;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law of the contact process on a regular graph: its law given survival, sampled at even steps of time. */
public final class Stationary extends StationaryMeasurement {
    public Stationary(Point point, KernelChoice choice) {
        super(point, choice);
    }

    public static KernelName chooseKernel(Point point) {
        return new StationarySetup(FiniteSetting.of(point), KernelChoice.SCALAR)
                .bestChoice()
                .among(KernelName.STATIONARY_SCALAR, KernelName.STATIONARY_LANES, KernelName.STATIONARY_AUTO);
    }

    @Override
    public long memory() {
        return setup.kernelMemory() + (setup.keepsDying() ? RestartPool.bytes(setting.sites()) : 0);
    }

    @Override
    protected Walk start(boolean inLanes, SiteRates rates, RandomStream random, Counters counters) {
        return setup.startRegular(inLanes, rates, random, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        // Reweighting removes the pool's memory of the mean. Below the threshold, that of higher moments is felt too.
        Scales scales = setting.scales();
        double age = ((double) ticks + (double) warmupTicks()) * setup.copies();
        double memory =
                scales.density() == 0 ? 6 * (SlidingPool.window(age, scales.relaxationTime()) / 2) / setup.copies() : 0;
        return new Dependence.Series(Lives::meanOfBin, memory, scales.leastCorrelationTime());
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        PoolFeedback feedback = feedback(total);
        ParticleLaw law = law(total);
        LawObservables observables =
                new LawObservables(setting, law, countsDeaths(total) ? this::countedDeathRate : law::lastParticle);
        PointResult result =
                observables.derive(bins, feedback.allowsControls() ? DriftControl.controls(setting) : List.of());
        // Reweighting removes most of the bias.
        double bias = feedback.bias(poolMemory(total, (double) ticks / 4)) / (feedback.callsForWeights() ? 2 : 1);
        return bias > observables.errorOfMean(result, total) / 2 ? result.flagged(Flag.RESTART_BIAS) : result;
    }

    /** Samples that are far apart miss most of the moments with one particle, but never a death. */
    private boolean countsDeaths(Sums sums) {
        return setup.copies() > 1
                && feedback(sums).callsForWeights()
                && feedback(sums).time() > 1.5 * SAMPLED.weight(sums);
    }

    /** The rate at which a copy in the lanes dies, from the share of the samples that found one dead. */
    private double countedDeathRate(Sums sums) {
        double samples = SAMPLED.weight(sums);
        double timePerSample = feedback(sums).time() / samples * SampledLanesWalk.timePerTick(setting);
        return -StrictMath.log1p(-Lives.weightedDeaths(sums) / samples) / timePerSample;
    }

    @Override
    public ParticleLaw law(Sums total) {
        return Lives.law(total);
    }
}
