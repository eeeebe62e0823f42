package plateau.physics.kernel.cloning;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import plateau.physics.graph.Components;
import plateau.physics.kernel.rates.EdgeRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/**
 * Copies on a network with weights or rates of death, whose steps take no account of time, so that a fast edge costs no more than a slow one.
 *
 * <p>A state x is left at the rate q(x) = Λ + f(x). Here Λ is the rate of all deaths and {@link EdgeRates slow} births,
 * possible or not, and f that of the fast births that are possible. If π is the quasi-stationary law and ε its
 * rate of decay, one jump turns πq into π(q − ε). So a copy's weight is multiplied by q/(q − ε) after each jump. The
 * weights then settle on πq, and count in the law with the factor Λ/q.
 *
 * <p>Sites on a cycle of fast edges are bound: they die out only if one dies in the instant before it refills the next. Such
 * deaths are forced far more often than they happen, and the weights make up for that.
 */
final class JumpChainCopies extends Copies {
    /** The most that is added to the chance that a particle dies just before it would refill a site. */
    private static final double FORCED_DEATHS = 0.1;

    private static final double BINDING_UNITS_PER_E = 16;
    private static final int NOBODY = -1;

    private final SiteRates siteRates;
    private final EdgeRates edges;
    private final DiscreteSampler slowSites;
    private final double slowTotal;

    /** For a bound site, the logarithm of the rate at which it can be refilled, in whole units; else 0. */
    private final long[] bindings;

    private final long totalBinding;

    // After its sites, a copy has: a bit for each suspect, a site that a fast edge may be able to fill; f; the binding
    // of its
    // particles.
    private final int fastRateAt;
    private final int bindingAt;

    JumpChainCopies(SiteRates siteRates, int capacity, RandomStream random) {
        super(siteRates.graph().sites(), wordsFor(siteRates.graph().sites()) + 2, capacity, random);
        this.siteRates = siteRates;
        fastRateAt = 2 * words;
        bindingAt = 2 * words + 1;
        edges = new EdgeRates(siteRates);
        double[] rates = new double[sites];
        Arrays.setAll(rates, site -> siteRates.death(site) + edges.slowRate(site));
        slowSites = AliasMethodDiscreteSampler.of(random::bits, rates);
        slowTotal = Arrays.stream(rates).reduce(0, Double::sum);
        bindings = new long[sites];
        Components cycles = Components.strong(edges.fastNetwork());
        Arrays.setAll(bindings, site -> binding(site, cycles));
        totalBinding = Arrays.stream(bindings).sum();
    }

    private long binding(int site, Components cycles) {
        double refill = 1;
        for (int place = edges.firstIncoming(site); place < edges.firstIncoming(site + 1); place++) {
            int edge = edges.incoming(place);
            refill += cycles.of(edges.source(edge)) == cycles.of(site) ? edges.rate(edge) / siteRates.death(site) : 0;
        }
        return Math.round(BINDING_UNITS_PER_E * StrictMath.log(refill));
    }

    @Override
    void step(int copies, int steps, double[] weights) {
        double decay = edges.fastEdges() == 0 ? 0 : decayRate(copies, weights);
        for (int copy = 0; copy < copies; copy++) {
            for (int step = 0; step < steps; step++) {
                weights[copy] *= jump(copy * stride);
                weights[copy] /= 1 - decay / (slowTotal + fastRate(copy * stride));
            }
        }
    }

    private double decayRate(int copies, double[] weights) {
        double all = 0;
        double last = 0;
        for (int copy = 0; copy < copies; copy++) {
            all += weights[copy] * dwell(copy);
            last += count(copy) == 1 ? weights[copy] * dwell(copy) * lastDeathRate(copy) : 0;
        }
        return last / all;
    }

    /** Returns the true chance of the jump that it made, over the chance that it gave it. */
    private double jump(int base) {
        double fast = fastRate(base);
        if (fast == 0) {
            slowJump(base);
            return 1;
        }
        double all = slowTotal + fast;
        double forced = hasBoundSites() ? FORCED_DEATHS * fast / all : 0;
        int died = NOBODY;
        if (random.uniform() < forced) {
            died = edges.source(fastEdge(base));
            set(base, died, false);
        } else if (random.uniform() * all < slowTotal) {
            died = slowJump(base);
        } else {
            set(base, edges.target(fastEdge(base)), true);
        }
        // A death has the true chance μ/q, and is forced in proportion to the fast births that it prevents.
        double prevented = died == NOBODY || forced == 0 ? 0 : fastRateFrom(base, died) / siteRates.death(died);
        return 1 / (1 - forced + FORCED_DEATHS * prevented);
    }

