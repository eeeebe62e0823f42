package plateau.physics.kernel.conserved;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;

/**
 * A particle that jumped is linked to the one that it landed beside, its parent, until either moves. Links have no
 * effect on the dynamics. At high degree they cause nearly all rejections, so counting them removes most noise.
 */
final class Links implements Fieldwise {
    static final int BYTES_PER_PARTICLE = 16;

    private final int[] parent;
    private final int[] children;

    /** The number of the move that brought each particle to its site. A link stands if the parent came earlier. */
    private final long[] arrival;

    private long moves;
    private int count;

    Links(int particles) {
        parent = new int[particles];
        children = new int[particles];
        arrival = new long[particles];
    }

    int count() {
        return count;
    }

    /** Notes that a particle jumped to a site beside the source. */
    void jump(int mover, int source) {
        int hadParent = hasParent(mover);
        children[parent[mover]] -= hadParent;
        int lost = hadParent + children[mover];
        children[mover] = 0;
        int gained = mover == source ? 0 : 1;
        children[source] += gained;
        parent[mover] = source;
        arrival[mover] = ++moves;
        count += gained - lost;
    }

    /** The number of links between two particles: 0 or 1. */
    int between(int particle, int other) {
        return isChild(particle, other) | isChild(other, particle);
    }

    private int hasParent(int particle) {
        return (int) ((arrival[parent[particle]] - arrival[particle]) >>> 63);
    }

    private int isChild(int particle, int other) {
        return (((parent[particle] ^ other) - 1) >>> 31) & hasParent(particle);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        moves = state.of(moves);
        state.array(parent, parent.length);
        state.array(arrival, arrival.length);
        if (state.isRestoring()) {
            Arrays.fill(children, 0);
            count = 0;
            for (int particle = 0; particle < parent.length; particle++) {
                children[parent[particle]] += hasParent(particle);
                count += hasParent(particle);
            }
        }
    }
}
