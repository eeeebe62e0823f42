package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** The line, the square lattice, the cubic one and so on. Direction 2a steps up axis a, and 2a + 1 steps down. */
public record HypercubicLattice(int dimension) implements Lattice {
    @Override
    public int degree() {
        return 2 * dimension;
    }

    @Override
    public int sitesPerCell() {
        return 1;
    }

    @Override
    public void step(int[] coordinates, int at, int direction) {
        coordinates[at + direction / 2] += 1 - 2 * (direction & 1);
    }

    @Override
    public double position(int[] coordinates, int at, int axis) {
        return coordinates[at + axis];
    }

    @Override
    public double squaredDistance(int[] site, int[] other, int period) {
        long sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            int apart = Math.abs(site[axis] - other[axis]);
            long distance = Math.min(apart, period - apart);
            sum += distance * distance;
        }
        return (double) sum;
    }

    @Override
    public KeyedGraph keyed(RandomStream random) {
        return new KeyedLattice(dimension, random);
    }
}
