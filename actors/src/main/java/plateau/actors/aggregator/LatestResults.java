package plateau.actors.aggregator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Sweep;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;
import plateau.physics.result.SweepResult;
import plateau.physics.search.Search;

/** The latest results of a campaign. Aggregators write them, and any thread may read them. */
public final class LatestResults {
    static final PointResult NOTHING = new PointResult(List.of(), List.of(Flag.PARTIAL), Optional.empty());

    private Campaign campaign;
    private final Map<String, SweepResult> sweeps = new HashMap<>();
    private final Map<String, Double> progress = new ConcurrentHashMap<>();
    private @Nullable CampaignResult assembled;

    public LatestResults(Campaign campaign) {
        reset(campaign);
    }

    /** Shows a campaign without results. */
    public synchronized void reset(Campaign planned) {
        campaign = planned;
        planned.sweeps().forEach(sweep -> sweeps.put(sweep.name(), blank(sweep)));
        progress.clear();
        assembled = null;
    }

    /** The same object for as long as nothing is posted. */
    public synchronized CampaignResult result() {
        if (assembled == null) {
            assembled = new CampaignResult(
                    campaign,
                    campaign.sweeps().stream()
                            .map(sweep -> sweeps.get(sweep.name()))
                            .toList());
        }
        return assembled;
    }

    /** The points and searches whose latest result has the flag. */
    public List<SweepResult.Entry> flagged(Flag flag) {
        return result().sweeps().stream()
                .flatMap(sweep -> sweep.searchesAndPoints().stream())
                .filter(entry -> entry.result().flags().contains(flag))
                .toList();
    }

    /** The share of a point's work that is journaled. It is fresher than the point's result. */
    public double progress(PointPlan plan) {
        return progress.getOrDefault(plan.key(), 0.0);
    }

    void post(PointPlan plan, double share) {
        progress.merge(plan.key(), share, Math::max);
    }

    synchronized void post(SweepResult result) {
        sweeps.put(result.sweep().name(), result);
        assembled = null;
    }

    static SweepResult blank(Sweep sweep) {
        List<SearchResult> searches =
                Search.of(sweep).stream().map(Search::begun).toList();
        if (!searches.isEmpty()) {
            return new SweepResult(sweep, List.of(), Search.results(searches), searches);
        }
        List<SweepResult.Entry> entries = sweep.points().stream()
                .map(point -> new SweepResult.Entry(point, NOTHING, 0))
                .toList();
        return new SweepResult(sweep, entries, List.of());
    }
}
