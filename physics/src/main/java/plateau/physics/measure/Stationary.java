package plateau.physics.measure;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.ReplacingPool;
import plateau.physics.kernel.RestartPool;
import plateau.physics.kernel.SlidingPool;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law of the contact process: its law given survival, sampled at even steps of time. */
final class Stationary implements Measurement {
    /** A channel beside those of {@link Lives}. */
    static final int PAIRS = 4;

    private static final int MOST_SITES_FOR_WIDE_LANES = 1 << 20;
    private static final double LARGEST_LOG_LIFETIME_ERROR = 0.25;

    private static final int FEWEST_DEATHS_TO_REWEIGHT = 200;

    private final FiniteSetting setting;
    private final Scales scales;
    private final boolean lanes;
    private final int words;
    private final boolean firstVersion;

    Stationary(Point point) {
        setting = FiniteSetting.of(point);
        scales = setting.scales();
        firstVersion = KernelVersion.isFirst(point);
        lanes = setting.usesLanes(scales.logLifetime() >= 15 && scales.density() >= 0.01);
        words = setting.sites() <= MOST_SITES_FOR_WIDE_LANES ? Lanes.WIDE : Lanes.NARROW;
    }

    @Override
    public String kernel() {
        return KernelVersion.name(lanes ? "stationary-lanes" : "stationary-scalar", setting.point());
    }

    private int copies() {
        return lanes ? Long.SIZE * words : 1;
    }

    /** Whether deaths are likely enough that the warm-up must fill the pool of restarts too. */
    private boolean keepsDying() {
        return scales.logLifetime() < 8;
    }

    @Override
    public long warmupTicks() {
        // On a network, the walk itself finds out whether it keeps dying.
        boolean fills = keepsDying() && !setting.isProbed();
        double filling = fills ? Math.max(NetworkWarmup.FILLING_TIME, 300 * scales.relaxationTime()) / copies() : 0;
        return Requirements.warmup(setting.point(), setting.equilibrationTime() + filling);
    }

    @Override
    public double stepsPerTick() {
        return lanes ? 2 * setting.laneSteps() : setting.scalarSteps();
    }

    @Override
    public long tallyBytes() {
        return 4 * (long) Math.min(setting.sites(), 8 * Math.min(scales.particles(), Math.sqrt(setting.sites())));
    }

    @Override
    public long memory() {
        long pool = keepsDying() || !setting.point().graph().isRegular() ? RestartPool.bytes(setting.sites()) : 0;
        return pool + setting.probeMemory() + (lanes ? setting.laneMemory(words) : setting.scalarMemory());
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        FiniteGraph graph = graphs.finite(setting.point());
        if (firstVersion) {
            return start(graph, new ReplacingPool(setting.sites(), scales.relaxationTime(), random), random, counters);
        }
        SlidingPool pool = new SlidingPool(setting.sites(), random);
        Walk walk = start(graph, pool, random, counters);
        if (!setting.isProbed()) {
            return walk;
        }
        Optional<Double> fixedLength =
                setting.point().parameters().find(Parameter.WARMUP).map(time -> time * copies());
        return new NetworkWalk(
                walk,
                setting.probe(graph, random),
                Optional.of(new NetworkWarmup(pool, fixedLength)),
                warmupTicks(),
                Connectivity.of(graph),
                counters);
    }

