package plateau.physics.measure.setup;

import java.util.List;
import java.util.Optional;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.StartSites;

/** Checks that several measures make of a point. Each returns the value that it checked. */
public final class Requirements {

    private static final double LONGEST_WARMUP = 1e15;

    private Requirements() {}

    public static int finiteSites(Point point) {
        String need = "measure = " + point.measure() + " of the cp needs a finite graph";
        if (point.graph().sites().isEmpty() && !point.graph().isLattice()) {
            throw InvalidPointException.ofKind(
                    need + ", and the tree is unbounded. Use kind = random-regular, with a size.");
        }
        return (int) point.graph()
                .sites()
                .orElseThrow(() -> new InvalidPointException(Parameter.SIZE, need + ". Give the graph a size."));
    }

    public static int initialParticles(Point point, int sites) {
        Optional<StartSites> start = start(point);
        if (start.isPresent()) {
            return Math.min(sites, start.get().places().size());
        }
        double density = point.parameters().get(Parameter.INITIAL_DENSITY);
        long particles = Math.round(density * sites);
        if (particles < 1 && !point.parameters().isSet(Parameter.FIELD)) {
            throw new InvalidPointException(
                    Parameter.INITIAL_DENSITY,
                    "initial-density = " + Point.decimal(density) + " makes " + particles + " particles on " + sites
                            + " sites. It must give at least one, unless there is a field.");
        }
        return (int) particles;
    }

    public static Optional<StartSites> start(Point point) {
        Optional<StartSites> start = point.parameters().find(Parameter.START);
        if (start.isEmpty()) {
            return start;
        }
        if (point.parameters().isSet(Parameter.INITIAL_DENSITY)) {
            throw new InvalidPointException(
                    Parameter.START, "start and initial-density both say where a run begins. Remove one of them.");
        }
        long sites = point.graph()
                .sites()
                .orElseThrow(
                        () -> new InvalidPointException(
                                Parameter.START,
                                "start names sites of a finite graph. On an unbounded one all sites are alike, and a run begins on one of them. Remove start."));
        List<Integer> places = start.get().places();
        if (places.isEmpty() || places.get(0) < 0 || places.get(places.size() - 1) >= sites) {
            String fault = places.isEmpty()
                    ? "no site"
                    : "the site " + (places.get(0) < 0 ? places.get(0) : places.get(places.size() - 1));
            throw new InvalidPointException(
                    Parameter.START,
                    "start names " + fault + ", and this graph has the sites 0 to " + (sites - 1) + ".");
        }
        return start;
    }

    /** The warm-up in ticks: the user's, or else the given one. */
    public static long warmup(Point point, double suitable) {
        return (long)
                Math.ceil(Math.min(point.parameters().find(Parameter.WARMUP).orElse(suitable), LONGEST_WARMUP));
    }

    public static void refuseLanes(Point point, String what) {
        if (point.parameters().get(Parameter.KERNEL) == Kernel.LANES) {
            throw new InvalidPointException(
                    Parameter.KERNEL, "kernel = lanes cannot run " + what + ". Use auto or scalar.");
        }
    }
}
