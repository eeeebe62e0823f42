package plateau.physics.theory.question;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import plateau.physics.result.Table;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.MeanField;
import plateau.physics.theory.RateFunction;

/** π*(ρ) at one density, or as a curve. */
public record StationaryRate(Expansion expansion, double lambda, OptionalDouble density) implements Question {
    private static final int INTERVALS = 200;

    @Override
    public Answer answer() {
        MeanField meanField = new MeanField(lambda);
        if (expansion.order() == 0) {
            return density.isPresent()
                    ? Answer.of(meanField.rateFunction(density.getAsDouble()))
                    : Answer.of(EvenPoints.ofRate(meanField::rateFunction, INTERVALS));
        }
        ValidityNotes.requireMetastable(lambda, 1, "the rate function's term in 1/z", ", or ask for order 0");
        RateFunction function = new RateFunction(lambda);
        DoubleUnaryOperator rate = rho -> function.at(rho, expansion);
        Table curve = EvenPoints.ofRate(rate, INTERVALS);
        Answer answer = density.isEmpty()
                ? Answer.of(curve)
                : Answer.of(rate.applyAsDouble(density.getAsDouble()))
                        .with("pi0", meanField.rateFunction(density.getAsDouble()))
                        .with("pi1", function.firstOrder(density.getAsDouble()))
                        .with(Answer.UNCERTAINTY, uncertainty(function.firstOrder(density.getAsDouble())));
        return ValidityNotes.noteIfInactive(answer, expansion, lambda)
                .noting(
                        !isConcave(curve.column("pi")),
                        "At degree " + expansion.degree()
                                + " the first-order curve is not concave: low densities are outside the expansion's"
                                + " range.");
    }

    private double uncertainty(double firstOrder) {
        return new BestEstimate(expansion).missingOrders(lambda) * Math.abs(firstOrder) * expansion.weight(1);
    }

    private static boolean isConcave(double[] pi) {
        return IntStream.range(1, pi.length - 1).allMatch(i -> pi[i - 1] + pi[i + 1] <= 2 * pi[i]);
    }
}
