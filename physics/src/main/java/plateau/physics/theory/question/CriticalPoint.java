package plateau.physics.theory.question;

import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** λc, between its rigorous bounds. */
public record CriticalPoint(Expansion expansion) implements Question {
    /** Up to here the series misses by more than 5%. */
    private static final int POOR_DEGREE = 6;

    @Override
    public Answer answer() {
        double value = expansion.criticalPoint();
        boolean tree = expansion.family() == Family.TREE;
        return Answer.of(value)
                .with("lower_bound", expansion.lowerBound())
                .with("upper_bound", expansion.upperBound())
                .noting(
                        expansion.family() != Family.COMPLETE && expansion.degree() <= (tree ? 3 : POOR_DEGREE),
                        "So low a degree is outside the expansion's range: the true value is over 5% higher.")
                .noting(value < expansion.lowerBound(), "At this order the series is below the rigorous bound.");
    }
}
