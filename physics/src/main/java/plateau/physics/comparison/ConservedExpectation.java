package plateau.physics.comparison;

import java.util.OptionalLong;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The λ of the conserved process: λc on an unbounded graph, else the λ at which ρ* is particles/sites. */
public final class ConservedExpectation implements Expectation {
    private final double lambda;

    public ConservedExpectation(Point point) {
        lambda = Expansion.of(point).map(expansion -> lambda(expansion, point)).orElse(Double.NaN);
    }

    private static double lambda(Expansion expansion, Point point) {
        OptionalLong finite = point.graph().sites();
        if (finite.isEmpty()) {
            return expansion.criticalPoint();
        }
        double sites = (double) finite.getAsLong();
        int particles = point.parameters().get(Parameter.PARTICLES);
        if (particles >= sites) {
            return Double.NaN;
        }
        if (expansion.family() == Family.COMPLETE) {
            // Exact: N − n of a particle's N − 1 neighbours are always empty.
            return (sites - 1) / (sites - particles);
        }
        // The two series are cut separately, so that of ρ* ends slightly below λc.
        return Math.max(expansion.criticalPoint(), expansion.lambdaAt(particles / sites));
    }

    @Override
    public double value(String observable) {
        return observable.equals("lambda") ? lambda : Double.NaN;
    }
}
