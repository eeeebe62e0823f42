package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Resumable;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.random.RandomStream;

/**
 * The conserved contact process, at O(1) an attempt. An attempt picks a particle and one of its neighbouring sites. If
 * that is empty, a particle drawn afresh jumps there.
 *
 * <p>The one that jumped is <em>linked</em> to the one that it landed beside, its parent, until either moves. Links have
 * no effect on the dynamics. At high degree they cause nearly all rejections, so counting them removes most noise.
 */
public final class ConservedContactProcess implements Resumable {
    private final KeyedGraph graph;
    private final int particles;
    private final RandomStream random;
    private final SiteSet sites;
    private final int[] parent;
    private final int[] children;

    /** The number of the move that brought each particle to its site. A link stands if the parent came earlier. */
    private final long[] arrival;

    private long moves;
    private int links;

    /**
     * What some attempts met.
     *
     * @param linkedRejections those by a particle that is linked to the one picked
     * @param links the number of links, summed over the attempts
     * @param linksAtRejections the same, over the rejected ones
     */
    public record Outcome(long rejections, long linkedRejections, long links, long linksAtRejections) {
        public static final Outcome NONE = new Outcome(0, 0, 0, 0);

        public Outcome plus(Outcome other) {
            return new Outcome(
                    rejections + other.rejections,
                    linkedRejections + other.linkedRejections,
                    links + other.links,
                    linksAtRejections + other.linksAtRejections);
        }
    }

    public ConservedContactProcess(KeyedGraph graph, int particles, RandomStream random) {
        this.graph = graph;
        this.particles = particles;
        this.random = random;
        sites = new SiteSet(particles);
        parent = new int[particles];
        children = new int[particles];
        arrival = new long[particles];
    }

    public static long memory(int particles) {
        return SiteSet.memory(particles) + 16L * particles;
    }

    /** Places the particles that are not yet on the graph. Returns false if it paused before the last. */
    public boolean populate(Effort effort) {
        while (sites.count() < particles) {
            if (effort.isSpent()) {
                return false;
            }
            long site = sites.count() == 0 ? 0 : sites.site(sites.count() - 1);
            while (sites.occupant(site) != SiteSet.NOBODY) {
                site = graph.nextStart(site, random);
                effort.spend(1);
            }
            sites.add(site);
        }
        return true;
    }

    public Outcome attempt(int attempts) {
        long rejections = 0;
        long linkedRejections = 0;
        long linkSum = 0;
        long linksAtRejections = 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            long bits = random.bits();
            int source = RandomStream.scale(bits, particles);
            int direction = RandomStream.scale(RandomStream.remainder(bits, particles), graph.degree());
            long target = graph.neighbour(sites.site(source), direction);
            int occupant = sites.occupant(target);
            linkSum += links;
            if (occupant == SiteSet.NOBODY) {
                jump(random.below(particles), source, target);
            } else {
                rejections++;
                linkedRejections += isChild(source, occupant) | isChild(occupant, source);
                linksAtRejections += links;
            }
        }
        return new Outcome(rejections, linkedRejections, linkSum, linksAtRejections);
    }

    private void jump(int mover, int source, long target) {
        sites.move(mover, target);
        int hadParent = hasParent(mover);
        children[parent[mover]] -= hadParent;
        int lost = hadParent + children[mover];
        children[mover] = 0;
        int gained = mover == source ? 0 : 1;
        children[source] += gained;
        parent[mover] = source;
        arrival[mover] = ++moves;
        links += gained - lost;
    }

    /** 1 if the link to the particle's parent stands, else 0. */
    private int hasParent(int particle) {
        return (int) ((arrival[parent[particle]] - arrival[particle]) >>> 63);
    }

    /** 1 if the first particle is linked to the second as its child, else 0. */
    private int isChild(int particle, int other) {
        return (((parent[particle] ^ other) - 1) >>> 31) & hasParent(particle);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        sites.save(out);
        out.writeLong(moves);
        Binary.writeInts(out, parent, particles);
        Binary.writeLongs(out, arrival, particles);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sites.restore(in);
        moves = in.readLong();
        Binary.readInts(in, parent, particles);
        Binary.readLongs(in, arrival, particles);
        Arrays.fill(children, 0);
        links = 0;
        for (int particle = 0; particle < particles; particle++) {
            children[parent[particle]] += hasParent(particle);
            links += hasParent(particle);
        }
    }
}