    private Walk start(FiniteGraph graph, RestartPool pool, RandomStream random, Counters counters) {
        return lanes
                ? new StationaryLanesWalk(
                        setting, new Lanes(graph, setting.lambda(), words, random), pool, random, counters)
                : new StationaryScalarWalk(setting, setting.emptyProcess(graph, random), pool, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        // Reweighting removes the pool's memory of the mean. Below the threshold, that of higher moments is felt too.
        double memory = scales.density() == 0 ? 6 * poolMemory((double) ticks, scales.relaxationTime()) / copies() : 0;
        return new Dependence.Series(
                this::meanOfBin, memory, scales.leastCorrelationTime(), sums -> placeMemory(sums, ticks));
    }

    /** On a network the pool also remembers where the particles were, which no reweighting by their number removes. */
    private double placeMemory(Sums sums, long ticks) {
        double age = (double) ticks + NetworkDoubts.extension(sums, warmupTicks());
        return setting.isProbed() && feedback(sums) > 0.05 ? 8 * poolMemory(age, lifetime(sums)) / copies() : 0;
    }

    /** Reweighted where the result will be, so that the pool's memory is not taken for a correlation of the result. */
    private double meanOfBin(Sums sums) {
        boolean reweighted = !firstVersion && Lives.deaths(sums) >= FEWEST_DEATHS_TO_REWEIGHT / 4.0;
        return (reweighted ? new ParticleLaw(each -> Lives.weights(each, false)) : SAMPLED).mean(sums);
    }

    /** The share of a fluctuation in the pool of restarts that comes back in the law of the run. */
    private double feedback(Sums sums) {
        double deathsPerRelaxation = Lives.deaths(sums) / (sums.ticks() * copies()) * relaxationTime(sums);
        return deathsPerRelaxation / (1 + deathsPerRelaxation);
    }

    /** Var(n)/⟨n⟩: the time in which steps of ±1 at rate 2⟨n⟩ diffuse across the law. */
    private static double relaxationTime(Sums sums) {
        return SAMPLED.variance(sums) / SAMPLED.mean(sums);
    }

    /** The mean age of the configurations in the pool, in the time of all copies. */
    private double poolMemory(double ticks, double lifetime) {
        double age = (ticks + (double) warmupTicks()) * copies();
        return firstVersion
                ? ReplacingPool.memory(age, scales.relaxationTime())
                : SlidingPool.window(age, lifetime) / 2;
    }

    /** The mean time between two deaths of a copy; infinite if there was none. */
    private double lifetime(Sums sums) {
        return sums.ticks() * copies() / Lives.deaths(sums);
    }

    /** The likely shift of ⟨n⟩ from restarting out of a finite pool. */
    private double restartBias(Sums sums, long ticks) {
        double mean = SAMPLED.mean(sums);
        double independent =
                poolMemory((double) ticks / 4 + NetworkDoubts.extension(sums, warmupTicks()), lifetime(sums))
                        / (1 + 2 * relaxationTime(sums));
        return feedback(sums) * relaxationTime(sums) / Math.min(independent, RestartPool.capacity(mean));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        int sites = (int) Math.round(setting.sites(bins.total()));
        boolean controlled = lanes && feedback(bins.total()) < 1e-6;
        ParticleLaw law = isReweighted(bins.total())
                ? new ParticleLaw(firstVersion ? Lives::firstVersionWeights : sums -> Lives.weights(sums, true))
                : SAMPLED;
        Estimate density = bins.estimate(law.density(sites), controlled ? List.of(this::drift) : List.of());
        List<Observable> observables = new ArrayList<>(List.of(
                new Observable("density", density),
                new Observable("variance", bins.estimate(sums -> law.variance(sums) / sites)),
                new Observable(
                        "moment_ratio",
                        bins.estimate(sums -> 1 + law.variance(sums) / law.mean(sums) / law.mean(sums)))));
        Estimate logLifetime = law.logLifetime(bins);
        if (logLifetime.error() <= LARGEST_LOG_LIFETIME_ERROR) {
            observables.add(new Observable("log_lifetime", logLifetime));
        }
        return new PointResult(
                observables,
                flags(bins, ticks, sites * density.error()),
                Optional.of(law.histogram(bins, sites, number -> true)));
    }

    private boolean isReweighted(Sums sums) {
        return feedback(sums) > 0.005 && Lives.deaths(sums) >= FEWEST_DEATHS_TO_REWEIGHT;
    }

    /** The doubts, given the error of ⟨n⟩. */
    private List<Flag> flags(Jackknife bins, long ticks, double error) {
        Sums sums = bins.total();
        List<Flag> flags = new ArrayList<>(NetworkDoubts.of(sums, lifetime(sums), error));
        // Reweighting removes the bias that goes with n. On a network, that which goes with the place of the particles
        // is larger.
        double share = firstVersion ? 1 : setting.isProbed() ? 4 : isReweighted(sums) ? 0.5 : 1;
        boolean biased = share * restartBias(sums, ticks) > error / 2;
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

    /**
     * d⟨n⟩/dt given survival, which is exactly zero in the quasi-stationary state: births λ(n − pairs), less deaths n,
     * plus P(1)·⟨n⟩ from the conditioning. It follows the slow fluctuations of n, so subtracting it removes them.
     */
    private double drift(Sums sums) {
        double mean = SAMPLED.mean(sums);
        return setting.lambda() * (mean - pairs(sums)) - mean + SAMPLED.lastParticle(sums) * mean;
    }

    /** The mean number of particles whose neighbour in a random direction is occupied. */
    private double pairs(Sums sums) {
        if (setting.point().graph().isComplete()) {
            double mean = SAMPLED.mean(sums);
            return (SAMPLED.variance(sums) + mean * (mean - 1)) / (setting.sites() - 1);
        }
        return sums.get(PAIRS, 0)
                / (SAMPLED.weight(sums)
                        * PairDirections.of(setting.point().graph()).counted());
    }
}