    /** Returns the site whose particle died, if any did. */
    private int slowJump(int base) {
        int site = slowSites.sample();
        if (!has(base, site)) {
            return NOBODY;
        }
        double death = siteRates.death(site);
        double mark = random.uniform() * (death + edges.slowRate(site));
        if (mark <= death) {
            set(base, site, false);
            return site;
        }
        int target = edges.slowTarget(site, (mark - death) / edges.slowRate(site));
        if (!has(base, target)) {
            set(base, target, true);
        }
        return NOBODY;
    }

    private void set(int base, int site, boolean occupied) {
        state[base + (site >>> 6)] ^= 1L << site;
        if (edges.firstIncoming(site) == edges.firstIncoming(site + 1)
                && edges.firstFast(site) == edges.firstFast(site + 1)) {
            return;
        }
        state[base + bindingAt] += occupied ? bindings[site] : -bindings[site];
        suspect(base, site);
        for (int edge = edges.firstFast(site); occupied && edge < edges.firstFast(site + 1); edge++) {
            suspect(base, edges.target(edge));
        }
        sumFastRates(base);
    }

    private void suspect(int base, int site) {
        state[base + words + (site >>> 6)] |= 1L << site;
    }

    /** Finds f, and clears the suspects that no fast edge can fill. */
    private void sumFastRates(int base) {
        double sum = 0;
        for (int site = nextSuspect(base, 0); site < sites; site = nextSuspect(base, site + 1)) {
            double rate = has(base, site) ? 0 : fastRateInto(base, site);
            state[base + words + (site >>> 6)] ^= rate == 0 ? 1L << site : 0;
            sum += rate;
        }
        state[base + fastRateAt] = Double.doubleToRawLongBits(sum);
    }

    private double fastRateInto(int base, int site) {
        double sum = 0;
        for (int place = edges.firstIncoming(site); place < edges.firstIncoming(site + 1); place++) {
            int edge = edges.incoming(place);
            sum += has(base, edges.source(edge)) ? edges.rate(edge) : 0;
        }
        return sum;
    }

    /** The rate of the fast births that a particle on the site could cause. */
    private double fastRateFrom(int base, int site) {
        double sum = 0;
        for (int edge = edges.firstFast(site); edge < edges.firstFast(site + 1); edge++) {
            sum += has(base, edges.target(edge)) ? 0 : edges.rate(edge);
        }
        return sum;
    }

    /** Draws one of the fast edges that can fill a site, in proportion to its rate. */
    private int fastEdge(int base) {
        double left = random.uniform() * fastRate(base);
        int chosen = 0;
        for (int site = nextSuspect(base, 0); site < sites && left >= 0; site = nextSuspect(base, site + 1)) {
            for (int place = edges.firstIncoming(site); place < edges.firstIncoming(site + 1) && left >= 0; place++) {
                if (has(base, edges.source(edges.incoming(place)))) {
                    chosen = edges.incoming(place);
                    left -= edges.rate(chosen);
                }
            }
        }
        return chosen;
    }

    /** The first suspect from a site on, or else the number of sites. */
    private int nextSuspect(int base, int from) {
        long mask = -1L << from;
        for (int word = from >>> 6; word < words; word++) {
            long suspects = state[base + words + word] & mask;
            if (suspects != 0) {
                return Long.SIZE * word + Long.numberOfTrailingZeros(suspects);
            }
            mask = -1;
        }
        return sites;
    }

    private double fastRate(int base) {
        return Double.longBitsToDouble(state[base + fastRateAt]);
    }

    @Override
    double dwell(int copy) {
        return slowTotal / (slowTotal + fastRate(copy * stride));
    }

    @Override
    double lastDeathRate(int copy) {
        int word = 0;
        while (state[copy * stride + word] == 0) {
            word++;
        }
        return siteRates.death(Long.SIZE * word + Long.numberOfTrailingZeros(state[copy * stride + word]));
    }

    @Override
    boolean hasBoundSites() {
        return totalBinding > 0;
    }

    /** A site that is about to be refilled counts as occupied. */
    @Override
    int level(int copy, int levels) {
        int base = copy * stride;
        long binding = state[base + bindingAt];
        for (int site = nextSuspect(base, 0); site < sites; site = nextSuspect(base, site + 1)) {
            binding += bindings[site];
        }
        return (int) (levels * binding / (totalBinding + 1));
    }

    @Override
    void scatter(int copy, int particles) {
        super.scatter(copy, particles);
        int base = copy * stride;
        for (int site = 0; site < sites; site++) {
            state[base + bindingAt] += has(base, site) ? bindings[site] : 0;
            suspect(base, site);
        }
        sumFastRates(base);
    }
}
