package plateau.physics.measure.draws;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plateau.physics.codec.Binary;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Walk;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Tally;
import plateau.physics.stats.TimeBins;

/** Runs all the replicas of one draw in turn, as one tick. It holds a graph only while that tick lasts. */
final class DrawWalk implements Walk {
    static final int MOST_ROWS = 32;
    static final int MOST_BINS = 128;

    private final Point point;
    private final Budget budget;
    private final Walks walks;
    private final long warmup;
    private final int level;
    private final Graphs shared;
    private final Consumer<List<TimeBins>> whenDone;

    /** The tallies so far. Replica r adds to row r mod 32. */
    private final List<TimeBins> rows = new ArrayList<>();

    private final Counters counters = new Counters();
    private Graphs graphs;
    private @Nullable Running running;
    private int replica;

    /** The ticks of the running replica that are complete; negative during its warm-up. */
    private long tick;

    private record Running(RandomStream random, Walk walk) {}

    DrawWalk(
            Point point,
            Budget budget,
            Walks walks,
            long warmup,
            boolean binsInTime,
            Graphs shared,
            Consumer<List<TimeBins>> whenDone) {
        this.point = point;
        this.budget = budget;
        this.shared = shared;
        this.whenDone = whenDone;
        graphs = shared.unshared();
        this.walks = walks;
        this.warmup = warmup;
        // Runs are only pooled, and need no bins in time.
        int bins = binsInTime ? Integer.highestOneBit(MOST_BINS / Math.min(budget.replicas(), MOST_ROWS)) : 1;
        level = TimeBins.levelFor(budget.ticks(), bins);
    }

    @Override
    public boolean advance(Effort effort) {
        for (; replica < budget.replicas(); replica++) {
            Walk walk = (running == null ? begin() : running).walk();
            while (tick < budget.ticks()) {
                if (effort.isSpent() || !walk.advance(effort)) {
                    return false;
                }
                effort.spend(1);
                afterTick();
            }
            running = null;
        }
        whenDone.accept(List.copyOf(rows));
        rows.clear();
        replica = 0;
        graphs = shared.unshared();
        return true;
    }

    private Running begin() {
        RandomStream random =
                point.stream("draw " + point.graph().parameters().get(Parameter.DRAW) + ", replica " + replica);
        running = new Running(random, walks.start(point, replica, graphs, random, counters));
        tick = -warmup;
        return running;
    }

    private void afterTick() {
        tick++;
        if (tick == 0) {
            counters.drain();
        } else if (tick > 0 && (tick % (1L << level) == 0 || tick == budget.ticks())) {
            counters.add(Channel.TICKS, 0, (tick - 1) % (1L << level) + 1);
            int row = replica % MOST_ROWS;
            if (row == rows.size()) {
                rows.add(new TimeBins(level, List.of()));
            }
            rows.set(row, rows.get(row).plus(tick - 1, counters.drain()));
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeBoolean(running != null);
        if (running != null) {
            out.writeInt(replica);
            out.writeLong(tick);
            out.writeInt(rows.size());
            for (TimeBins row : rows) {
                row.write(out);
            }
            counters.tally().write(out);
            running.random().save(out);
            running.walk().save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        if (in.readBoolean()) {
            replica = Binary.readCount(in, budget.replicas());
            Running restored = begin();
            tick = in.readLong();
            for (int left = Binary.readCount(in, MOST_ROWS); left > 0; left--) {
                rows.add(TimeBins.read(in));
            }
            counters.add(Tally.read(in));
            restored.random().restore(in);
            restored.walk().restore(in);
        }
    }
}
