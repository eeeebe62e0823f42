package plateau.physics.replica;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Sums;

/**
 * Decides how far the replicas of a point go, from its ledger alone.
 *
 * <p>With a {@code precision}, all replicas meet at milestones (32, 40, 48, 56, 64, 80, … ticks), and the point stops at
 * the first where it is precise enough. Milestones do not depend on the cap, so every run stops at the same place.
 * A smaller precision stops at no earlier one, so a stored point can simply go on.
 */
public final class Schedule {
    private static final long FIRST_MILESTONE = 32;
    private static final int MILESTONES_PER_DOUBLING = 4;
    private static final int DIGEST_BYTES = 8;

    private Schedule() {}

    /** The tick that every replica must reach next; empty once the point is complete. */
    public static OptionalLong target(Point point, Budget budget, Ledger ledger) {
        Cursors cursors = ledger.cursors();
        if (cursors.allAt(budget.ticks())) {
            return OptionalLong.empty();
        }
        if (budget.precision().isEmpty()) {
            return OptionalLong.of(budget.ticks());
        }
        long milestone = milestoneFrom(cursors.furthest());
        if (cursors.allAt(milestone)) {
            if (new Analysis(point, budget, ledger).mayStop()) {
                return OptionalLong.empty();
            }
            milestone = milestoneFrom(milestone + 1);
        }
        return OptionalLong.of(Math.min(milestone, budget.ticks()));
    }

    /** The first milestone that is not before the tick. */
    private static long milestoneFrom(long tick) {
        long least = Math.max(tick, FIRST_MILESTONE);
        long spacing = Long.highestOneBit(least) / MILESTONES_PER_DOUBLING;
        return (least + spacing - 1) / spacing * spacing;
    }

    /** Whether a stored ledger is still what the point would tally. If not, it must be cleared. */
    public static boolean reusable(Point point, Ledger ledger) {
        return Measures.of(point).canContinue(() -> Sums.of(ledger.total()));
    }

    /**
     * The name of a point's stored state. More replicas reach a precision at an earlier milestone than the stored ones
     * have passed, so each number of replicas then has a state of its own. A finished draw keeps only its
     * results, so the same holds for each length of a draw. */
    public static String storageKey(Point point, Budget budget) {
        if (point.graph().draws() > 1) {
            return storageStem(point) + "_draws"
                    + point.parameters().set().stream()
                            .filter(each -> each.growth() == Parameter.Growth.RISING)
                            .map(each -> "_" + each.key() + point.text(each))
                            .collect(Collectors.joining());
        }
        return budget.precision().isPresent() ? storageStem(point) + "_r" + budget.replicas() : storageStem(point);
    }

    /**
     * The part of a storage key that does not depend on the budget. Tallies are indexed by the place in {@code times}, and
     * the runs behind them are over. So once a sweep has gained times, each list of them has a state of its own, as for snapshots.
     */
    public static String storageStem(Point point) {
        List<Double> times = point.parameters().get(Parameter.TIMES_ADDED)
                ? point.parameters().get(Parameter.TIMES)
                : point.parameters().find(Parameter.SNAPSHOT_TIMES).orElse(List.of());
        if (times.isEmpty()) {
            return point.id();
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * times.size());
        times.forEach(bytes::putDouble);
        return point.id() + "_t"
                + HexFormat.of().formatHex(RandomStream.sha256().digest(bytes.array()), 0, DIGEST_BYTES);
    }
}
