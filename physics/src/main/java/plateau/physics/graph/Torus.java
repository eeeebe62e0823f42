package plateau.physics.graph;

/**
 * The periodic hypercubic lattice, which needs no neighbour table. Direction 2a steps up axis a, and 2a + 1 steps down.
 *
 * <p>Along an axis of stride s, sites repeat with the period P = s·size. A step down wraps if site mod P &lt; s, and a
 * step up if (site + s) mod P &lt; s. Multiplying by ⌈2^63/P⌉ leaves (x mod P)/P as a fraction in the low 63 bits, with
 * an excess below x &lt; 2^31, less than the 2^33 that separates two residues. So one product tells whether a step wraps.
 */
public final class Torus implements FiniteGraph {
    /** A table this small stays in the fastest cache, and is quicker than the product. */
    private static final int LARGEST_TABLE = 1 << 14;

    private final int sites;
    private final Step[] steps;

    /** On a small lattice, the neighbours of each site in turn; otherwise empty. */
    private final char[] table;

    private record Step(int offset, int wrap, long reciprocal, long phase, long wrapsBelow) {}

    public Torus(int dimension, int size) {

        steps = new Step[2 * dimension];
        int stride = 1;
        for (int axis = 0; axis < dimension; axis++) {
            int period = stride * size;
            long reciprocal = Long.MAX_VALUE / period + 1;
            long wrapsBelow = stride * (reciprocal - 1);
            steps[2 * axis] = new Step(stride, -period, reciprocal, stride * reciprocal, wrapsBelow);
            steps[2 * axis + 1] = new Step(-stride, period, reciprocal, 0, wrapsBelow);
            stride = period;
        }
        sites = stride;
        table = new char[(long) sites * steps.length <= LARGEST_TABLE ? sites * steps.length : 0];
        for (int entry = 0; entry < table.length; entry++) {
            table[entry] = (char) computed(entry / steps.length, entry % steps.length);
        }
    }

    @Override
    public int sites() {
        return sites;
    }

    @Override
    public int degree(int site) {
        return steps.length;
    }

    @Override
    public int neighbour(int site, int direction) {
        return table.length > 0 ? table[site * steps.length + direction] : computed(site, direction);
    }

    private int computed(int site, int direction) {
        Step step = steps[direction];
        long fraction = (site * step.reciprocal + step.phase) & Long.MAX_VALUE;
        int wraps = (int) ((fraction - step.wrapsBelow) >> 63);
        return site + step.offset + (wraps & step.wrap);
    }

    @Override
    public FiniteGraph restrictedTo(int[] kept) {
        return LatticeTable.of(this, kept);
    }
}
