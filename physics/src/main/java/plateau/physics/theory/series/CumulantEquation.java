package plateau.physics.theory.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plateau.physics.theory.series.CumulantHierarchy.Cumulant;

/**
 * The stationary equation of one cumulant k(A), at one order in e = 1/z. With u = 1/λ and the occupations s:
 *
 * <pre>
 * 0 = Σ[i in A] ( −u·k(A) + e·Σ[j next to i] k((1 − sᵢ)sⱼ, A − i) )
 * </pre>
 *
 * <p>The cumulant of a product splits by k(xy, R) = k(x, y, R) + Σ[S ⊆ R] k(x, S)·k(y, R − S). Write [a][b] for the
 * sum over all ways to share the remaining sites of A between two cumulants that begin with a and with b. Then
 *
 * <pre>
 * k((1 − sᵢ)sⱼ, A − i) = [j] − [ij] − [i][j]                                      if j is not in A
 *                      = [j] − [ij] − [i][j] − [j][j] + [ij][j] + [i][j][j]       if it is, because sⱼ² = sⱼ
 * </pre>
 */
final class CumulantEquation {
    /** The coefficient of e^order in a product of cumulants, the smallest first. */
    record Product(List<Cumulant> factors, int order) {}

    private final CumulantHierarchy hierarchy;
    private final PlacedShape placed;
    private final int size;
    private final Map<Product, Integer> multiples = new HashMap<>();
    /** The cumulants of the subsets of A that were met, by their sites. */
    private final Map<Integer, Cumulant> subsets = new HashMap<>();

    private CumulantEquation(CumulantHierarchy hierarchy, Cumulant unknown) {
        this.hierarchy = hierarchy;
        placed = new PlacedShape(unknown.shape());
        size = unknown.shape().size();
        subsets.put((1 << size) - 1, unknown);
    }

    /** The terms of the sum over i and j that can reach the given order, each with its multiple. */
    static Map<Product, Integer> terms(CumulantHierarchy hierarchy, Cumulant unknown, int order) {
        CumulantEquation equation = new CumulantEquation(hierarchy, unknown);
        for (int site = 0; site < equation.size; site++) {
            equation.addSite(site, order);
        }
        return equation.multiples;
    }

    /** A listed neighbour has the weight e. All the others together have 1 − e·(the number listed). */
    private void addSite(int site, int order) {
        long[] listed = placed.listedNeighbours(hierarchy.graph(), site);
        for (long neighbour : listed) {
            new Bond(site, neighbour).add(1, order - 1);
        }
        Bond other = new Bond(site, placed.otherNeighbour(site));
        other.add(1, order);
        other.add(-listed.length, order - 1);
    }

    /** A site i of A and its neighbour j. Sets of sites are bits, and a j outside A has the bit after A's last. */
    private final class Bond {
        private final int i;
        private final int j;
        private final long from;
        private final long to;
        private final int remaining;
        /** The planes that cut A + j, apart from the one between i and j. Some factor of every term crosses each. */
        private final long planes;

        private final Map<Integer, Cumulant> withNeighbour = new HashMap<>();

        Bond(int site, long neighbour) {
            int inside = placed.siteAt(neighbour);
            i = 1 << site;
            j = 1 << (inside < 0 ? size : inside);
            from = placed.position(site);
            to = neighbour;
            remaining = ((1 << size) - 1) & ~i & ~j;
            long cutting = 0;
            for (int other = 0; other < size; other++) {
                cutting |= placed.position(other) ^ from;
            }
            planes = cutting & ~(from ^ to);
        }

        void add(int multiple, int order) {
            if (Long.bitCount(planes) > order) {
                return;
            }
            new Sharing(multiple, order, j).share(remaining);
            new Sharing(-multiple, order, i | j).share(remaining);
            new Sharing(-multiple, order, i, j).share(remaining);
            if (j < 1 << size) {
                new Sharing(-multiple, order, j, j).share(remaining);
                new Sharing(multiple, order, i | j, j).share(remaining);
                new Sharing(multiple, order, i, j, j).share(remaining);
            }
        }

        private Cumulant cumulant(int sites) {
            return (sites < 1 << size ? subsets : withNeighbour)
                    .computeIfAbsent(sites, absent -> hierarchy.cumulant(placed.shapeOf(sites, to)));
        }

        /** A search through the ways to share sites among factors. It turns back where they need too many bonds. */
        private final class Sharing {
            private final int multiple;
            private final int order;
            private final int[] sites;
            private final long[] origins;
            private final long[] crossed;

            Sharing(int multiple, int order, int... beginnings) {
                this.multiple = multiple;
                this.order = order;
                sites = beginnings;
                origins = new long[sites.length];
                crossed = new long[sites.length];
                Arrays.setAll(origins, factor -> sites[factor] == j ? to : from);
                Arrays.setAll(crossed, factor -> sites[factor] == (i | j) ? from ^ to : 0);
            }

            void share(int left) {
                if (leastBonds() > order) {
                    return;
                }
                if (left == 0) {
                    addProduct();
                    return;
                }
                int site = Integer.numberOfTrailingZeros(left);
                for (int factor = 0; factor < sites.length; factor++) {
                    long before = crossed[factor];
                    crossed[factor] |= placed.position(site) ^ origins[factor];
                    sites[factor] ^= 1 << site;
                    share(left & (left - 1));
                    sites[factor] ^= 1 << site;
                    crossed[factor] = before;
                }
            }

            private int leastBonds() {
                long uncrossed = planes;
                int bonds = 0;
                for (long each : crossed) {
                    uncrossed &= ~each;
                    bonds += Long.bitCount(each);
                }
                return bonds + Long.bitCount(uncrossed);
            }

            private void addProduct() {
                List<Cumulant> factors = new ArrayList<>(sites.length);
                int bonds = 0;
                for (int each : sites) {
                    Cumulant factor = cumulant(each);
                    factors.add(factor);
                    bonds += factor.lowestOrder();
                }
                if (bonds <= order) {
                    factors.sort(Comparator.comparingLong(Cumulant::rank));
                    multiples.merge(new Product(factors, order), multiple, Integer::sum);
                }
            }
        }
    }
}
