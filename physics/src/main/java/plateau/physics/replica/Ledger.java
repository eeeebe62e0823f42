package plateau.physics.replica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import plateau.physics.codec.Binary;
import plateau.physics.stats.Tally;
import plateau.physics.stats.TimeBins;

/**
 * The tallies of all replicas of a point, in at most 128 bins. Immutable.
 *
 * <p>Replica r adds to row r mod 32, and the rows are cut in time. More replicas or more ticks only ever merge bins,
 * and sums are exact. So a ledger depends on which ticks it has counted, never on their blocks or their order.
 */
public final class Ledger {
    private static final int MOST_ROWS = 32;
    private static final int MOST_BINS = 128;

    private final Cursors cursors;
    private final List<TimeBins> rows;

    private Ledger(Cursors cursors, List<TimeBins> rows) {
        int level = levelFor(cursors.furthest(), cursors.replicas());
        this.cursors = cursors;
        this.rows = rows.stream().map(row -> row.coarsened(level)).toList();
    }

    public static Ledger empty(int replicas) {
        return new Ledger(Cursors.of(new long[0]), List.of()).withReplicas(replicas);
    }

    /** The level of the bins in time once a replica has run for so many ticks. */
    static int levelFor(long ticks, int replicas) {
        int rows = Math.max(1, Math.min(replicas, MOST_ROWS));
        return TimeBins.levelFor(ticks, Integer.highestOneBit(MOST_BINS / rows));
    }

    /** The most bins that a point with this budget ever has. */
    public static long mostBins(int replicas, long ticks) {
        return Math.min(MOST_BINS, Math.min(replicas, MOST_ROWS) * Math.min(ticks, MOST_BINS));
    }

    public int replicas() {
        return cursors.replicas();
    }

    /** The number of ticks of a replica that are counted. */
    public long cursor(int replica) {
        return cursors.get(replica);
    }

    /** Whether a block is the next one of its replica. A block that was seen before is not. */
    public boolean accepts(Block block) {
        return block.replica() >= 0
                && block.replica() < replicas()
                && block.from() == cursor(block.replica())
                && block.to() > block.from();
    }

    /** This ledger with a block that it {@link #accepts}. */
    public Ledger add(Block block) {
        if (!accepts(block)) {
            throw new IllegalArgumentException(
                    "replica " + block.replica() + " does not go on at tick " + block.from());
        }
        List<TimeBins> sum = new ArrayList<>(rows);
        int row = block.replica() % MOST_ROWS;
        sum.set(row, rows.get(row).plus(block.tallies()));
        return new Ledger(cursors.advanced(block.replica(), block.to()), sum);
    }

    /** This ledger with room for more replicas. */
    public Ledger withReplicas(int replicas) {
        if (replicas < replicas()) {
            throw new IllegalArgumentException("a ledger cannot forget replicas");
        }
        List<TimeBins> more = new ArrayList<>(rows);
        more.addAll(Collections.nCopies(Math.min(replicas, MOST_ROWS) - rows.size(), TimeBins.EMPTY));
        return new Ledger(Cursors.of(Arrays.copyOf(cursors.toArray(), replicas)), more);
    }

    Cursors cursors() {
        return cursors;
    }

    List<TimeBins> rows() {
        return rows;
    }

    Tally total() {
        return rows.stream().map(TimeBins::total).reduce(Tally.EMPTY, Tally::plus);
    }

    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            cursors.write(out);
            for (TimeBins row : rows) {
                row.write(out);
            }
        });
    }

    public static Ledger fromBytes(byte[] bytes) {
        return Binary.fromBytes(bytes, in -> {
            Cursors cursors = Cursors.read(in);
            List<TimeBins> rows = new ArrayList<>();
            while (rows.size() < Math.min(cursors.replicas(), MOST_ROWS)) {
                rows.add(TimeBins.read(in));
            }
            return new Ledger(cursors, rows);
        });
    }
}
