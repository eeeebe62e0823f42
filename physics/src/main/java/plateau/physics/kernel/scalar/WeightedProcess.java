package plateau.physics.kernel.scalar;

import plateau.physics.graph.Network;
import plateau.physics.kernel.rates.EdgeRates;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;

/**
 * The contact process on a weighted network, for both rates. {@link EdgeRates} splits the edges into slow and fast ones.
 *
 * <p>A particle whose slow edges have the rate s in all makes attempts at the rate 2^c, the next power of two from 1 + s.
 * Of that, 1 is its death, s goes to its edges, and the rest does nothing. Particles are listed by their class c, so the
 * rate of all is a whole number: their shares. The fast edges that can fill a site are in a {@link RateTree}, and never fail.
 */
final class WeightedProcess extends RateClassProcess {
    private final EdgeRates edges;
    private final RateTree fast;

    /** Bit c is set while class c has a particle. */
    private long classesInUse;

    WeightedProcess(Network network, double lambda, Rate rate, RandomStream random) {
        super(network, random);
        edges = new EdgeRates(network, lambda, rate);
        fast = new RateTree(edges.fastEdges());
    }

    @Override
    protected double rate() {
        return (double) shares + fast.total();
    }

    @Override
    protected void attempt() {
        double mark = fast.total() > 0 ? random.uniform() * rate() : 0;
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
        long unit = withinClass & ((1L << rateClass) - 1);
        if (unit == 0) {
            remove(rateClass, slot);
            return;
        }
        double mark = (double) (unit - 1) + random.uniform();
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
        int rateClass = Long.SIZE - Long.numberOfLeadingZeros((long) Math.ceil(edges.slowRate(site)));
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
