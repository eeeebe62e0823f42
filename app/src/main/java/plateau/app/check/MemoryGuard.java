package plateau.app.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import plateau.actors.api.HeapDemand;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.error.Refusal;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Sets the memory that a campaign's walkers need against the heap, before any of it is allocated. */
public final class MemoryGuard {

    /** What Java takes besides: code, threads and room for garbage. */
    private static final long RUNTIME = 130L << 20;

    private final HeapDemand demand;
    private final Map<String, String> origins;

    MemoryGuard(ResolvedCampaign resolved) {
        origins = resolved.origins();
        List<HeapDemand.Walkers> walkers = new ArrayList<>();
        for (Sweep sweep : resolved.campaign().sweeps()) {
            for (Point point : sweep.points()) {
                walkers.add(HeapDemand.Walkers.of(point, sweep.budget().replicas()));
            }
        }
        demand = new HeapDemand(walkers, 0);
    }

    /** As many of the wanted threads as the heap has room for. Refuses a campaign if that is not even one. */
    public static int threads(ResolvedCampaign campaign, int wanted) {
        return new MemoryGuard(campaign).threads(wanted, Runtime.getRuntime().maxMemory());
    }

    int threads(int wanted, long heap) {
        int threads = demand.threads(wanted, heap);
        if (threads == 0 && wanted > 0) {
            throw refusal(heap);
        }
        return threads;
    }

    /** The memory of the whole process. */
    long processBytes(int threads) {
        return RUNTIME + demand.liveBytes(threads);
    }

    private Refusal refusal(long heap) {
        Point point = demand.largest();
        String sites = point.graph().sites().stream()
                .mapToObj(count -> ", with " + count + " sites,")
                .findAny()
                .orElse("");
        long gigabytes = (demand.heap(1) >> 30) + 1;
        return Refusal.badInput(origins.getOrDefault(point.sweep(), "sweeps." + point.sweep()) + ": The point "
                + point.id() + sites + " needs "
                + RoughAmounts.bytes(demand.heap(1)) + " of memory, and Java's limit here is "
                + RoughAmounts.bytes(heap)
                + ". Lower its size, or raise the limit with PLATEAU_JAVA_OPTS=-Xmx" + gigabytes + "g.");
    }
}
