package plateau.physics.measure.conserved;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.conserved.ConservedContactProcess;
import plateau.physics.kernel.conserved.ConservedLatticeProcess;
import plateau.physics.kernel.conserved.ConservedProcess;
import plateau.physics.kernel.conserved.ConservedProcess.Outcome;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.setup.Scales;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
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

/** The λ of the conserved contact process: 1 / (the chance that an attempt finds an empty site). A tick is n attempts. */
public class Conserved implements Measurement {
    /** How the particles are held. */
    public enum Method {
        PLAIN,

        /** With the links between them, which give control variates. */
        LINKED,

        /** In a box of the unbounded lattice. */
        BOX
    }

    /** The controls leave the noise of the unlinked rejections alone, and with fewer of them that is not known. */
    private static final int FEWEST_UNLINKED_REJECTIONS = 50;

    /** ν∥/β in one to four dimensions. */
    private static final double[] BULK_TIME_EXPONENT = {6.27, 2.22, 1.37, 1};

    private final Point point;
    private final Method method;
    private final int particles;
    private final int degree;
    private final int dimension;

    public Conserved(Point point, Method method) {
        this.method = method;
        this.point = point;
        particles = point.parameters().get(Parameter.PARTICLES);
        degree = point.graph()
                .degree()
                .orElseThrow(
                        () -> InvalidPointException.ofKind(
                                "the ccp needs a regular graph, in which all sites have one degree and one rate. Use process = cp, or another graph."));
        dimension = Scales.dimension(point.graph(), degree);
        Requirements.refuseLanes(point, "the ccp");
        long sites = point.graph().sites().orElse(Long.MAX_VALUE);
        if (particles >= sites) {
            throw new InvalidPointException(
                    Parameter.PARTICLES,
                    particles + " particles leave no empty site among " + sites
                            + " sites. Lower particles or raise size.");
        }
    }

    /** In up to three dimensions the shape of the cluster makes the noise, and links would only cost time. */
    public static KernelName chooseKernel(Point point) {
        Conserved plain = new Conserved(point, Method.PLAIN);
        if (point.graph().sites().isEmpty()
                && point.graph()
                        .lattice()
                        .filter(lattice -> ConservedLatticeProcess.suits(lattice, plain.particles))
                        .isPresent()) {
            return KernelName.CONSERVED_LATTICE;
        }
        return plain.degree > 2 && plain.dimension > 3 ? KernelName.CONSERVED_LINKED : KernelName.CONSERVED;
    }

    @Override
    public Point point() {
        return point;
    }

    @Override
    public long warmupTicks() {
        return Requirements.warmup(point, 200 + relaxationTime());
    }

    /** All particles descend from one after about n ticks. On a line, the cluster takes n² to spread out. */
    private double relaxationTime() {
        double n = particles;
        if (dimension == 1) {
            return 2 * n * n;
        }
        return dimension == 2 ? 20 * n : dimension <= 4 || degree < 8 ? 8 * n : Math.min(3 * n, 20_000);
    }

    /**
     * The scale of the changes in the cluster's shape, which show in the rejections in up to four dimensions. A cluster
     * that fills its graph at the density ρ has the bulk's time instead, ρ^(−ν∥/β).
     */
    private double shapeTime() {
        if (dimension > BULK_TIME_EXPONENT.length) {
            return 0;
        }
        double sitesPerParticle = (double) point.graph().sites().orElse(Long.MAX_VALUE) / particles;
        return Math.min(relaxationTime(), StrictMath.pow(sitesPerParticle, BULK_TIME_EXPONENT[dimension - 1]));
    }

    @Override
    public double stepsPerTick() {
        return particles;
    }

    @Override
    public long memory() {
        return method == Method.BOX
                ? ConservedLatticeProcess.memory(dimension, particles)
                : ConservedContactProcess.memory(particles);
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        ConservedProcess process = method == Method.BOX
                ? new ConservedLatticeProcess(graphs.keyed(point), particles, random)
                : new ConservedContactProcess(graphs.keyed(point), particles, method == Method.LINKED, random);
        return new Sweeps(process, counters);
    }

