package plateau.physics.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import plateau.physics.graph.Graphs;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.WeightedEnsemble;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Key;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;

/** The whole quasi-stationary law, down to one particle, from a weighted ensemble. A tick is a unit of time. */
final class Tails implements Measurement {
    /** A tick costs about N³, and a walk takes about 40·N² bytes. */
    private static final int MOST_SITES = 2500;

    /** Weights are doubles, which end near e^−700. */
    private static final int LARGEST_LOG_LIFETIME = 600;

    /** Bins go on above the peak until the complete graph's law has fallen by this many powers of e. */
    private static final double DEPTH_ABOVE_PEAK = 20;

    private static final int COPIES_PER_BIN = Integer.getInteger("cpb", 16);

    /** Renormalising the weights of M copies biases a law that keeps dying by about 1/M. */
    private static final int FEWEST_COPIES = Integer.getInteger("fc", 2048);

    /** Between resamplings, a copy on a full graph would make about so many attempts. */
    private static final double ATTEMPTS_PER_INTERVAL = Integer.getInteger("api", 20);

    /** Above this, the mean of the weights rests on a few bins, and its error is not to be trusted. */
    private static final double LARGEST_TRUSTED_ERROR = 0.4;

    private final FiniteSetting setting;
    private final int intervalsPerTick;
    private final WeightedEnsemble.Layout layout;

    Tails(Point point) {
        setting = FiniteSetting.of(point);
        Requirements.refuseLanes(point, "measure = tails");
        refuseIfTooLarge();
        int topBin = topBin();
        double attempts = setting.sites() * (1 + setting.scales().birthRate());
        intervalsPerTick = (int) Math.ceil(Math.max(4, attempts / ATTEMPTS_PER_INTERVAL));
        layout = new WeightedEnsemble.Layout(
                topBin, Math.max(COPIES_PER_BIN, FEWEST_COPIES / topBin), 1.0 / intervalsPerTick);
    }

    private void refuseIfTooLarge() {
        double action = Scales.meanFieldAction(setting.scales().birthRate());
        int most = (int) Math.min(MOST_SITES, LARGEST_LOG_LIFETIME / action);
        if (setting.sites() <= most) {
            return;
        }
        String cure = "Use a graph of at most " + most + " sites.";
        if (setting.point().graph() instanceof GraphSpec.Torus torus) {
            int size = (int) (StrictMath.pow(most, 1.0 / torus.dimension()) + 1e-9);
            cure = size < 2
                    ? "No size fits in this dimension; use kind = random-regular."
                    : "Use size = " + size + " or less.";
        } else if (setting.point().graph().shape().size().isPresent()) {
            cure = "Use size = " + most + " or less.";
        }
        throw new InvalidPointException(
                Key.SIZE,
                setting.sites() + " sites are too many for measure = tails, which takes at most " + most
                        + " at lambda = " + Point.decimal(setting.lambda()) + ". " + cure);
    }

    /** The complete graph's peak lies above that of any regular graph. Hubs can exceed it, so SIS gets every bin. */
    private int topBin() {
        int sites = setting.sites();
        double depth = 0;
        for (int n = 1; n < sites && setting.rate() == Rate.PER_SITE; n++) {
            double ratio = setting.lambda() * n * (sites - n) / (sites - 1) / (n + 1);
            depth = Math.max(0, depth - StrictMath.log(ratio));
            if (depth > DEPTH_ABOVE_PEAK) {
                return n + 1;
            }
        }
        return sites;
    }

    @Override
    public String kernel() {
        return "tails/1";
    }

    @Override
    public long warmupTicks() {
        return Requirements.warmup(setting.point(), setting.equilibrationTime());
    }

    @Override
    public double stepsPerTick() {
        return layout.copies() * (layout.topBin() / 2.0 * (1 + setting.scales().birthRate()) + 4.0 * intervalsPerTick);
    }

    @Override
    public long memory() {
        return layout.copies() * (200 + setting.sites() + 5L * layout.topBin());
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return new Steps(
                new WeightedEnsemble(setting.emptyProcess(graphs.finite(setting.point()), random), layout, random),
                counters);
    }

    /** The far end of the tail is the slowest part to settle. The floor stands in while it has no weight. */
    @Override
    public Dependence dependence(long ticks, Supplier<Tally> total) {
        return new Dependence.Series(
                Tails::logOfLastParticle, 4 * setting.scales().relaxationTime());
    }

    private static double logOfLastParticle(Sums sums) {
        return StrictMath.log(Math.max(ParticleLaw.lastParticle(sums), Double.MIN_NORMAL));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        int sites = setting.sites();
        Estimate logLifetime = ParticleLaw.logLifetime(bins);
        boolean doubtful = ticks > 0 && !(logLifetime.error() <= LARGEST_TRUSTED_ERROR);
        return new PointResult(
                List.of(
                        new Observable("density", bins.estimate(ParticleLaw.density(sites))),
                        new Observable("log_lifetime", logLifetime)),
                doubtful ? List.of(Flag.TOO_SHORT) : List.of(),
                Optional.of(ParticleLaw.histogram(bins, sites, number -> number <= layout.topBin())));
    }

    private final class Steps implements Walk {
        private final WeightedEnsemble ensemble;
        private final Counters counters;
        private final double[] law = new double[setting.sites() + 1];
        private int interval;

        Steps(WeightedEnsemble ensemble, Counters counters) {
            this.ensemble = ensemble;
            this.counters = counters;
        }

        @Override
        public boolean advance(Effort effort) {
            for (; interval < intervalsPerTick; interval++) {
                if (effort.isSpent()) {
                    return false;
                }
                if (ensemble.isEmpty()) {
                    ensemble.scatter(setting.initialParticles());
                }
                ensemble.step(law, effort);
            }
            for (int n = 1; n < law.length; n++) {
                counters.addReal(ParticleLaw.WEIGHTS, n, law[n]);
            }
            Arrays.fill(law, 0);
            interval = 0;
            return true;
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeInt(interval);
            for (double weight : law) {
                out.writeDouble(weight);
            }
            ensemble.save(out);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            interval = in.readInt();
            for (int n = 0; n < law.length; n++) {
                law[n] = in.readDouble();
            }
            ensemble.restore(in);
        }
    }
}
