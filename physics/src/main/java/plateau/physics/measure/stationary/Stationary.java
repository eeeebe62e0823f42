package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plateau.physics.kernel.restart.ReplacingPool;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.KernelVersion;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.Scales;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law of the contact process: its law given survival, sampled at even steps of time. */
public final class Stationary implements Measurement {
    private static final double LARGEST_LOG_LIFETIME_ERROR = 0.25;

    private static final int FEWEST_DEATHS_TO_REWEIGHT = 200;

    private final FiniteSetting setting;
    private final Scales scales;
    private final StationarySetup kernel;
    private final boolean firstVersion;

    public Stationary(Point point) {
        setting = FiniteSetting.of(point);
        scales = setting.scales();
        firstVersion = KernelVersion.isFirst(point);
        kernel = new StationarySetup(setting);
    }

    @Override
    public String kernel() {
        return kernel.name();
    }

    @Override
    public long warmupTicks() {
        return kernel.warmupTicks();
    }

    @Override
    public double stepsPerTick() {
        return kernel.stepsPerTick();
    }

    @Override
    public long tallyBytes() {
        return 4 * (long) Math.min(setting.sites(), 8 * Math.min(scales.particles(), Math.sqrt(setting.sites())));
    }

    @Override
    public long memory() {
        return kernel.memory();
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return kernel.start(graphs.finite(setting.point()), random, counters);
    }

    private double copies(Sums sums) {
        return firstVersion ? kernel.copies() : LaneSampling.copies(sums);
    }

    @Override
    public Dependence dependence(long ticks) {
        // Reweighting removes the pool's memory of the mean. Below the threshold, that of higher moments is felt too.
        double memory = scales.density() == 0 && !setting.isProbed()
                ? 6 * poolMemory((double) ticks, scales.relaxationTime(), kernel.copies()) / kernel.copies()
                : 0;
        return new Dependence.Series(
                this::meanOfBin, memory, scales.leastCorrelationTime(), sums -> placeMemory(sums, ticks));
    }

    /** On a network the pool also remembers where the particles were, which no reweighting by their number removes. */
    private double placeMemory(Sums sums, long ticks) {
        double age = (double) ticks + NetworkDoubts.extension(sums, warmupTicks());
        return setting.isProbed() && feedback(sums) > 0.05
                ? 8 * poolMemory(age, lifetime(sums), copies(sums)) / copies(sums)
                : 0;
    }

    /** Reweighted where the result will be, so that the pool's memory is not taken for a correlation of the result. */
    private double meanOfBin(Sums sums) {
        boolean reweighted = !firstVersion && Lives.deaths(sums) >= FEWEST_DEATHS_TO_REWEIGHT / 4.0;
        return (reweighted ? new ParticleLaw(each -> Lives.weights(each, false)) : SAMPLED).mean(sums);
    }

    /** The share of a fluctuation in the pool of restarts that comes back in the law of the run. */
    private double feedback(Sums sums) {
        double deathsPerRelaxation = Lives.deaths(sums) / (sums.ticks() * copies(sums)) * relaxationTime(sums);
        return deathsPerRelaxation / (1 + deathsPerRelaxation);
    }

    /** Var(n)/⟨n⟩: the time in which steps of ±1 at rate 2⟨n⟩ diffuse across the law. */
    private static double relaxationTime(Sums sums) {
        return SAMPLED.variance(sums) / SAMPLED.mean(sums);
    }

    /** The mean age of the configurations in the pool, in the time of all copies. */
    private double poolMemory(double ticks, double lifetime, double copies) {
        double age = (ticks + (double) warmupTicks()) * copies;
        return firstVersion
                ? ReplacingPool.memory(age, scales.relaxationTime())
                : SlidingPool.window(age, lifetime) / 2;
    }

    /** The mean time between two deaths of a copy; infinite if there was none. */
    private double lifetime(Sums sums) {
        return sums.ticks() * copies(sums) / Lives.deaths(sums);
    }

