package plateau.physics.measure.stationary;

import plateau.physics.plan.GraphSpec;

/**
 * The directions along which occupied pairs are counted: {@code counted} in a row, from a random one of the
 * {@code choices}, where choice k is direction k·stride.
 */
record PairDirections(int choices, int counted, int stride) {
    private static final int MOST_COUNTED = 16;

    static PairDirections of(GraphSpec graph) {
        if (graph.isComplete()) {
            // The pairs follow from the number of particles.
            return new PairDirections(1, 0, 1);
        }
        // On a lattice with one site a cell, the steps up already meet every bond.
        int stride =
                graph.lattice().filter(lattice -> lattice.sitesPerCell() == 1).isPresent() ? 2 : 1;
        int choices = graph.degree().orElseThrow() / stride;
        return new PairDirections(choices, Math.min(choices, MOST_COUNTED), stride);
    }

    int direction(int choice) {
        return choice % choices * stride;
    }
}
