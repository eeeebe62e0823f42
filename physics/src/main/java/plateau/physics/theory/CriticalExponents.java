package plateau.physics.theory;

import java.util.List;
import plateau.physics.plan.GraphSpec;
import plateau.physics.result.Estimate;

/**
 * The published exponents of directed percolation, the class of the contact process. At the distance Δ from the threshold,
 * the density is Δ^β, the correlation time Δ^−ν∥ and the correlation length Δ^−ν⊥.
 *
 * @param field at the threshold, the density grows as the field to this power
 * @param eta at the threshold, the population from one particle grows as t^η
 */
public record CriticalExponents(Estimate beta, Estimate field, double nuParallel, double nuPerp, double eta) {
    /** From four dimensions up the exponents are those of mean field. */
    public static final int UPPER_DIMENSION = 4;

    private static final List<CriticalExponents> BY_DIMENSION = List.of(
            new CriticalExponents(
                    new Estimate(0.276486, 8e-6), new Estimate(0.108247, 4e-6), 1.733847, 1.096854, 0.313686),
            new CriticalExponents(new Estimate(0.580, 0.004), new Estimate(0.266, 0.004), 1.287, 0.729, 0.2307),
            new CriticalExponents(new Estimate(0.818, 0.004), new Estimate(0.40, 0.01), 1.106, 0.582, 0.106),
            new CriticalExponents(new Estimate(1, 0), new Estimate(0.5, 0), 1, 0.5, 0));

    /** Those of the clean lattice of a graph's dimension. */
    public static CriticalExponents assumedOn(GraphSpec graph) {
        return BY_DIMENSION.get(Math.min(dimension(graph), UPPER_DIMENSION) - 1);
    }

    /** Whether they are known to hold: disorder and hubs can change them. */
    public static boolean holdOn(GraphSpec graph) {
        return graph.isRegular() || (graph.isLattice() && !graph.isRandom());
    }

    /** A graph that is no lattice counts as infinitely many dimensions, unless its degree is 2: then it is the line. */
    public static int dimension(GraphSpec graph) {
        return graph.dimension().orElse(graph.degree().orElse(0) == 2 ? 1 : Integer.MAX_VALUE);
    }

    /** At the threshold, the density from a full graph and the survival from one particle fall as t^−δ. */
    public double delta() {
        return beta.value() / nuParallel;
    }
}
