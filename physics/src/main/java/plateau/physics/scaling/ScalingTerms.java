package plateau.physics.scaling;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The terms with which each of ln(m − 1), ln ρ and ln τ is fitted near the threshold. With Δ = ln(λ/λc), the scaling variable
 * x is Δ·L^(1/ν⊥), in units in which ln(m − 1) falls by about x.
 *
 * <p>There are more corrections than any data could fix, and leaving some out would hide their effect. So all are kept, and
 * the coefficient of each counts as one more measurement: zero, with an error of its natural size. What the data leave open
 * then shows in the errors of the results. The natural sizes are about twice what precise runs of small lattices find.
 */
final class ScalingTerms {
    /** The place of the term ln L, whose coefficient is an exponent. */
    static final int LOGARITHM = 0;

    static final int CONSTANT = 1;

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** Where the terms are taken. */
    record Place(double x, double delta, double side, double particles) {}

    private record Term(double naturalSize, ToDoubleFunction<Place> value) {}

    private static final List<Term> ALL = List.of(
            new Term(FREE, at -> StrictMath.log(at.side)),
            new Term(FREE, at -> 1),
            // The scaling function.
            new Term(FREE, at -> at.x),
            new Term(2, at -> at.x * at.x),
            new Term(2, at -> at.x * at.x * at.x),
            new Term(1, at -> StrictMath.pow(at.x, 4)),
            new Term(1, at -> StrictMath.pow(at.x, 5)),
            new Term(0.5, at -> StrictMath.pow(at.x, 6)),
            // Particles are whole, and amplitudes depend on λ.
            new Term(2, at -> 1 / at.particles),
            new Term(3, at -> 1 / at.particles / at.particles),
            new Term(3, at -> at.delta),
            new Term(4, at -> at.delta * at.x),
            new Term(4, at -> at.delta * at.x * at.x),
            // Together these stand for a correction L^−ω with any ω from ½ up.
            new Term(0.15, at -> 1 / Math.sqrt(at.side)),
            new Term(0.5, at -> 1 / at.side),
            new Term(2, at -> 1 / at.side / at.side),
            new Term(0.4, at -> at.x / Math.sqrt(at.side)),
            new Term(2, at -> at.x / at.side));

    private ScalingTerms() {}

    static int count() {
        return ALL.size();
    }

    static double[] at(Place place) {
        return ALL.stream().mapToDouble(term -> term.value.applyAsDouble(place)).toArray();
    }

    /** Infinite for a term that only the data decide. */
    static double naturalSize(int term) {
        return ALL.get(term).naturalSize;
    }
}
