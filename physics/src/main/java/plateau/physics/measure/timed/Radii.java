package plateau.physics.measure.timed;

import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteLattice;

/** The squared distances of the particles on a finite lattice from the one site on which their run began. */
record Radii(FiniteLattice lattice, DrawnGraph graph) {
    double squared(int site, int origin) {
        return lattice.squaredDistance(graph.place(site), graph.place(origin));
    }

    double sum(int[] sites, int origin) {
        double sum = 0;
        for (int site : sites) {
            sum += squared(site, origin);
        }
        return sum;
    }
}
