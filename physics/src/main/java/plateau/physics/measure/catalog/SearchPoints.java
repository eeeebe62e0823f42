package plateau.physics.measure.catalog;

import java.util.OptionalInt;
import plateau.physics.measure.KernelName;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.KernelVersion;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;

/**
 * The stationary points that a search for the threshold visits. A point of {@code measure = threshold}, the subject of the
 * search, has no λ and is never run itself.
 */
public final class SearchPoints {
    /** The cells of the largest lattice that a search chooses by itself. */
    public static final int MOST_SITES = 1 << 18;

    public static final int MOST_PARTICLES = 1 << 13;

    /** Beyond this many sites and edges, the lanes take more memory than a search may spend unasked. */
    private static final long LARGEST_GRAPH_FOR_LANES = 1 << 22;

    private SearchPoints() {}

    /** Whether the search runs the conserved process: on trees, and on unbounded lattices from four dimensions up. */
    public static boolean isConserved(Point subject) {
        return subject.process() == ProcessKind.CCP
                || (subject.graph().sites().isEmpty()
                        && subject.graph().dimension().orElse(4) >= 4);
    }

    /** Whether the search was begun on version 2 of the stationary kernels. Its later points stay on it, so that it ends as it would have. */
    public static boolean isOfVersion2(Point subject) {
        return subject.pinnedKernel().filter(version -> version.number() == 2).isPresent();
    }

    public static boolean mayUseLanes(Point subject) {
        GraphSpec graph = subject.graph();
        long size = graph.sites().orElse(0) + (graph.isRegular() ? 0 : graph.outgoingEdges());
        Kernel asked = subject.parameters().get(Parameter.KERNEL);
        return asked == Kernel.LANES || (asked == Kernel.AUTO && size <= LARGEST_GRAPH_FOR_LANES);
    }

    /** A point of the contact process, on the subject's graph or on a lattice of another size. */
    public static Point at(Point subject, OptionalInt side, double lambda, Kernel kernel) {
        GraphSpec graph = side.isPresent() ? subject.graph().with(Parameter.SIDE, side.getAsInt()) : subject.graph();
        Parameters parameters =
                subject.parameters().with(Parameter.LAMBDA, lambda).with(Parameter.KERNEL, kernel);
        Point point = new Point(subject.sweep(), subject.seed(), ProcessKind.CP, "stationary", graph, parameters);
        KernelName name = kernel == Kernel.LANES ? KernelName.STATIONARY_LANES : KernelName.STATIONARY_SCALAR;
        return isOfVersion2(subject) ? point.pinnedTo(new KernelVersion(name.label(), 2)) : point;
    }

    /** A point of the conserved process. */
    public static Point conserved(Point subject, int particles) {
        Parameters parameters = subject.parameters().with(Parameter.PARTICLES, particles);
        return new Point(subject.sweep(), subject.seed(), ProcessKind.CCP, "stationary", subject.graph(), parameters);
    }

    /** The point that takes the most memory. It stands in for the search wherever a campaign is checked. */
    static Point largest(Point subject) {
        GraphSpec graph = subject.graph();
        if (isConserved(subject) && graph.sites().isPresent()) {
            throw new InvalidPointException(
                    Parameter.SIZE,
                    "the ccp finds the threshold of an unbounded graph only. Remove size, or use process = cp.");
        }
        if (isConserved(subject)) {
            return pinned(conserved(subject, MOST_PARTICLES), subject);
        }
        OptionalInt side = graph.sites().isPresent()
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.round(
                        StrictMath.pow(MOST_SITES, 1.0 / graph.dimension().orElseThrow())));
        double lambda = graph.rate() == Rate.PER_EDGE
                ? (double) graph.sites().orElseThrow() / (double) (1 + graph.outgoingEdges())
                : 1;
        return pinned(
                at(subject, side, Math.min(1, lambda), mayUseLanes(subject) ? Kernel.LANES : Kernel.SCALAR), subject);
    }

    private static Point pinned(Point point, Point subject) {
        return subject.pinnedKernel().map(point::pinnedTo).orElse(point);
    }
}
