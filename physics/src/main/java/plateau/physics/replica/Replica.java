package plateau.physics.replica;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.draws.Walks;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;
import plateau.physics.stats.TimeBins;

/**
 * One independent run of a point. It advances in slices, can be saved after any of them, and hands over its tallies
 * in blocks. Where slices, checkpoints and blocks fall has no effect on what it computes.
 */
public final class Replica {
    private static final long STEPS_PER_SLICE = 1 << 22;

    private final int index;
    private final int replicas;
    private final String identity;
    private final Measurement measurement;
    private final RandomStream random;
    private final Counters counters = new Counters();
    private final Walk walk;

    /** The ticks that are complete; negative during the warm-up. */
    private long tick;

    private boolean insideTick;

    /** The ticks that have left the counters for the bins. Never ahead of {@link #tick}. */
    private long binned;

    /** The ticks that the ledger has, or that were handed over for it. */
    private long delivered;

    private TimeBins all = TimeBins.EMPTY;
    private TimeBins undelivered = TimeBins.EMPTY;

    private Replica(Point point, int index, int replicas, Graphs graphs) {
        this.index = index;
        this.replicas = replicas;
        measurement = Measures.of(point);
        identity = String.join(
                " ", measurement.kernel(), RandomStream.GENERATOR, point.seed() + "/" + point.id() + "/" + index);
        random = point.stream("replica " + index);
        walk = new Walks(Measures::of).start(point, index, graphs, random, counters);
        tick = -measurement.warmupTicks();
        binned = tick;
    }

    public static Replica start(Point point, int index, int replicas, Graphs graphs) {
        return new Replica(point, index, replicas, graphs);
    }

    /**
     * Goes on from what {@link #save} wrote, or starts afresh if the point would no longer tally what it holds.
     *
     * @throws IOException also if the state belongs to another replica, kernel version or generator
     */
    public static Replica restore(Point point, int index, int replicas, Graphs graphs, InputStream stream)
            throws IOException {
        Replica replica = start(point, index, replicas, graphs);
        DataInputStream in = new DataInputStream(stream);
        String stored = in.readUTF();
        if (!stored.equals(replica.identity)) {
            throw new IOException("the checkpoint is of \"" + stored + "\", not of \"" + replica.identity + "\"");
        }
        replica.tick = in.readLong();
        replica.insideTick = in.readBoolean();
        replica.binned = in.readLong();
        replica.delivered = Math.max(0, replica.binned);
        replica.all = TimeBins.read(in);
        Tally unbinned = Tally.read(in);
        replica.counters.add(unbinned);
        replica.random.restore(in);
        replica.walk.restore(in);
        boolean usable = replica.measurement.canContinue(
                () -> Sums.of(replica.all.total().plus(unbinned)));
        return usable ? replica : start(point, index, replicas, graphs);
    }

    /** Writes the whole state, with all tallies since the start. */
    public void save(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeUTF(identity);
        out.writeLong(tick);
        out.writeBoolean(insideTick);
        out.writeLong(binned);
        all.write(out);
        counters.tally().write(out);
        random.save(out);
        walk.save(out);
        out.flush();
    }

    /**
     * Makes the next block begin at the ledger's cursor. A replica that is behind the cursor recomputes the gap, and one
     * whose ledger is empty hands over everything again.
     *
     * @return false if the cursor lies inside tallies that can no longer be split; the ledger must then be cleared
     */
    public boolean continueFrom(long cursor) {
        boolean notYetPassed = cursor == binned || cursor > tick || (cursor == tick && !insideTick);
        if (cursor > 0 && !notYetPassed) {
            return false;
        }
        delivered = cursor;
        undelivered = cursor == 0 ? all : TimeBins.EMPTY;
        return true;
    }

    /** Works for one slice, of some tens of milliseconds, but not past the target. Returns the steps done. */
    public long advance(long target) {
        return advance(target, STEPS_PER_SLICE);
    }

    /** Works for about so many steps. */
    public long advance(long target, long steps) {
        Effort effort = new Effort(steps);
        // A slice ends between ticks where it can, so that all it did can go into the next block.
        while (!reached(target) && effort.left() > steps / 2) {
            long stop = nextStop(target);
            while ((insideTick || tick < stop) && effort.left() > steps / 2) {
                insideTick = !walk.advance(effort);
                if (insideTick) {
                    return steps - effort.left();
                }
                effort.spend(1);
                tick++;
            }
            emptyCounters();
        }
        return steps - effort.left();
    }

    /** The next tick at which the counters must be emptied: the end of the warm-up, of a bin, or of a block. */
    private long nextStop(long target) {
        if (binned < 0) {
            return 0;
        }
        int level = Ledger.levelFor(binned + 1, replicas);
        long endOfBin = ((binned >> level) + 1) << level;
        return Math.min(Math.min(target, endOfBin), binned < delivered ? delivered : Long.MAX_VALUE);
    }

    private void emptyCounters() {
        counters.add(Channel.TICKS, 0, tick - binned);
        Tally tally = counters.drain();
        if (binned >= 0) {
            int level = Ledger.levelFor(tick, replicas);
            all = all.coarsened(level).plus(binned, tally);
            if (binned >= delivered) {
                undelivered = undelivered.coarsened(level).plus(binned, tally);
            }
        }
        binned = tick;
    }

    /** Whether all ticks up to the target are tallied. */
    public boolean reached(long target) {
        return binned >= target;
    }

    /** The ticks done, those of the warm-up included. */
    public double position() {
        return (double) (tick + measurement.warmupTicks());
    }

    /** What was tallied since the last block, if anything. */
    public Optional<Block> takeBlock() {
        if (binned <= delivered) {
            return Optional.empty();
        }
        Block block = new Block(index, delivered, binned, undelivered);
        delivered = binned;
        undelivered = TimeBins.EMPTY;
        return Optional.of(block);
    }
}
