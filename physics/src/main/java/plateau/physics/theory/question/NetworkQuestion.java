package plateau.physics.theory.question;

import java.util.Locale;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.network.NetworkMethod;
import plateau.physics.theory.network.NetworkTheory;
import plateau.physics.theory.network.Solution;

/** The questions about a user's network. */
public sealed interface NetworkQuestion extends Question {
    /** The threshold by one method, and the spectral one as its rigorous lower bound. */
    record Threshold(NetworkTheory theory, NetworkMethod method) implements NetworkQuestion {
        @Override
        public Answer answer() {
            Solution bound = theory.threshold(NetworkMethod.SPECTRAL);
            if (Double.isInfinite(bound.value())) {
                throw new OutOfRangeException(
                        "No path leads from a site back to itself, so the process dies out at any lambda.");
            }
            Solution threshold = theory.threshold(method);
            if (Double.isInfinite(threshold.value())) {
                throw new OutOfRangeException(
                        "The " + method.label() + " method finds no threshold on this network. Try --method spectral.");
            }
            return of(threshold)
                    .with("lower_bound", bound.isConverged() ? bound.value() : bound.value() - bound.error())
                    .noting(
                            method != NetworkMethod.SPECTRAL,
                            "This is an approximation of unknown error. A campaign with measure = threshold measures it.")
                    .noting(
                            method == NetworkMethod.SPECTRAL,
                            "This is a lower bound, and may lie far below the threshold.")
                    .noting(threshold.value() < (1 - 1e-9) * bound.value(), "This method is below the rigorous bound.");
        }
    }

    /** The spectral density. */
    record MeanDensity(NetworkTheory theory, double lambda) implements NetworkQuestion {
        @Override
        public Answer answer() {
            Solution density = theory.density(lambda);
            return of(density)
                    .noting(density.value() == 0, ValidityNotes.DIES_OUT)
                    .noting(
                            density.value() > 0,
                            "This is an upper bound, and may lie far above the density near the threshold.");
        }
    }

    private static Answer of(Solution solution) {
        return Answer.of(solution.value())
                .noting(
                        !solution.isConverged(),
                        String.format(
                                Locale.ROOT,
                                "The solver converges slowly on this network, and the value may be off by %.1e.",
                                solution.error()));
    }
}