    /** The unlinked rejections are what is left to fluctuate slowly once the controls are subtracted. */
    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.Series(
                sums -> unlinkedRejections(sums) / sums.ticks(), 0, shapeTime() / Scales.LARGEST_EXCESS);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        boolean controlled = method == Method.LINKED && unlinkedRejections(bins.total()) >= FEWEST_UNLINKED_REJECTIONS;
        Estimate rejected = bins.estimate(
                sums -> sums.get(Channel.REJECTIONS, 0) / attempts(sums),
                controlled ? List.of(this::linkedRejectionExcess, this::linkDrift) : List.of());
        double lambda = 1 / (1 - rejected.value());
        Estimate estimate =
                Double.isFinite(lambda) ? new Estimate(lambda, rejected.error() * lambda * lambda) : Estimate.UNKNOWN;
        // One particle is never rejected, so its λ of 1 is exact.
        double rejections = bins.total().get(Channel.REJECTIONS, 0);
        List<Flag> flags = particles == 1
                ? List.of()
                : FewEvents.flags(bins, Math.min(rejections, attempts(bins.total()) - rejections));
        return new PointResult(List.of(new Observable("lambda", estimate)), flags, Optional.empty());
    }

    private double attempts(Sums sums) {
        return sums.ticks() * particles;
    }

    private static double unlinkedRejections(Sums sums) {
        return sums.get(Channel.REJECTIONS, 0) - sums.get(Channel.LINKED_REJECTIONS, 0);
    }

    /** Zero on average: L links block 2L of the n·z choices of an attempt, or twice that where bonds are doubled. */
    private double linkedRejectionExcess(Sums sums) {
        int bonds = point.graph().hasDoubledBonds() ? 2 : 1;
        double expected = 2.0 * bonds * sums.get(Channel.LINKS, 0) / particles / degree;
        return (sums.get(Channel.LINKED_REJECTIONS, 0) - expected) / attempts(sums);
    }

    /** Zero in the stationary state: a jump makes a link with chance 1 − 1/n, and breaks 2L/n on average. */
    private double linkDrift(Sums sums) {
        double jumps = attempts(sums) - sums.get(Channel.REJECTIONS, 0);
        double linksAtJumps = sums.get(Channel.LINKS, 0) - sums.get(Channel.LINKS_AT_REJECTIONS, 0);
        return (jumps * (particles - 1) - 2 * linksAtJumps) / particles / attempts(sums);
    }

    private final class Sweeps implements Walk, Fieldwise {
        private final ConservedProcess process;
        private final Counters counters;
        private int attempts;
        private Outcome outcome = Outcome.NONE;

        Sweeps(ConservedProcess process, Counters counters) {
            this.process = process;
            this.counters = counters;
        }

        @Override
        public boolean advance(Effort effort) {
            if (!process.populate(effort)) {
                return false;
            }
            int granted = effort.take((long) particles - attempts);
            outcome = outcome.plus(process.attempt(granted));
            attempts += granted;
            if (attempts < particles) {
                return false;
            }
            counters.add(Channel.REJECTIONS, 0, outcome.rejections());
            if (outcome.links() > 0) {
                counters.add(Channel.LINKED_REJECTIONS, 0, outcome.linkedRejections());
                // As real numbers, since n² a tick would overflow one counter in a long run.
                counters.addReal(Channel.LINKS, 0, (double) outcome.links());
                counters.addReal(Channel.LINKS_AT_REJECTIONS, 0, (double) outcome.linksAtRejections());
            }
            attempts = 0;
            outcome = Outcome.NONE;
            return true;
        }

        @Override
        public void transfer(Transfer state) throws IOException {
            attempts = state.of(attempts);
            outcome = new Outcome(
                    state.of(outcome.rejections()),
                    state.of(outcome.linkedRejections()),
                    state.of(outcome.links()),
                    state.of(outcome.linksAtRejections()));
            state.parts(process);
        }
    }
}
