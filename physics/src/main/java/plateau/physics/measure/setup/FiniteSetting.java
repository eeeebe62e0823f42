package plateau.physics.measure.setup;

import plateau.physics.kernel.lanes.FieldSteps;
import plateau.physics.kernel.lanes.LaneSteps;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.lanes.NetworkSteps;
import plateau.physics.kernel.lanes.RegularSteps;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Sums;

/** The checked parameters of a contact process on a finite graph. */
public record FiniteSetting(Point point, Rates rates, int sites, int initialParticles, Scales scales) {
    /** Beyond this, the memory and checkpoints of 64 copies cost more than {@code auto} may spend unasked. */
    private static final int MOST_SITES_FOR_LANES = 1 << 24;

    /** The same for the tables of a network, in sites plus edges. */
    private static final long LARGEST_NETWORK_FOR_LANES = 1 << 22;

    public static FiniteSetting of(Point point) {

        int sites = point.graph().parameters().find(Parameter.DRAWN_SITES).orElse(Requirements.finiteSites(point));
        return new FiniteSetting(
                point, Rates.of(point), sites, Requirements.initialParticles(point, sites), new Scales(point));
    }

    public double lambda() {
        return rates.lambda();
    }

    /** The point's graph, with the rates of its sites. */
    public SiteRates ratesOn(Graphs graphs) {
        return new SiteRates(graphs.drawn(point), rates);
    }

    public RunStart start(SiteRates on) {
        return RunStart.named(point, on.drawn()).orElse(RunStart.scattered(initialParticles));
    }

    /** The kernel to use, given whether the lanes would pay for this measure on a regular graph. */
    public KernelChoice choose(boolean wouldPay) {
        boolean regular = point.graph().isRegular();
        long whole = point.graph().sites().orElseThrow();
        return switch (point.parameters().get(Parameter.KERNEL)) {
            case SCALAR -> KernelChoice.SCALAR;
            case LANES -> KernelChoice.LANES;
            case AUTO -> {
                if (regular) {
                    yield wouldPay && whole <= MOST_SITES_FOR_LANES ? KernelChoice.LANES : KernelChoice.SCALAR;
                }
                yield whole + point.graph().outgoingEdges() <= LARGEST_NETWORK_FOR_LANES
                        ? KernelChoice.AUTO
                        : KernelChoice.SCALAR;
            }
        };
    }

    public Lanes emptyLanes(SiteRates on, int words, RandomStream random) {
        return new Lanes(on.graph().sites(), steps(on, random), words, random);
    }

    /** The steps of the lanes at constant rates. Only the point knows whether its sites are all alike. */
    public LaneSteps steps(SiteRates on, RandomStream random) {
        LaneSteps steps = hasEqualSteps(on)
                ? RegularSteps.of(on.graph(), on.rates(), random)
                : new NetworkSteps(new IncomingRates(on), random);
        return FieldSteps.around(steps, on.graph().sites(), rates, random);
    }

    /** On a lattice, a missing bond is a step that fills nothing. */
    private boolean hasEqualSteps(SiteRates on) {
        return point.graph().isRegular()
                || (point.graph().isLattice() && !on.drawn().hasBirthFactors());
    }

    /** The most bytes of the kernel, with so many words a site if it is the lanes. */
    public long kernelMemory(KernelChoice choice, int words) {
        long tables = point.graph().isRegular()
                ? 0
                : rates.stages() * NetworkSteps.memory(sites, point.graph().outgoingEdges());
        long lanes = choice.mayUseLanes() ? (long) Long.BYTES * words * sites + tables : 0;
        return lanes + (choice == KernelChoice.LANES ? 0 : scalarMemory());
    }

    public Rate rate() {
        return point.graph().rate();
    }

    /** The sites that the densities of these sums are divided by. */
    public double sites(Sums sums) {
        return KeptSites.mean(sums, sites);
    }

    /** The steps of the lanes kernel per unit of time. */
    public double laneSteps() {
        return sites * scales.attemptRate();
    }

    /** The attempts of the scalar kernel per unit of time, in the quasi-stationary state. */
    public double scalarSteps() {
        return scales.particles() * scales.attemptRate() + rates.field() * sites;
    }

    /** The bytes of one copy in the scalar kernel. A list that grows is there twice for a moment. */
    long scalarMemory() {
        boolean neverGrows = initialParticles == sites && rate() == Rate.PER_SITE;
        return (neverGrows ? 5L : 9L) * sites + weightMemory();
    }

    /** The bytes of a kernel's rates on a weighted network. At most λ/8 of a site's edges can be fast if they share λ. */
    public long weightMemory() {
        WeightSpectrum weights = point.graph().weights();
        double fastEdges = rate() == Rate.PER_EDGE
                ? weights.sum(weight -> 4 * rates.largestLambda() * weight > WeightSpectrum.FAST_RATE ? 1 : 0)
                : Math.min(
                        (double) point.graph().outgoingEdges(),
                        sites * Math.floor(rates.largestLambda() / WeightSpectrum.FAST_RATE));
        if (!point.graph().deathRates().areAllOne() && !weights.isWeighted()) {
            fastEdges = rates.largestLambda() > WeightSpectrum.FAST_RATE
                    ? (double) point.graph().outgoingEdges()
                    : 0;
        } else if (!weights.isWeighted()) {
            return 0;
        }
        return rates.stages() * (20L * sites + 48 * (long) fastEdges);
    }

    /** About the parts of the graph that a stationary run tallies apart. Only restarts take it to more than one. */
    public int likelyParts() {
        return isProbed() && scales.logLifetime() < 15 ? Parts.MOST / 2 : 1;
    }

    /** About the bytes of a tally of the particle numbers that a stationary run visits. */
    public long lawBytes() {
        return 4 * (long) Math.min(sites, 8 * Math.min(scales.particles(), Math.sqrt(sites)));
    }

    /** The warm-up that forgets the start. From a few particles, a lattice must be invaded first. */
    public double equilibrationTime() {
        int whole = Requirements.finiteSites(point);
        boolean invades = Requirements.initialParticles(point, whole) < whole / 20.0
                && point.graph().isLattice();
        double invasion = invades ? 4.0 * point.graph().size().orElseThrow() : 0;
        // The relaxation of a user's network is unknown; it may have bottlenecks.
        double least = !point.graph().isRegular() ? 200 : 0;
        return Math.max(least, scales.equilibrationTime() + invasion);
    }

    /** Whether a walk towards the quasi-stationary state needs an {@link IsolationProbe} beside it. */
    public boolean isProbed() {
        return !point.graph().isRegular();
    }

    /** The bytes of the probe, if there is one. */
    public long probeMemory() {
        return isProbed() ? scalarMemory() + 3L * Integer.BYTES * sites : 0;
    }
}
