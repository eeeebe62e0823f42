package plateau.physics.extrapolation;

import plateau.physics.graph.Boundary;
import plateau.physics.measure.ObservableKind;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.result.SweepResult;
import plateau.physics.theory.CriticalExponents;

/**
 * How far the finite size may have moved a stationary density, as a share of it.
 *
 * <p>The measure is v = Var(n)/⟨n⟩², which is about (ξ/L)^D for the correlation length ξ. In mean field the density is too low by
 * the share v. On a periodic lattice only the loops around it matter, and these add a factor e^(−L/ξ). An open
 * boundary thins a layer of the width ξ, which is the share v^(1/D) of the sites.
 */
final class SizeEffect {
    /** The v at which L/ξ is taken as 1. PowerLawFitTest holds the simulated densities that it must cover. */
    private static final double VARIANCE_AT_LENGTH = 0.35;

    /** A point that may have moved by more feels the size. */
    private static final double LARGEST_SHARE = 0.005;

    private SizeEffect() {}

    static double share(SweepResult.Entry entry) {
        double variance =
                entry.result().estimate(ObservableKind.MOMENT_RATIO.name()).value() - 1;
        GraphSpec graph = entry.point().graph();
        int dimension = CriticalExponents.dimension(graph);
        if (graph.parameters().get(Parameter.BOUNDARY) == Boundary.OPEN) {
            return StrictMath.pow(variance, 1.0 / dimension);
        }
        return dimension < CriticalExponents.UPPER_DIMENSION && CriticalExponents.holdOn(graph)
                ? variance * StrictMath.exp(-StrictMath.pow(VARIANCE_AT_LENGTH / variance, 1.0 / dimension))
                : variance;
    }

    static boolean isSmall(SweepResult.Entry entry) {
        return CriticalRegion.isMetastable(entry.result()) && share(entry) <= LARGEST_SHARE;
    }
}