    /** The likely shift of ⟨n⟩ from restarting out of a finite pool. */
    private double restartBias(Sums sums, long ticks, double error) {
        double age = (double) ticks / 4 + NetworkDoubts.extension(sums, warmupTicks());
        double memory = poolMemory(age, lifetime(sums), copies(sums));
        double independent = memory / (1 + 2 * relaxationTime(sums));
        double plain =
                feedback(sums) * relaxationTime(sums) / Math.min(independent, RestartPool.capacity(SAMPLED.mean(sums)));
        if (firstVersion || !isReweighted(sums)) {
            return plain;
        }
        // Reweighting removes most of the bias that goes with n. On a network the pool also wanders between the places
        // where
        // the particles can be, and that bias is the variance of ⟨n⟩ over one pool, in units of the spread of n. The
        // factors
        // are measured on exactly solved graphs.
        double varianceOfPool = error * error * sums.ticks() * copies(sums) / (2 * memory);
        return setting.isProbed()
                ? Math.min(4 * plain, 1.25 * varianceOfPool / Math.sqrt(SAMPLED.variance(sums)))
                : plain / 2;
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        int sites = (int) Math.round(setting.sites(bins.total()));
        boolean controlled = firstVersion
                ? kernel.copies() > 1 && feedback(bins.total()) < 1e-6
                : LaneSampling.isControlled(bins.total())
                        && feedback(bins.total()) < 1 / LaneSampling.SHORTEST_CONTROLLED_LIFE;
        ParticleLaw law = law(bins.total());
        Estimate density = bins.estimate(law.density(sites), controlled ? DriftControl.controls(setting) : List.of());
        List<Observable> observables = new ArrayList<>(List.of(
                new Observable("density", density),
                new Observable("variance", bins.estimate(sums -> law.variance(sums) / sites)),
                new Observable("moment_ratio", bins.estimate(law::momentRatio))));
        ToDoubleFunction<Sums> deathRate = countsDeaths(bins.total()) ? this::countedDeathRate : law::lastParticle;
        Estimate logLifetime = ParticleLaw.logLifetime(bins, deathRate);
        if (logLifetime.error() <= LARGEST_LOG_LIFETIME_ERROR) {
            observables.add(new Observable("log_lifetime", logLifetime));
        }
        observables.add(new Observable("susceptibility", bins.estimate(sums -> law.variance(sums) / law.mean(sums))));
        return new PointResult(
                        observables,
                        flags(bins, ticks, sites * density.error()),
                        Optional.of(law.histogram(bins, sites, number -> true)))
                .withResiduals(residuals(bins, law, deathRate));
    }

    /** Samples that are far apart miss most of the moments with one particle, but never a death. */
    private boolean countsDeaths(Sums sums) {
        return kernel.copies() > 1
                && !firstVersion
                && setting.point().graph().isRegular()
                && isReweighted(sums)
                && sums.ticks() * copies(sums) > 1.5 * SAMPLED.weight(sums);
    }

    /** The rate at which a copy in the lanes dies, from the share of the samples that found one dead. */
    private double countedDeathRate(Sums sums) {
        double samples = SAMPLED.weight(sums);
        double timePerSample = sums.ticks() * copies(sums) / samples * RestartingLanesWalk.timePerTick(setting);
        return -StrictMath.log1p(-Lives.weightedDeaths(sums) / samples) / timePerSample;
    }

    /** Finite-size scaling fits these three together. It needs a lattice on which the process dies. */
    private Table residuals(Jackknife bins, ParticleLaw law, ToDoubleFunction<Sums> deathRate) {
        if (!setting.point().graph().isLattice() || Lives.deaths(bins.total()) == 0) {
            return Table.EMPTY;
        }
        return Table.EMPTY
                .with("density", bins.residuals(law::mean))
                .with("moment_ratio", bins.residuals(law::momentRatio))
                .with("log_lifetime", bins.residuals(sums -> -deathRate.applyAsDouble(sums)));
    }

    /** The law of n that the observables of a run with these sums are taken from. */
    public ParticleLaw law(Sums total) {
        return isReweighted(total)
                ? new ParticleLaw(firstVersion ? Lives::firstVersionWeights : sums -> Lives.weights(sums, true))
                : SAMPLED;
    }

    private boolean isReweighted(Sums sums) {
        return feedback(sums) > 0.005 && Lives.deaths(sums) >= FEWEST_DEATHS_TO_REWEIGHT;
    }

    /** The doubts, given the error of ⟨n⟩. */
    private List<Flag> flags(Jackknife bins, long ticks, double error) {
        Sums sums = bins.total();
        List<Flag> flags = new ArrayList<>(NetworkDoubts.of(sums, lifetime(sums), copies(sums), error));
        boolean biased = restartBias(sums, ticks, error) > error / 2;
        if (biased) {
            flags.add(Flag.RESTART_BIAS);
        }
        boolean restarted = Lives.hasRestarted(sums);
        if (firstVersion && (biased || (restarted && !setting.point().graph().isRegular()))) {
            flags.add(Flag.OLD_KERNEL);
        }
        if (setting.lambda() > 0) {
            flags.addAll(FewEvents.flags(bins, unusualSamples(sums)));
        }
        return flags;
    }

    /** The samples that had another particle number than the most common one. */
    private static double unusualSamples(Sums sums) {
        return SAMPLED.weight(sums)
                - Arrays.stream(sums.values(ParticleLaw.WEIGHTS)).max().orElse(0);
    }
}
