package plateau.app.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.network.build.SiteLabels;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** The labels and degrees of the sites of the points that have {@code activity} or snapshots. It keeps no other network in memory. */
public final class SiteLists {
    /** Enough for every graph that is not read from a file. */
    public static final SiteLists NONE = new SiteLists(Map.of(), Map.of(), Map.of());

    private final Graphs graphs;
    private final Map<String, SiteLabels> labelsByPoint;
    private final Map<String, String> filesBySweep;

    private SiteLists(
            Map<String, Network> networks, Map<String, SiteLabels> labelsByPoint, Map<String, String> filesBySweep) {
        this.filesBySweep = filesBySweep;
        graphs = new Graphs(digest -> Objects.requireNonNull(networks.get(digest), digest));
        this.labelsByPoint = labelsByPoint;
    }

    public static SiteLists of(ResolvedCampaign resolved) {
        List<Point> points = resolved.campaign().sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .filter(point -> point.parameters().get(Parameter.ACTIVITY)
                        || Measures.declaration(point).isOneRun())
                .toList();
        Map<String, Network> networks = new HashMap<>();
        Map<String, SiteLabels> labels = new HashMap<>();
        for (Point point : points) {
            point.graph()
                    .networkDigest()
                    .ifPresent(digest -> networks.computeIfAbsent(digest, resolved.networks()::get));
            resolved.labels(point).ifPresent(known -> labels.put(point.id(), known));
        }
        Map<String, String> files = new HashMap<>();
        for (Sweep sweep : resolved.campaign().sweeps()) {
            resolved.fileName(sweep.points().get(0)).ifPresent(name -> files.put(sweep.name(), name));
        }
        return new SiteLists(networks, labels, files);
    }

    /** The name of the file that a sweep's first network was read from, if that is known. */
    Optional<String> fileName(String sweep) {
        return Optional.ofNullable(filesBySweep.get(sweep));
    }

    DrawnGraph drawn(Point point) {
        return graphs.drawn(point);
    }

    /** The label of each place, as {@link SiteList#label} gives it. */
    public IntFunction<String> labels(Point point) {
        SiteLabels labels = labelsByPoint.get(point.id());
        return labels == null ? Integer::toString : labels::get;
    }

    /** A random graph may have to be drawn again for this. */
    public SiteList of(Point point) {
        return new SiteList(graphs.drawn(point), labels(point));
    }
}
