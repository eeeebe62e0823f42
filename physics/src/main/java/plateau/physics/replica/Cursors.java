package plateau.physics.replica;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;

/** How many ticks of each replica are counted. Immutable; a change copies one page, not all replicas. */
final class Cursors {
    private static final int PAGE = 256;
    private static final int MOST_REPLICAS = 1 << 24;

    private final int replicas;
    private final long[][] pages;
    private final long furthest;
    private final long sum;

    private Cursors(int replicas, long[][] pages, long furthest, long sum) {
        this.replicas = replicas;
        this.pages = pages;
        this.furthest = furthest;
        this.sum = sum;
    }

    static Cursors of(long[] cursors) {
        long[][] pages = new long[(cursors.length + PAGE - 1) / PAGE][];
        Arrays.setAll(
                pages, page -> Arrays.copyOfRange(cursors, page * PAGE, Math.min(cursors.length, (page + 1) * PAGE)));
        return new Cursors(
                cursors.length,
                pages,
                Arrays.stream(cursors).max().orElse(0),
                Arrays.stream(cursors).sum());
    }

    int replicas() {
        return replicas;
    }

    long get(int replica) {
        return pages[replica / PAGE][replica % PAGE];
    }

    long furthest() {
        return furthest;
    }

    boolean allAt(long tick) {
        return furthest == tick && sum == tick * replicas;
    }

    Cursors advanced(int replica, long tick) {
        long[][] changed = pages.clone();
        changed[replica / PAGE] = pages[replica / PAGE].clone();
        changed[replica / PAGE][replica % PAGE] = tick;
        return new Cursors(replicas, changed, Math.max(furthest, tick), sum + tick - get(replica));
    }

    long[] toArray() {
        return Arrays.stream(pages).flatMapToLong(Arrays::stream).toArray();
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(replicas);
        Binary.writeLongs(out, toArray(), replicas);
    }

    static Cursors read(DataInput in) throws IOException {
        long[] cursors = new long[Binary.readCount(in, MOST_REPLICAS)];
        Binary.readLongs(in, cursors, cursors.length);
        return of(cursors);
    }
}
