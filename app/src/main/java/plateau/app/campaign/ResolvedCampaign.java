package plateau.app.campaign;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import plateau.app.error.Refusal;
import plateau.app.network.LabelStore;
import plateau.app.network.build.SiteLabels;
import plateau.physics.graph.Network;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/**
 * A campaign with everything that its file refers to.
 *
 * @param networks by digest
 * @param fileNames by digest, the last part of the path of a network's file
 * @param origins for each sweep's name, the file, line and key with which a message about it starts
 * @param notes lines for the user: what was read from network files, and warnings
 */
public record ResolvedCampaign(
        Campaign campaign,
        Map<String, Network> networks,
        Map<LabelStore.Owner, SiteLabels> labels,
        Map<String, String> fileNames,
        Map<String, String> origins,
        List<String> notes) {
    public ResolvedCampaign {
        networks = Map.copyOf(networks);
        labels = Map.copyOf(labels);
        fileNames = Map.copyOf(fileNames);
        origins = Map.copyOf(origins);
        notes = List.copyOf(notes);
    }

    /** A campaign file for a folder that holds the stored networks. It is refused unless it reads back as this campaign. */
    public String text() {
        String text = CampaignText.of(campaign);
        if (!CampaignReader.readText(text, networks).equals(campaign)) {
            throw Refusal.failure(
                    "This campaign would change if it were stored and read again, so it is not stored. That is a fault in Plateau; please report it with the campaign file.");
        }
        return text;
    }

    /**
     * The user's labels of the sites of a point's graph; empty unless it was read from a file. Where a results folder has
     * lost them, or never had them, they are "unlabelled:0" and so on.
     */
    public Optional<SiteLabels> labels(Point point) {
        return point.graph()
                .parameters()
                .find(Parameter.FILE)
                .map(network -> Objects.requireNonNullElseGet(
                        labels.get(new LabelStore.Owner(network.digest(), point.sweep(), network.name())),
                        () -> SiteLabels.of(network.sites(), site -> "unlabelled:" + site)));
    }

    /** The name of the file that a point's graph was read from; empty if there is none, or a results folder lacks it. */
    public Optional<String> fileName(Point point) {
        return point.graph().parameters().find(Parameter.FILE).map(network -> fileNames.get(network.digest()));
    }

    public Graphs graphs() {
        return new Graphs(digest -> Objects.requireNonNull(networks.get(digest), digest));
    }
}
