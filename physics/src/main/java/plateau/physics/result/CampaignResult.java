package plateau.physics.result;

import java.util.List;
import plateau.physics.plan.Campaign;

/**
 * Everything known about a campaign.
 *
 * @param sweeps one for each sweep of the campaign, in its order
 */
public record CampaignResult(Campaign campaign, List<SweepResult> sweeps) {
    public CampaignResult {
        sweeps = List.copyOf(sweeps);
    }
}
