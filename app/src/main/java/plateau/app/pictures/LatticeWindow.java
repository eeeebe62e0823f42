package plateau.app.pictures;

import java.util.Arrays;
import java.util.List;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.FiniteLattice;

/** Where a periodic lattice is cut open: opposite the first particles, so that what grows from them stays in one piece. */
final class LatticeWindow {
    final FiniteLattice lattice;

    /** The coordinate at which the window begins along each axis. It may be negative. */
    private final int[] first;

    /** Takes the places of the first particles, or none if they are all over the lattice. */
    LatticeWindow(FiniteLattice lattice, List<Integer> seeds) {
        this.lattice = lattice;
        first = new int[lattice.lattice().dimension()];
        if (!seeds.isEmpty() && lattice.boundary() == Boundary.PERIODIC) {
            Arrays.setAll(first, axis -> centre(seeds, axis) - lattice.side() / 2);
        }
    }

    /** The mean direction of the seeds, seen as points on a circle. */
    private int centre(List<Integer> seeds, int axis) {
        double turn = 2 * Math.PI / lattice.side();
        double sines = 0;
        double cosines = 0;
        for (int seed : seeds) {
            sines += StrictMath.sin(turn * lattice.coordinates(seed)[axis]);
            cosines += StrictMath.cos(turn * lattice.coordinates(seed)[axis]);
        }
        return Math.floorMod(Math.round(StrictMath.atan2(sines, cosines) / turn), lattice.side());
    }

    int first(int axis) {
        return first[axis];
    }

    /** The coordinates of a place, counted from the start of the window. */
    int[] within(int place) {
        int[] coordinates = lattice.coordinates(place);
        for (int axis = 0; axis < first.length; axis++) {
            coordinates[axis] = Math.floorMod(coordinates[axis] - first[axis], lattice.side());
        }
        return coordinates;
    }
}
