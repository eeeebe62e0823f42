package plateau.app.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.error.Refusal;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Sets the memory that a campaign's walkers need against the heap, before any of it is allocated. */
public final class MemoryGuard {
    /** The heap that the actors, the journal and the result files take. */
    private static final long FIXED_HEAP = 32L << 20;

    /** What Java takes besides: code, threads and room for garbage. */
    private static final long RUNTIME = 130L << 20;

    /** The share of the heap in which the collector keeps large arrays. */
    private static final double USABLE_SHARE = 0.85;

    /** The walkers of one point, which share its graph. */
    private record Demand(Point point, int replicas, long walker, long graph) {}

    /** The largest first. */
    private final List<Demand> demands = new ArrayList<>();

    private final Map<String, String> origins;

    MemoryGuard(ResolvedCampaign resolved) {
        origins = resolved.origins();
        for (Sweep sweep : resolved.campaign().sweeps()) {
            for (Point point : sweep.points()) {
                long walker = Measures.of(point).memory();
                demands.add(new Demand(
                        point, sweep.budget().replicas(), walker, point.graph().memory()));
            }
        }
        demands.sort(Comparator.comparingLong(demand -> -(demand.walker() + demand.graph())));
    }

    /** As many of the wanted threads as the heap has room for. Refuses a campaign if that is not even one. */
    public static int threads(ResolvedCampaign campaign, int wanted) {
        return new MemoryGuard(campaign).threads(wanted, Runtime.getRuntime().maxMemory());
    }

    int threads(int wanted, long heap) {
        int threads = wanted;
        while (threads > 0 && heapFor(threads) > heap) {
            threads--;
        }
        if (threads == 0 && wanted > 0) {
            throw refusal(heap);
        }
        return threads;
    }

    /** The memory of the whole process. */
    long processBytes(int threads) {
        return RUNTIME + liveBytes(threads);
    }

    private long heapFor(int threads) {
        return (long) ((double) liveBytes(threads) / USABLE_SHARE);
    }

    /** With the largest walkers all running at once. */
    private long liveBytes(int threads) {
        long bytes = FIXED_HEAP;
        int left = threads;
        for (int index = 0; index < demands.size() && left > 0; index++) {
            Demand demand = demands.get(index);
            int walkers = Math.min(left, demand.replicas());
            bytes += demand.graph() + walkers * demand.walker();
            left -= walkers;
        }
        return bytes;
    }

    private Refusal refusal(long heap) {
        Point point = demands.get(0).point();
        String sites = point.graph().sites().stream()
                .mapToObj(count -> ", with " + count + " sites,")
                .findAny()
                .orElse("");
        long gigabytes = (heapFor(1) >> 30) + 1;
        return Refusal.badInput(origins.getOrDefault(point.sweep(), "sweeps." + point.sweep()) + ": The point "
                + point.id() + sites + " needs "
                + RoughAmounts.bytes(heapFor(1)) + " of memory, and Java's limit here is " + RoughAmounts.bytes(heap)
                + ". Lower its size, or raise the limit with PLATEAU_JAVA_OPTS=-Xmx" + gigabytes + "g.");
    }
}
