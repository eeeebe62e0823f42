package plateau.physics.graph;

import java.util.Arrays;

/**
 * A lattice of so many cells along each axis. Its sites, here called places, are numbered within a cell first, then along the first
 * axis, then along the second, and so on.
 */
public record FiniteLattice(Lattice lattice, int side, Boundary boundary) {
    public int places() {
        return lattice.sitesPerCell() * (int) StrictMath.pow(side, lattice.dimension());
    }

    /** As a {@link Lattice} has them. */
    public int[] coordinates(int place) {
        int[] coordinates = new int[lattice.coordinates()];
        coordinates[coordinates.length - 1] = place % lattice.sitesPerCell();
        int rest = place / lattice.sitesPerCell();
        for (int axis = 0; axis < lattice.dimension(); axis++) {
            coordinates[axis] = rest % side;
            rest /= side;
        }
        return coordinates;
    }

    /** The place that the coordinates lead to, round the lattice if they lie outside. */
    public int place(int[] coordinates) {
        int cell = 0;
        for (int axis = lattice.dimension() - 1; axis >= 0; axis--) {
            cell = cell * side + Math.floorMod(coordinates[axis], side);
        }
        return lattice.sitesPerCell() > 1 ? cell * lattice.sitesPerCell() + coordinates[lattice.dimension()] : cell;
    }

    /** The place itself where the bond is missing. */
    public int neighbour(int place, int direction) {
        int[] coordinates = coordinates(place);
        lattice.step(coordinates, 0, direction);
        for (int axis = 0; boundary == Boundary.OPEN && axis < lattice.dimension(); axis++) {
            if (coordinates[axis] < 0 || coordinates[axis] >= side) {
                return place;
            }
        }
        return place(coordinates);
    }

    /** On a periodic lattice, it goes the short way round. */
    public double squaredDistance(int place, int other) {
        return lattice.squaredDistance(
                coordinates(place), coordinates(other), boundary == Boundary.OPEN ? Integer.MAX_VALUE : side);
    }

    /** Whether {@link #graph} has a table of neighbours. */
    public boolean needsTable() {
        return boundary == Boundary.OPEN || !(lattice instanceof HypercubicLattice);
    }

    public FiniteGraph graph() {
        if (!needsTable()) {
            return new Torus(lattice.dimension(), side);
        }
        int[] neighbours = new int[places() * lattice.degree()];
        Arrays.setAll(neighbours, entry -> neighbour(entry / lattice.degree(), entry % lattice.degree()));
        return new LatticeTable(lattice.degree(), neighbours);
    }
}
