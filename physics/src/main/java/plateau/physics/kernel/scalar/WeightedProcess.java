package plateau.physics.kernel.scalar;

import java.util.HashMap;
import java.util.Map;
import plateau.physics.kernel.rates.EdgeRates;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/**
 * The contact process on a network with weights or rates of death, for both rates. {@link EdgeRates} splits the edges into slow and fast ones.
 *
 * <p>A particle whose slow edges have the rate s in all, and which dies at the rate μ, makes attempts at the rate 2^c, the next
 * power of two from μ + s and from 1. Of that, μ is its death, s goes to its edges, and the rest does nothing. Particles are listed by their class c, so the
 * rate of all is a whole number: their shares. The fast edges that can fill a site are in a {@link RateTree}, and never fail.
 */
final class WeightedProcess extends RateClassProcess {
    private record Tables(EdgeRates edges, RateTree fast) {}

    /** For each λ that a run has met. Only the present tree holds any rate. */
    private final Map<Rates, Tables> tables = new HashMap<>();

    private EdgeRates edges;
    private RateTree fast;

    /** Bit c is set while class c has a particle. */
    private long classesInUse;

    WeightedProcess(SiteRates rates, RandomStream random) {
        super(rates, random);
        takeTables(rates.rates().from(0));
    }

    private void takeTables(Rates constant) {
        Tables found = tables.computeIfAbsent(constant, absent -> {
            EdgeRates rates = new EdgeRates(siteRates.with(constant));
            return new Tables(rates, new RateTree(rates.fastEdges()));
        });
        edges = found.edges();
        fast = found.fast();
    }

    @Override
    protected void use(Rates others) {
        int[] sites = sites();
        clear(0);
        takeTables(others);
        occupy(sites);
    }

    @Override
    double particleRate() {
        return (double) shares + fast.total();
    }

    @Override
    void attemptByParticles() {
        double mark = fast.total() > 0 ? random.uniform() * particleRate() : 0;
        if (mark < (double) shares) {
            attemptByParticle(Math.multiplyHigh(random.bits() >>> 1, 2 * shares));
        } else {
            int edge = fast.pick(mark - (double) shares);
            source = edges.source(edge);
            target = edges.target(edge);
            add(target);
        }
    }

    private void attemptByParticle(long amongAll) {
        long withinClass = amongAll;
        long classesLeft = classesInUse;
        int rateClass = Long.numberOfTrailingZeros(classesLeft);
        while (withinClass >= (long) counts[rateClass] << rateClass) {
            withinClass -= (long) counts[rateClass] << rateClass;
            classesLeft &= classesLeft - 1;
            rateClass = Long.numberOfTrailingZeros(classesLeft);
        }
        int slot = (int) (withinClass >> rateClass);
        source = lists[rateClass][slot];
        target = source;
        // Beyond the death. A unit that lies wholly within the death needs no random number.
        double start = (double) (withinClass & ((1L << rateClass) - 1)) - siteRates.death(source);
        double mark = start <= -1 ? start : start + random.uniform();
        if (mark < 0) {
            remove(rateClass, slot);
            return;
        }
        double slowRate = edges.slowRate(source);
        if (mark < slowRate) {
            target = edges.slowTarget(source, mark / slowRate);
            if (occupied[target] == 0) {
                add(target);
            }
        }
    }

    private void remove(int rateClass, int slot) {
        int site = delete(rateClass, slot);
        classesInUse &= counts[rateClass] == 0 ? ~(1L << rateClass) : -1;
        updateFastEdges(site);
    }

    @Override
    void add(int site) {
        int rateClass = Long.SIZE
                - Long.numberOfLeadingZeros((long) Math.ceil(edges.slowRate(site) + (siteRates.death(site) - 1)));
        insert(rateClass, site);
        classesInUse |= 1L << rateClass;
        updateFastEdges(site);
    }

    /** Switches the fast edges of a site that has changed. */
    private void updateFastEdges(int site) {
        if (edges.fastEdges() == 0) {
            return;
        }
        boolean filled = occupied[site] != 0;
        for (int edge = edges.firstFast(site); edge < edges.firstFast(site + 1); edge++) {
            if (occupied[edges.target(edge)] == 0) {
                fast.set(edge, filled ? edges.rate(edge) : 0);
            }
        }
        for (int place = edges.firstIncoming(site); place < edges.firstIncoming(site + 1); place++) {
            int edge = edges.incoming(place);
            if (occupied[edges.source(edge)] != 0) {
                fast.set(edge, filled ? 0 : edges.rate(edge));
            }
        }
    }

    @Override
    void clear(int expected) {
        while (count > 0) {
            remove(Long.numberOfTrailingZeros(classesInUse), 0);
        }
    }
}
