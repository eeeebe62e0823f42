package plateau.actors.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.replica.Ledger;

/** The heap that a process needs for its walkers. The coordinator and the workers both go by it. */
public final class HeapDemand {
    /** What the actors, the journal or the cluster, and the result files take. */
    private static final long FIXED = 32L << 20;

    /** The share of the heap in which the collector keeps large arrays. */
    private static final double USABLE_SHARE = 0.85;

    private static final long PER_POINT = 9 << 10;
    private static final long PER_REPLICA = 120;
    private static final long PER_BIN = 40;

    /** A histogram or a series, with its errors and its theory, takes as much as this many bins. */
    private static final long BINS_PER_CURVE = 25;

    /** The largest first. */
    private final List<Walkers> points;

    private final long other;

    /** The walkers of one point, which share its graph. */
    public record Walkers(Point point, int replicas, long each, long graph) {
        public static Walkers of(Point point, int replicas) {
            Measurement measurement = Measures.of(point);
            // A replica holds all its bins, and again those that it has not handed over.
            long tallies =
                    2 * measurement.tallyBytes() * Math.max(4, Ledger.mostBins(replicas, Long.MAX_VALUE) / replicas);
            return new Walkers(
                    point,
                    replicas,
                    measurement.memory() + tallies,
                    point.graph().memory());
        }
    }

    /** The demand of a process that may run any of these points, and holds so many other bytes. */
    public HeapDemand(Collection<Walkers> points, long other) {
        this.points = points.stream()
                .sorted(Comparator.comparingLong(point -> -(point.each() + point.graph())))
                .toList();
        this.other = other;
    }

    /** What a coordinator holds for a point throughout: its actor, its schedule, its ledger and its results. */
    public static long ofPoint(Point point, Budget budget) {
        long bins = Ledger.mostBins(budget.replicas(), budget.ticks());
        return PER_POINT
                + PER_REPLICA * budget.replicas()
                + (bins + BINS_PER_CURVE) * (Measures.of(point).tallyBytes() + PER_BIN);
    }

    /** As many of the wanted threads as a heap has room for; perhaps none. */
    public int threads(int wanted, long heap) {
        int fit = 0;
        for (int step = Integer.highestOneBit(wanted); step > 0; step /= 2) {
            fit += fit + step <= wanted && heap(fit + step) <= heap ? step : 0;
        }
        return fit;
    }

    public Point largest() {
        return points.get(0).point();
    }

    public long heap(int threads) {
        return (long) ((double) liveBytes(threads) / USABLE_SHARE);
    }

    /** With the largest walkers all running at once. */
    public long liveBytes(int threads) {
        long bytes = FIXED + other;
        int left = threads;
        for (int index = 0; index < points.size() && left > 0; index++) {
            Walkers point = points.get(index);
            int walkers = Math.min(left, point.replicas());
            bytes += point.graph() + walkers * point.each();
            left -= walkers;
        }
        return bytes;
    }
}
