package plateau.physics.measure;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.RestartPool;
import plateau.physics.plan.Graphs;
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

    Stationary(Point point) {
        setting = FiniteSetting.of(point);
        scales = setting.scales();
        lanes = setting.usesLanes(scales.logLifetime() >= 15 && scales.density() >= 0.01);
        words = setting.sites() <= MOST_SITES_FOR_WIDE_LANES ? Lanes.WIDE : Lanes.NARROW;
    }

    @Override
    public String kernel() {
        return lanes ? "stationary-lanes/1" : "stationary-scalar/1";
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
        double filling = keepsDying() ? Math.max(20_000, 300 * scales.relaxationTime()) / copies() : 0;
        return Requirements.warmup(setting.point(), setting.equilibrationTime() + filling);
    }

    @Override
    public double stepsPerTick() {
        return lanes ? 2 * setting.laneSteps() : setting.scalarSteps();
    }

    @Override
    public long memory() {
        long pool = keepsDying() ? RestartPool.bytes(setting.sites()) : 0;
        return pool + (lanes ? setting.laneMemory(words) : setting.scalarMemory());
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        FiniteGraph graph = graphs.finite(setting.point());
        RestartPool pool = new RestartPool(setting.sites(), scales.relaxationTime(), random);
        return lanes
                ? new StationaryLanesWalk(
                        setting, new Lanes(graph, setting.lambda(), words, random), pool, random, counters)
                : new StationaryScalarWalk(setting, setting.emptyProcess(graph, random), pool, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        // Reweighting removes the pool's memory of the mean. Below the threshold, that of higher moments is felt too.
        double memory = scales.density() == 0 ? 6 * poolMemory((double) ticks) / copies() : 0;
        return new Dependence.Series(SAMPLED::mean, memory, scales.leastCorrelationTime());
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

    private double poolMemory(double ticks) {
        return RestartPool.memory((ticks + (double) warmupTicks()) * copies(), scales.relaxationTime());
    }

    /** The likely shift of ⟨n⟩ from restarting out of a finite pool. */
    private double restartBias(Sums sums, long ticks) {
        double mean = SAMPLED.mean(sums);
        double independent = poolMemory((double) ticks / 4) / (1 + 2 * relaxationTime(sums));
        return feedback(sums) * relaxationTime(sums) / Math.min(independent, RestartPool.capacity(mean));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        int sites = setting.sites();
        boolean controlled = lanes && feedback(bins.total()) < 1e-6;
        boolean reweighted = feedback(bins.total()) > 0.005 && Lives.deaths(bins.total()) >= FEWEST_DEATHS_TO_REWEIGHT;
        ParticleLaw law = reweighted ? new ParticleLaw(Lives::reweighted) : SAMPLED;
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
        boolean biased = restartBias(bins.total(), ticks) / sites > density.error() / 2;
        return new PointResult(
                observables,
                biased ? List.of(Flag.RESTART_BIAS) : List.of(),
                Optional.of(law.histogram(bins, sites, number -> true)));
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
