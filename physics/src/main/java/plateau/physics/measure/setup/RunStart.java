package plateau.physics.measure.setup;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** The first configuration of each run on one finite graph: the sites that the point names, or else so many random ones. */
public final class RunStart {
    private final int particles;
    private final int @Nullable [] sites;

    private RunStart(int particles, int @Nullable [] sites) {
        this.particles = particles;
        this.sites = sites;
    }

    public static RunStart scattered(int particles) {
        return new RunStart(particles, null);
    }

    public static RunStart on(int... sites) {
        return new RunStart(sites.length, sites);
    }

    /** The sites of the point's {@code start}, if it has one. A site that dilution has taken stays empty. */
    public static Optional<RunStart> named(Point point, DrawnGraph graph) {
        return point.parameters()
                .find(Parameter.START)
                .map(start -> on(start.places().stream()
                        .mapToInt(graph::siteAt)
                        .filter(site -> site >= 0)
                        .toArray()));
    }

    public int particles() {
        return particles;
    }

    public void apply(FiniteProcess process) {
        if (sites == null) {
            process.scatter(particles);
        } else {
            process.occupy(sites);
        }
    }

    /** Fills an empty copy. */
    void apply(Lanes lanes, int copy) {
        if (sites == null) {
            lanes.scatter(copy, particles);
            return;
        }
        for (int site : sites) {
            lanes.add(copy, site);
        }
    }
}
