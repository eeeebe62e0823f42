package plateau.physics.theory.series;

import java.util.Arrays;

/**
 * A set of up to 16 sites, apart from its position and orientation. It is held as the coordinates of the sites along
 * each axis that it uses, four bits to a site. A set on the tree is held in the same way: each bond between its sites
 * is an axis of its own, along which a site has the coordinate 0 or 1.
 */
final class SiteShape {
    static final int MOST_SITES = 16;
    static final SiteShape SINGLE_SITE = new SiteShape(1, new long[0]);
    static final SiteShape NEIGHBOURS = new SiteShape(2, new long[] {1});

    private final int size;
    private final long[] axes;

    /** Takes over the array. */
    SiteShape(int size, long[] axes) {
        this.size = size;
        this.axes = axes;
    }

    int size() {
        return size;
    }

    int axes() {
        return axes.length;
    }

    int coordinate(int site, int axis) {
        return (int) (axes[axis] >>> (4 * site)) & 15;
    }

    /** The highest coordinate along an axis; the lowest is 0. */
    int extent(int axis) {
        int extent = 0;
        for (int site = 0; site < size; site++) {
            extent = Math.max(extent, coordinate(site, axis));
        }
        return extent;
    }

    /** The sites whose coordinate exceeds a value, one bit each. */
    int beyond(int axis, int coordinate) {
        int sites = 0;
        for (int site = 0; site < size; site++) {
            sites |= coordinate(site, axis) > coordinate ? 1 << site : 0;
        }
        return sites;
    }

    /**
     * A lower bound on the number of bonds that connect the sites; on the tree it is exact. Each plane that cuts the
     * set is crossed by a bond. If two planes leave sites in all four quadrants, one of them is crossed twice.
     */
    int leastBonds() {
        int[] cuts = new int[MOST_SITES * axes.length];
        int count = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            for (int coordinate = extent(axis) - 1; coordinate >= 0; coordinate--) {
                cuts[count++] = beyond(axis, coordinate);
            }
        }
        int bonds = count;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                if (leaveFourQuadrants(cuts[a], cuts[b])) {
                    bonds++;
                    cuts[a] = 0;
                    cuts[b] = 0;
                }
            }
        }
        return Math.max(bonds, size - 1);
    }

    private boolean leaveFourQuadrants(int a, int b) {
        return (a & b) != 0 && (a & ~b) != 0 && (b & ~a) != 0 && Integer.bitCount(a | b) < size;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SiteShape shape && size == shape.size && Arrays.equals(axes, shape.axes);
    }

    @Override
    public int hashCode() {
        long hash = size;
        for (long axis : axes) {
            hash = scramble(hash + axis);
        }
        return (int) hash;
    }

    static long scramble(long value) {
        long product = (value + 1) * 0x9E3779B97F4A7C15L;
        return ((product ^ (product >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 7;
    }
}
