package plateau.physics.kernel.conserved;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.unbounded.SiteSet;
import plateau.physics.random.RandomStream;

/**
 * The conserved contact process, at O(1) an attempt. An attempt picks a particle and one of its neighbouring sites. If
 * that is empty, a particle drawn afresh jumps there.
 */
public final class ConservedContactProcess implements ConservedProcess, Fieldwise {
    private final KeyedGraph graph;
    private final int particles;
    private final RandomStream random;
    private final SiteSet sites;
    private final boolean linked;
    private final Links links;

    /** A process without particles, which keeps {@link Links} if it is to be linked. */
    public ConservedContactProcess(KeyedGraph graph, int particles, boolean linked, RandomStream random) {
        this.linked = linked;
        this.graph = graph;
        this.particles = particles;
        this.random = random;
        sites = new SiteSet(particles);
        links = new Links(linked ? particles : 0);
    }

    public static long memory(int particles) {
        return SiteSet.memory(particles) + (long) Links.BYTES_PER_PARTICLE * particles;
    }

    @Override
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

    /** Places the next particle on an empty site, in a process without links. */
    public void add(long site) {
        sites.add(site);
    }

    @Override
    public Outcome attempt(int attempts) {
        return linked ? attemptLinked(attempts) : attemptPlain(attempts);
    }

    /** At low degree, whether an attempt succeeds is unpredictable, so this loop does not branch on it. */
    private Outcome attemptPlain(int attempts) {
        long jumps = 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            long bits = random.bits();
            jumps += sites.moveIfEmpty(random.below(particles), target(RandomStream.scale(bits, particles), bits));
        }
        return new Outcome(attempts - jumps, 0, 0, 0);
    }

    private Outcome attemptLinked(int attempts) {
        long rejections = 0;
        long linkedRejections = 0;
        long linkSum = 0;
        long linksAtRejections = 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            long bits = random.bits();
            int source = RandomStream.scale(bits, particles);
            long target = target(source, bits);
            int occupant = sites.occupant(target);
            linkSum += links.count();
            if (occupant == SiteSet.NOBODY) {
                int mover = random.below(particles);
                sites.move(mover, target);
                links.jump(mover, source);
            } else {
                rejections++;
                linkedRejections += links.between(source, occupant);
                linksAtRejections += links.count();
            }
        }
        return new Outcome(rejections, linkedRejections, linkSum, linksAtRejections);
    }

    /** The neighbouring site that is chosen by what is left of the bits that chose the source. */
    private long target(int source, long bits) {
        return graph.neighbour(
                sites.site(source), RandomStream.scale(RandomStream.remainder(bits, particles), graph.degree()));
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.parts(sites, links);
    }
}
