package plateau.physics.graph;

import java.util.Arrays;
import plateau.physics.random.RandomStream;

/**
 * Draws a simple, connected regular graph: it pairs the ends of bonds at random, then trades the ends of each loop or
 * double bond with a random other bond. That moves about degree²/2 bonds, so the law is close to uniform.
 */
public final class RandomRegularGraph {
    private static final int TRADES_BEFORE_REDRAWING = 1000;

    private final int degree;
    private final int sites;
    private final RandomStream random;

    /** The end that each end is joined to. End e belongs to site e / degree. */
    private final int[] partner;

    private RandomRegularGraph(int degree, int sites, RandomStream random) {
        this.degree = degree;
        this.sites = sites;
        this.random = random;
        partner = new int[degree * sites];
    }

    public static Network draw(int degree, int sites, RandomStream random) {
        if (degree == 2) {
            return ring(sites);
        }
        // Trades seldom succeed in a dense graph, whose complement is sparse.
        boolean dense = 2 * degree >= sites;
        RandomRegularGraph pairing = new RandomRegularGraph(dense ? sites - 1 - degree : degree, sites, random);
        while (true) {
            pairing.pairAtRandom();
            if (pairing.makeSimple()) {
                int[] ends = dense ? pairing.missingBonds() : pairing.bonds();
                Network network = Network.fromPairs(sites, ends, ends.length / 2);
                if (network.components() == 1) {
                    return network;
                }
            }
        }
    }

    /** The only connected graph of degree 2. */
    private static Network ring(int sites) {
        int[] ends = new int[2 * sites];
        Arrays.setAll(ends, end -> (end + 1) / 2 % sites);
        return Network.fromPairs(sites, ends, sites);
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
            int site = end / degree;
            int neighbour = partner[end] / degree;
            if ((neighbour == site || lastSeenFrom[neighbour] == site) && !trade(end)) {
                return false;
            }
            lastSeenFrom[partner[end] / degree] = site;
        }
        return true;
    }

    /** Replaces the bonds a–b and c–d by a–c and b–d, for a random c that makes no new loop or double bond. */
    private boolean trade(int a) {
        int b = partner[a];
        for (int attempt = 0; attempt < TRADES_BEFORE_REDRAWING; attempt++) {
            int c = random.below(partner.length);
            int d = partner[c];
            if (c / degree != d / degree && canJoin(a, c) && canJoin(b, d)) {
                join(a, c);
                join(b, d);
                return true;
            }
        }
        return false;
    }

    private boolean canJoin(int end, int otherEnd) {
        int site = end / degree;
        int other = otherEnd / degree;
        for (int each = site * degree; each < (site + 1) * degree; each++) {
            if (partner[each] / degree == other) {
                return false;
            }
        }
        return site != other;
    }

    private void join(int end, int otherEnd) {
        partner[end] = otherEnd;
        partner[otherEnd] = end;
    }

    private int[] bonds() {
        int[] ends = new int[partner.length];
        int count = 0;
        for (int end = 0; end < partner.length; end++) {
            if (end < partner[end]) {
                ends[count++] = end / degree;
                ends[count++] = partner[end] / degree;
            }
        }
        return ends;
    }

    private int[] missingBonds() {
        int[] ends = new int[sites * (sites - 1 - degree)];
        int count = 0;
        for (int site = 0; site < sites; site++) {
            boolean[] joined = new boolean[sites];
            for (int end = site * degree; end < (site + 1) * degree; end++) {
                joined[partner[end] / degree] = true;
            }
            for (int other = site + 1; other < sites; other++) {
                if (!joined[other]) {
                    ends[count++] = site;
                    ends[count++] = other;
                }
            }
        }
        return ends;
    }
}
