package plateau.physics.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import plateau.physics.random.RandomStream;

/**
 * The configuration model: each site has some ends of bonds, which are paired at random. Each loop or double bond then trades
 * its ends with a random other bond. That keeps the degrees and moves few bonds, so the law is close to uniform.
 */
final class Pairing {
    private static final int TRADES_BEFORE_GIVING_UP = 1000;

    private final int sites;
    private final IntUnaryOperator firstEnd;
    private final IntUnaryOperator siteOf;
    private final RandomStream random;

    /** The end that each end is joined to. */
    private final int[] partner;

    /** Site s has the ends from firstEnd(s) up to firstEnd(s + 1). Their total is even. */
    Pairing(int sites, IntUnaryOperator firstEnd, IntUnaryOperator siteOf, RandomStream random) {
        this.sites = sites;
        this.firstEnd = firstEnd;
        this.siteOf = siteOf;
        this.random = random;
        partner = new int[firstEnd.applyAsInt(sites)];
    }

    /** Pairs all ends afresh. Returns false if a loop or a double bond found nothing to trade with. */
    boolean draw() {
        pairAtRandom();
        return makeSimple();
    }

    private void pairAtRandom() {
        int[] order = new int[partner.length];
        for (int end = 0; end < order.length; end++) {
            int other = random.below(end + 1);
            order[end] = order[other];
            order[other] = end;
        }
        for (int index = 0; index < order.length; index += 2) {
            join(order[index], order[index + 1]);
        }
    }

    private boolean makeSimple() {
        int[] lastSeenFrom = new int[sites];
        Arrays.fill(lastSeenFrom, -1);
        for (int end = 0; end < partner.length; end++) {
            int site = site(end);
            int neighbour = neighbour(end);
            if ((neighbour == site || lastSeenFrom[neighbour] == site) && !trade(end)) {
                return false;
            }
            lastSeenFrom[neighbour(end)] = site;
        }
        return true;
    }

    /** Replaces the bonds a–b and c–d by a–c and b–d, for a random c that makes no new loop or double bond. */
    private boolean trade(int a) {
        int b = partner[a];
        for (int attempt = 0; attempt < TRADES_BEFORE_GIVING_UP; attempt++) {
            int c = random.below(partner.length);
            int d = partner[c];
            if (site(c) != site(d) && canJoin(site(a), site(c)) && canJoin(site(b), site(d))) {
                join(a, c);
                join(b, d);
                return true;
            }
        }
        return false;
    }

    /** Looks from the site with fewer bonds, so that a hub costs no more than any other site. */
    private boolean canJoin(int site, int other) {
        if (degree(other) < degree(site)) {
            return canJoin(other, site);
        }
        int from = firstEnd.applyAsInt(other);
        int count = degree(other);
        for (int end = firstEnd.applyAsInt(site), last = firstEnd.applyAsInt(site + 1); end < last; end++) {
            if (Integer.compareUnsigned(partner[end] - from, count) < 0) {
                return false;
            }
        }
        return site != other;
    }

    private void join(int end, int otherEnd) {
        partner[end] = otherEnd;
        partner[otherEnd] = end;
    }

    private int degree(int site) {
        return firstEnd.applyAsInt(site + 1) - firstEnd.applyAsInt(site);
    }

    private int site(int end) {
        return siteOf.applyAsInt(end);
    }

    /** The site that an end leads to. */
    int neighbour(int end) {
        return site(partner[end]);
    }

    /** The two sites of each bond in turn. */
    int[] bonds() {
        int[] ends = new int[partner.length];
        int count = 0;
        for (int end = 0; end < partner.length; end++) {
            if (end < partner[end]) {
                ends[count++] = site(end);
                ends[count++] = neighbour(end);
            }
        }
        return ends;
    }
}
