package plateau.app.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.actors.CampaignRun;
import plateau.actors.api.HeapDemand;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.error.Refusal;
import plateau.app.text.Amounts;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Sets the memory that a campaign's points and walkers need against the heap, before any of it is allocated. */
public final class MemoryGuard {

    /** What Java takes besides: code, threads and room for garbage. */
    private static final long RUNTIME = 130L << 20;

    /** Below this it matters too little which kernel a stored point has to read its checkpoints for that. */
    private static final long SMALL_WALKER = 1 << 20;

    /** The points of a search hold about as much as this many of its largest. */
    private static final long POINTS_OF_A_SEARCH = 16;

    private final HeapDemand demand;
    private final Map<String, String> origins;

    private long pointBytes;
    private int points;

    MemoryGuard(ResolvedCampaign resolved) {
        this(resolved, Optional.empty());
    }

    private MemoryGuard(ResolvedCampaign resolved, Optional<Path> state) {
        origins = resolved.origins();
        List<HeapDemand.Walkers> all = new ArrayList<>();
        for (Sweep sweep : resolved.campaign().sweeps()) {
            for (Point point : sweep.points()) {
                Budget budget = sweep.budget();
                HeapDemand.Walkers walkers = HeapDemand.Walkers.of(point, budget.replicas());
                if (state.isPresent() && walkers.each() > SMALL_WALKER) {
                    walkers =
                            HeapDemand.Walkers.of(CampaignRun.asStored(point, budget, state.get()), budget.replicas());
                }
                all.add(walkers);
                pointBytes += HeapDemand.ofPoint(point, budget)
                        * (Measures.declaration(point).isSearch() ? POINTS_OF_A_SEARCH : 1);
                points++;
            }
        }
        demand = new HeapDemand(all, pointBytes);
    }

    /** As many of the wanted threads as the heap has room for. Refuses a campaign if that is not even one. */
    public static int threads(ResolvedCampaign campaign, Path state, int wanted) {
        return new MemoryGuard(campaign, Optional.of(state))
                .threads(wanted, Runtime.getRuntime().maxMemory());
    }

    int threads(int wanted, long heap) {
        int least = Math.min(wanted, 1);
        if (demand.heap(least) > heap) {
            throw refusal(least, heap);
        }
        return demand.threads(wanted, heap);
    }

    /** The memory of the whole process. Results are replaced all the time, so the heap grows well past what they need. */
    long processBytes(int threads) {
        return RUNTIME + demand.liveBytes(threads) + pointBytes * 2 / 3;
    }

    private Refusal refusal(int threads, long heap) {
        String limit = RoughAmounts.bytes(demand.heap(threads)) + " of memory, and Java's limit here is "
                + RoughAmounts.bytes(heap);
        String raise = ", or raise the limit with PLATEAU_JAVA_OPTS=-Xmx" + ((demand.heap(threads) >> 30) + 1) + "g.";
        if (pointBytes >= demand.liveBytes(threads) - demand.liveBytes(0) && (points > 1 || threads == 0)) {
            return Refusal.badInput("The campaign, with the tallies of its " + Amounts.count(points, "point")
                    + ", needs " + limit + ". Split it into several" + raise);
        }
        Point point = demand.largest();
        String sites = point.graph().sites().stream()
                .mapToObj(count -> ", with " + count + " sites,")
                .findAny()
                .orElse("");
        return Refusal.badInput(origins.getOrDefault(point.sweep(), "sweeps." + point.sweep()) + ": The point "
                + point.id() + sites + " needs " + limit + ". Lower its size" + raise);
    }
}
