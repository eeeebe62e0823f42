package plateau.physics.measure.tails;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.cloning.Copies;
import plateau.physics.kernel.cloning.ResampledCopies;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.setup.Scales;
import plateau.physics.measure.slowmode.Connectivity;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.measure.slowmode.NetworkWalk;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The whole quasi-stationary law, down to one particle, from {@link ResampledCopies}. A tick is a unit of time. */
public class Tails implements Measurement {
    /** A tick costs more than N² steps: seconds at this size. */
    private static final int MOST_SITES = 5000;

    /** Weights are doubles, which end near e^−700. */
    private static final int LARGEST_LOG_LIFETIME = 600;

    /** Bins go on above the peak until the complete graph's law has fallen by this many powers of e. */
    private static final double DEPTH_ABOVE_PEAK = 20;

    private static final int COPIES_PER_BIN = 16;

    /** Renormalising the weights of M copies biases a law that keeps dying by about 1/M. */
    private static final int FEWEST_COPIES = 2048;

    // Fewer steps between resamplings cost more than they gain, and more make the weights uneven.
    private static final int FEWEST_STEPS_PER_ROUND = 3;
    private static final int MOST_STEPS_PER_ROUND = 20;

    /** Above this, the mean of the weights rests on a few bins, and its error is not to be trusted. */
    private static final double LARGEST_TRUSTED_ERROR = 0.4;

    private static final double FEWEST_CHANCE_DEATHS = 20;

    private final FiniteSetting setting;
    private final int roundsPerTick;
    private final ResampledCopies.Layout layout;

    public Tails(Point point) {
        setting = FiniteSetting.of(point);
        Requirements.refuseLanes(point, "measure = tails");
        refuseIfTooLarge();
        int topBin = topBin();
        double steps = setting.laneSteps();
        roundsPerTick = (int) Math.ceil(Math.max(4, steps / stepsPerRound(topBin)));
        layout = new ResampledCopies.Layout(
                topBin, Math.max(COPIES_PER_BIN, FEWEST_COPIES / topBin), (int) Math.ceil(steps / roundsPerTick));
    }

    private void refuseIfTooLarge() {
        double action = Scales.meanFieldAction(setting.scales().birthRate());
        int most = (int) Math.min(MOST_SITES, LARGEST_LOG_LIFETIME / action);
        if (setting.sites() <= most) {
            return;
        }
        String cure = "Use a graph of at most " + most + " sites.";
        if (setting.point().graph().isLattice()) {
            int size = (int) (StrictMath.pow(
                            most, 1.0 / setting.point().graph().dimension().orElseThrow())
                    + 1e-9);
            cure = size < 2
                    ? "No size fits in this dimension; use kind = random-regular."
                    : "Use size = " + size + " or less.";
        } else if (setting.point().graph().size().isPresent()) {
            cure = "Use size = " + most + " or less.";
        }
        throw new InvalidPointException(
                Parameter.SIZE,
                setting.sites() + " sites are too many for measure = tails, which takes at most " + most
                        + " at lambda = " + Point.decimal(setting.lambda()) + ". " + cure);
    }

    /** The complete graph's peak lies above that of any regular graph. Hubs can exceed it, so SIS gets every bin. */
    private int topBin() {
        int sites = setting.sites();
        double depth = 0;
        for (int n = 1; n < sites && setting.rate() == Rate.PER_SITE && !hasDeathRates(); n++) {
            double ratio = setting.lambda() * n * (sites - n) / (sites - 1) / (n + 1);
            depth = Math.max(0, depth - StrictMath.log(ratio));
            if (depth > DEPTH_ABOVE_PEAK) {
                return n + 1;
            }
        }
        return sites;
    }

    /**
     * Where neighbouring bins differ in weight by a factor r, a step adds about ρ(r − 1)²(1 + 1/r)/(1 + λ) to the variance
     * of the logarithm of a bin's weight. A round keeps that near 1 in every bin, or rare long jumps would dominate.
     */
    private double stepsPerRound(int topBin) {
        double lambda = setting.scales().birthRate();
        double variance = 0;
        for (int n = 1; n < topBin; n++) {
            double density = (double) n / setting.sites();
            double r = lambda * (1 - density);
            variance = Math.max(variance, density * (r - 1) * (r - 1) * (1 + 1 / r) / (1 + lambda));
        }
        return Math.max(FEWEST_STEPS_PER_ROUND, Math.min(MOST_STEPS_PER_ROUND, 1 / variance));
    }

    @Override
    public Point point() {
        return setting.point();
    }

    @Override
    public long warmupTicks() {
        return Requirements.warmup(setting.point(), setting.equilibrationTime());
    }

    @Override
    public double stepsPerTick() {
        return (double) layout.copies() * roundsPerTick * (layout.stepsPerRound() + ResampledCopies.STEPS_TO_RESAMPLE);
    }

