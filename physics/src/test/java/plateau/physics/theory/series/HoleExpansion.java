package plateau.physics.theory.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The density of empty sites on a square torus, as a series in u = 1/λ, from the master equation itself. It knows
 * nothing of cumulants or of 1/z. A set of n empty sites has a stationary weight of order uⁿ, and on a torus of side 5
 * the series is that of the infinite lattice up to u⁴.
 */
final class HoleExpansion {
    private static final int SIDE = 5;
    private static final int SITES = SIDE * SIDE;

    private final Map<Long, Double> weights = new HashMap<>();

    /** The coefficients of u⁰ to u⁴. */
    double[] holeDensity() {
        double[] total = new double[SIDE];
        double[] density = new double[SIDE];
        for (int holes = 0; holes < 1 << SITES; holes++) {
            for (int order = Integer.bitCount(holes); order < SIDE; order++) {
                total[order] += weight(holes, order);
                density[order] += weight(holes, order) * (holes & 1);
            }
        }
        for (int order = 0; order < SIDE; order++) {
            for (int lower = 0; lower < order; lower++) {
                density[order] -= density[lower] * total[order - lower];
            }
        }
        return density;
    }

    /** The coefficient of u^order in the weight of a set of holes, relative to the full state. */
    private double weight(int holes, int order) {
        if (order < Integer.bitCount(holes) || holes == 0) {
            return holes == 0 && order == 0 ? 1 : 0;
        }
        long key = (long) holes * SIDE + order;
        if (!weights.containsKey(key)) {
            weights.put(key, balance(holes, order));
        }
        return weights.get(key);
    }

    /** What flows in equals what flows out. Sites empty at the rate u, and fill at the share of occupied neighbours. */
    private double balance(int holes, int order) {
        double inflow = weight(holes, order - 1) * (Integer.bitCount(holes) - SITES);
        double filling = 0;
        for (int site = 0; site < SITES; site++) {
            int bit = 1 << site;
            if ((holes & bit) != 0) {
                inflow += weight(holes ^ bit, order - 1);
                filling += occupiedShare(site, holes);
            } else if (order > Integer.bitCount(holes)) {
                inflow += weight(holes | bit, order) * occupiedShare(site, holes);
            }
        }
        return inflow / filling;
    }

    private static double occupiedShare(int site, int holes) {
        int row = site - site % SIDE;
        int[] neighbours = {
            (site + SIDE) % SITES,
            (site + SITES - SIDE) % SITES,
            row + (site + 1) % SIDE,
            row + (site + SIDE - 1) % SIDE
        };
        return Arrays.stream(neighbours)
                        .filter(neighbour -> (holes & (1 << neighbour)) == 0)
                        .count()
                / 4.0;
    }
}
