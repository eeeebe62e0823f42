package plateau.physics.theory.question;

import java.util.OptionalDouble;
import plateau.physics.theory.FiniteTimeRateFunction;
import plateau.physics.theory.OutOfRangeException;

/** The mean-field π(ρ, t) at one density, or as a curve. */
public record FiniteTimeRate(double lambda, double initial, double time, OptionalDouble density) implements Question {
    private static final int INTERVALS = 100;

    @Override
    public Answer answer() {
        if (initial > 0 && time > 0) {
            FiniteTimeRateFunction function = new FiniteTimeRateFunction(lambda, initial, time);
            return density.isPresent()
                    ? Answer.of(function.at(density.getAsDouble()))
                    : Answer.of(EvenPoints.ofRate(function::at, INTERVALS));
        }
        if (density.isPresent() && density.getAsDouble() == initial) {
            return Answer.of(0);
        }
        throw new OutOfRangeException("At time 0, and from an empty graph, any density but the initial one is"
                + " impossible. Give a positive time and a positive initial density.");
    }
}