    @Override
    public long tallyBytes() {
        return 20L * setting.sites();
    }

    @Override
    public long memory() {
        long ofCopies = layout.copies() * (48L + setting.sites() / 4);
        return setting.weightMemory() > 0 ? 2 * ofCopies + setting.weightMemory() : ofCopies;
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        Copies copies = Copies.of(rates, layout.copies(), random);
        return probed(new Rounds(new ResampledCopies(copies, layout, random), counters), rates, random, counters);
    }

    /** The walk, with a probe for slow modes beside it where the graph may have any. */
    protected Walk probed(Walk walk, SiteRates rates, RandomStream random, Counters counters) {
        return setting.isProbed()
                ? new NetworkWalk(
                        walk,
                        () -> connectivity(rates),
                        rates,
                        random,
                        NetworkWalk.Warmup.NOMINAL,
                        warmupTicks(),
                        counters)
                : walk;
    }

    protected Connectivity connectivity(SiteRates rates) {
        return Connectivity.of(rates);
    }

    /** The far end of the tail is the slowest part to settle. The floor stands in while it has no weight. */
    @Override
    public Dependence dependence(long ticks) {
        Scales scales = setting.scales();
        return new Dependence.Series(
                Tails::logOfLastParticle, 4 * scales.relaxationTime(), scales.leastCorrelationTime());
    }

    private boolean hasDeathRates() {
        return !point().graph().deathRates().areAllOne();
    }

    private double deathRate(Sums sums) {
        return hasDeathRates()
                ? sums.get(Channel.LAST_DEATH_RATES, 0) / ParticleLaw.SAMPLED.weight(sums)
                : ParticleLaw.SAMPLED.lastParticle(sums);
    }

    private static double logOfLastParticle(Sums sums) {
        return StrictMath.log(Math.max(ParticleLaw.SAMPLED.lastParticle(sums), Double.MIN_NORMAL));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        int sites = (int) Math.round(setting.sites(bins.total()));
        Estimate logLifetime = ParticleLaw.logLifetime(bins, this::deathRate);
        Estimate density = bins.estimate(ParticleLaw.SAMPLED.density(sites));
        List<Flag> flags = new ArrayList<>(
                NetworkDoubts.of(bins.total(), 1, sites * density.error(), NetworkDoubts.leastLifetime(logLifetime)));
        if (ticks > 0 && (!(logLifetime.error() <= LARGEST_TRUSTED_ERROR) || mayMissWaysToDie(bins.total()))) {
            flags.add(Flag.TOO_SHORT);
        }
        return new PointResult(
                List.of(new Observable("density", density), new Observable("log_lifetime", logLifetime)),
                flags,
                Optional.of(ParticleLaw.SAMPLED.histogram(bins, sites, number -> number <= layout.topBin())));
    }

    /**
     * A group of sites that heavy edges bind dies about once in as many tries as their rate. Where there are too many such
     * groups for the levels of a bin to tell apart, the run must be long enough to see that by chance.
     */
    private boolean mayMissWaysToDie(Sums sums) {
        WeightSpectrum weights = setting.point().graph().weights();
        if (!weights.isWeighted() || setting.rate() == Rate.PER_SITE) {
            return false;
        }
        DoubleUnaryOperator binding = weight ->
                setting.lambda() * weight > WeightSpectrum.FAST_RATE ? StrictMath.log(setting.lambda() * weight) : 0;
        double unresolved = Math.min(binding.applyAsDouble(weights.heaviest()), weights.sum(binding) / layout.levels());
        return unresolved > StrictMath.log(layout.copiesPerBin() * sums.ticks() / FEWEST_CHANCE_DEATHS);
    }

    private final class Rounds implements Walk, Fieldwise {
        private final ResampledCopies population;
        private final Counters counters;
        private final double[] law = new double[setting.sites() + 1];
        private int round;

        Rounds(ResampledCopies population, Counters counters) {
            this.population = population;
            this.counters = counters;
        }

        @Override
        public boolean advance(Effort effort) {
            for (; round < roundsPerTick; round++) {
                if (effort.isSpent()) {
                    return false;
                }
                if (population.isEmpty()) {
                    population.scatter(setting.initialParticles());
                }
                double deaths = population.round(law, effort);
                if (hasDeathRates()) {
                    counters.addReal(Channel.LAST_DEATH_RATES, 0, deaths);
                }
            }
            for (int n = 1; n < law.length; n++) {
                counters.addReal(Channel.PARTICLE_NUMBERS, n, law[n]);
            }
            Arrays.fill(law, 0);
            round = 0;
            return true;
        }

        @Override
        public void transfer(Transfer state) throws IOException {
            round = state.of(round);
            state.array(law, law.length);
            state.parts(population);
        }
    }
}
