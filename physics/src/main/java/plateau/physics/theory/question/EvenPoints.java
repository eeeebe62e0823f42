package plateau.physics.theory.question;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import plateau.physics.result.Table;

/** The evenly spaced points at which a curve is given. */
final class EvenPoints {
    private EvenPoints() {}

    static double[] of(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> i == intervals ? to : (from * (intervals - i) + to * i) / intervals)
                .toArray();
    }

    /** The columns density and pi of a rate function. */
    static Table ofRate(DoubleUnaryOperator rate, int intervals) {
        double[] densities = of(0, 1, intervals);
        return Table.EMPTY
                .with("density", densities)
                .with("pi", Arrays.stream(densities).parallel().map(rate).toArray());
    }
}
