package plateau.app.campaign;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import plateau.app.error.Refusal;
import plateau.physics.graph.Network;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Graphs;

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

    /** A campaign file for a folder that holds the stored networks. It is refused unless it reads back as this campaign. */
    public String text() {
        String text = CampaignText.of(campaign);
        if (!CampaignReader.readText(text, networks).equals(campaign)) {
            throw Refusal.failure(
                    "This campaign would change if it were stored and read again, so it is not stored. That is a fault in Plateau; please report it with the campaign file.");
        }
        return text;
    }

    public Graphs graphs() {
        return new Graphs(digest -> Objects.requireNonNull(networks.get(digest), digest));
    }
}
