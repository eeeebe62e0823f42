package plateau.physics.kernel.unbounded;

/**
 * The occupied sites of the unbounded lattice in one to three dimensions, in a table that a look-up reads once.
 *
 * <p>The site (x, y, z) has the odd key 1 + 2(x + Ay + A²z), and its cell is given by the lowest bits of x + Ay + A²z. That winds
 * the lattice round the table, so that only sites far apart have the same cell, and neighbours along x are neighbours in
 * memory. A cell holds 0, or the key of its one occupied site. Where several sites meet, it holds twice their number, and they
 * are kept in a {@link SiteSet}. The size of the table therefore affects the speed alone.
 */
final class LatticeSites {
    static final int MOST_DIMENSIONS = 3;
    static final long ORIGIN = 1;

    private static final int FEWEST_CELL_BITS = 8;
    private static final int MOST_CELL_BITS = 22;

    /** A kernel may itself fill a cell that holds 0, and empty one that holds a key. */
    final long[] cells;

    /** What a step adds to a key. Direction 2a steps up axis a, and 2a + 1 steps down. */
    final long[] steps;

    private final long stride;
    private final SiteSet sharing = new SiteSet(64);

    LatticeSites(int dimension, double wantedCells) {
        cells = new long[size(wantedCells)];
        // Coordinates are told apart up to ±2^30 in the plane, and ±2^18 in space.
        long side = (long) StrictMath.pow(cells.length, 1.0 / dimension);
        stride = (1L << (dimension == MOST_DIMENSIONS ? MOST_CELL_BITS : Integer.SIZE - 1)) + ((side - 2) | 1);
        steps = new long[2 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            steps[2 * axis] = axis == 0 ? 2 : steps[2 * axis - 2] * stride;
            steps[2 * axis + 1] = -steps[2 * axis];
        }
    }

    private static int size(double wantedCells) {
        return 1 << Math.max(FEWEST_CELL_BITS, Math.min(MOST_CELL_BITS, Math.getExponent(wantedCells - 1) + 1));
    }

    /** The most bytes that so many particles take. */
    static long memory(double wantedCells, int particles) {
        return (long) Long.BYTES * size(wantedCells) + SiteSet.memory(particles);
    }

    static int cell(long site, long[] cells) {
        return (int) (site >> 1) & (cells.length - 1);
    }

    boolean contains(long site) {
        long held = cells[cell(site, cells)];
        return held == site || (isShared(held) && sharing.occupant(site) != SiteSet.NOBODY);
    }

    private static boolean isShared(long held) {
        return held != 0 && (held & 1) == 0;
    }

    /** Fills an empty site. */
    void add(long site) {
        int cell = cell(site, cells);
        long held = cells[cell];
        if (held == 0) {
            cells[cell] = site;
            return;
        }
        if (!isShared(held)) {
            sharing.add(held);
            cells[cell] = 2;
        }
        sharing.add(site);
        cells[cell] += 2;
    }

    /** Empties an occupied site. */
    void remove(long site) {
        int cell = cell(site, cells);
        if (cells[cell] == site) {
            cells[cell] = 0;
        } else {
            sharing.remove(sharing.occupant(site));
            cells[cell] -= 2;
        }
    }

    /** The squared distance of a site from the origin. */
    double squaredRadius(long site) {
        double sum = 0;
        long rest = site >> 1;
        for (int axis = 1; axis < steps.length / 2; axis++) {
            long higher = Math.floorDiv(rest + stride / 2, stride);
            double coordinate = (double) (rest - higher * stride);
            sum += coordinate * coordinate;
            rest = higher;
        }
        return sum + (double) rest * (double) rest;
    }
}
