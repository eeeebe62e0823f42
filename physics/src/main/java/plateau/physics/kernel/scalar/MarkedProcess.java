package plateau.physics.kernel.scalar;

import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;

/**
 * Two copies of the contact process on the same random events: one that started full, and inside it one that started from
 * a single particle. The particles of the second are marked. Once all are, the copies are equal and the start is forgotten.
 */
public final class MarkedProcess implements Fieldwise {
    private final FiniteProcess process;
    private final BitSet marks = new BitSet();
    private int marked;
    private double clock;
    private long contacts;

    public MarkedProcess(FiniteProcess process) {
        this.process = process;
    }

    /** Fills the graph, and marks one particle. */
    public void start() {
        process.scatter(process.graph.sites());
        marks.clear();
        clock = 0;
        contacts = 0;
        markOne();
    }

    /** Marks a random particle, when none is marked. */
    public void markOne() {
        marks.set(process.sites()[process.random.below(process.count())]);
        marked = 1;
    }

    public int marked() {
        return marked;
    }

    public int unmarked() {
        return process.count() - marked;
    }

    /** How often a particle has tried to fill a site that holds one of the other kind. */
    public long contacts() {
        return contacts;
    }

    /** Runs for one unit of time, on the mean clock. Returns false if it paused before the end. */
    public boolean advance(Effort effort) {
        while (clock < 1 && process.count() > 0) {
            if (effort.take(1) == 0) {
                return false;
            }
            clock += 1 / process.rate();
            attempt();
        }
        clock = Math.max(0, clock - 1);
        return true;
    }

    private void attempt() {
        int before = process.count();
        process.attempt();
        boolean byMarked = marks.get(process.source);
        if (process.count() < before) {
            marks.clear(process.source);
            marked -= byMarked ? 1 : 0;
        } else if (byMarked != marks.get(process.target)) {
            contacts += process.count() == before ? 1 : 0;
            if (byMarked) {
                marks.set(process.target);
                marked++;
            }
        }
    }

    /** Whether at most so many edges lead from a particle of one kind to one of the other. */
    public boolean kindsAreWithin(int edges) {
        boolean fewerMarked = marked <= unmarked();
        return reachesOtherKind(fewerMarked, edges) || reachesOtherKind(!fewerMarked, edges);
    }

    private boolean reachesOtherKind(boolean fromMarked, int edges) {
        BitSet seen = new BitSet();
        int[] front = IntStream.of(process.sites())
                .filter(site -> marks.get(site) == fromMarked)
                .toArray();
        IntStream.of(front).forEach(seen::set);
        for (int distance = 1; distance <= edges; distance++) {
            IntStream.Builder next = IntStream.builder();
            for (int site : front) {
                for (int direction = 0; direction < process.graph.degree(site); direction++) {
                    int neighbour = process.graph.neighbour(site, direction);
                    if (!seen.get(neighbour)) {
                        if (process.occupied[neighbour] != 0) {
                            return true;
                        }
                        seen.set(neighbour);
                        next.add(neighbour);
                    }
                }
            }
            front = next.build().toArray();
        }
        return false;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        clock = state.of(clock);
        contacts = state.of(contacts);
        int[] sites = state.counted(marks.stream().toArray(), process.graph.sites());
        marked = sites.length;
        marks.clear();
        IntStream.of(sites).forEach(marks::set);
        state.parts(process);
    }
}
