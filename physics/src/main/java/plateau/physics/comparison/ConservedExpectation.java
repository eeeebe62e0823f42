package plateau.physics.comparison;

import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;

/** The λ of the conserved process: λc on an unbounded graph, else the λ at which ρ* is particles/sites. */
public final class ConservedExpectation implements Expectation {
    private final TheoryValue lambda;

    public ConservedExpectation(TheoryPoint point) {
        lambda = point.series().map(series -> lambda(series, point)).orElse(TheoryValue.NONE);
    }

    private static TheoryValue lambda(BestEstimate series, TheoryPoint point) {
        double sites = point.sites();
        int particles = point.point().parameters().get(Parameter.PARTICLES);
        if (particles >= sites) {
            return TheoryValue.NONE;
        }
        if (point.isComplete()) {
            // N − n of a particle's N − 1 neighbours are always empty.
            return TheoryValue.exact((sites - 1) / (sites - particles));
        }
        Estimate lambda = Double.isFinite(sites) ? series.lambdaAt(particles / sites) : series.criticalPoint();
        return BestEstimate.ifUseful(lambda, TheoryValue.Method.SERIES);
    }

    @Override
    public TheoryValue value(String observable) {
        return observable.equals("lambda") ? lambda : TheoryValue.NONE;
    }
}
