package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** The lattices in the plane besides the square. Each constant is a kind of graph, and needs nothing else to become one. */
@SuppressWarnings("ImmutableEnumChecker") // The arrays never leave it.
public enum PlanarLattice implements Lattice {
    TRIANGULAR(1.548, new double[][] {{1, 0}, {-0.5, Math.sqrt(0.75)}}, new double[][] {{0, 0}}, new int[][] {
        {0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, 1, 1}
    }),
    HONEYCOMB(
            1.827,
            new double[][] {{Math.sqrt(3), 0}, {Math.sqrt(0.75), 1.5}},
            new double[][] {{0, 0}, {Math.sqrt(0.75), 0.5}},
            new int[][] {{0, 1, 0, 0}, {0, 1, -1, 0}, {0, 1, 0, -1}});

    /** One direction from a site: the change of its cell, and the site that it reaches there. */
    record Step(int x, int y, int target) {}

    private final double roughThreshold;
    private final double[][] axes;
    private final double[][] basis;

    /** By the site's number in its cell, and the direction. */
    private final Step[][] steps;

    /**
     * Declares a lattice whose sites are all alike.
     *
     * @param axes the two edges of a cell
     * @param basis the position of each site in a cell
     * @param bonds each bond of a cell once: its two sites, and how many cells away the second one lies along each axis
     */
    PlanarLattice(double roughThreshold, double[][] axes, double[][] basis, int[][] bonds) {
        this.roughThreshold = roughThreshold;
        this.axes = axes;
        this.basis = basis;
        steps = new Step[basis.length][2 * bonds.length / basis.length];
        int[] directions = new int[basis.length];
        for (int[] bond : bonds) {
            steps[bond[0]][directions[bond[0]]++] = new Step(bond[2], bond[3], bond[1]);
            steps[bond[1]][directions[bond[1]]++] = new Step(-bond[2], -bond[3], bond[0]);
        }
    }

    /** λc to a few digits. It sets rough scales and the start of a search, and never enters a result. */
    public double roughThreshold() {
        return roughThreshold;
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int degree() {
        return steps[0].length;
    }

    @Override
    public int sitesPerCell() {
        return basis.length;
    }

    Step step(int inCell, int direction) {
        return steps[inCell][direction];
    }

    @Override
    public void step(int[] coordinates, int at, int direction) {
        Step step = steps[inCell(coordinates, at)][direction];
        coordinates[at] += step.x();
        coordinates[at + 1] += step.y();
        if (basis.length > 1) {
            coordinates[at + 2] = step.target();
        }
    }

    private int inCell(int[] coordinates, int at) {
        return basis.length > 1 ? coordinates[at + 2] : 0;
    }

    @Override
    public double position(int[] coordinates, int at, int axis) {
        return coordinates[at] * axes[0][axis]
                + coordinates[at + 1] * axes[1][axis]
                + basis[inCell(coordinates, at)][axis];
    }

    /** The axes are oblique, so the nearest image is one of nine. */
    @Override
    public double squaredDistance(int[] site, int[] other, int period) {
        double x = position(site, 0, 0) - position(other, 0, 0);
        double y = position(site, 0, 1) - position(other, 0, 1);
        double least = Double.POSITIVE_INFINITY;
        for (int first = -1; first <= 1; first++) {
            for (int second = -1; second <= 1; second++) {
                double across = x + period * (first * axes[0][0] + second * axes[1][0]);
                double up = y + period * (first * axes[0][1] + second * axes[1][1]);
                least = Math.min(least, across * across + up * up);
            }
        }
        return least;
    }

    @Override
    public KeyedGraph keyed(RandomStream random) {
        return new KeyedPlanarLattice(this, random);
    }
}
