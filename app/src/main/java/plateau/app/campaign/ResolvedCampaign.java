package plateau.app.campaign;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import plateau.physics.graph.Graphs;
import plateau.physics.graph.Network;
import plateau.physics.plan.Campaign;

/**
 * A campaign with everything that its file refers to.
 *
 * @param networks by digest
 * @param origins for each sweep's name, the file, line and key with which a message about it starts
 * @param notes lines for the user: what was read from edge lists, and warnings
 */
public record ResolvedCampaign(
        Campaign campaign, Map<String, Network> networks, Map<String, String> origins, List<String> notes) {
    public ResolvedCampaign {
        networks = Map.copyOf(networks);
        origins = Map.copyOf(origins);
        notes = List.copyOf(notes);
    }

    /** A campaign file that reads back as this campaign, in a folder that holds its stored networks. */
    public String text() {
        return CampaignText.of(campaign);
    }

    public Graphs graphs() {
        return new Graphs(digest -> Objects.requireNonNull(networks.get(digest), digest));
    }
}
