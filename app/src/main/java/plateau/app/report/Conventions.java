package plateau.app.report;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.plan.TheoryKind;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Observable;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;
import plateau.physics.result.TheoryValue.Method;

/** How to read the tables of a campaign. It speaks only of the theory that they show. */
final class Conventions {
    private Conventions() {}

    /** A line for each sentence. */
    static String of(CampaignResult result, Medium medium) {
        Set<Method> methods = result.sweeps().stream()
                .flatMap(sweep -> predictions(sweep, medium))
                .map(TheoryValue::method)
                .collect(Collectors.toSet());
        boolean networks = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .anyMatch(entry -> !entry.result().thresholds().isEmpty());
        StringBuilder text = new StringBuilder("1.234(56) means 1.234 with a standard error of 0.056.\n");
        if (methods.contains(Method.SERIES) || methods.contains(Method.FIRST_ORDER)) {
            text.append(
                    "On lattices and other sparse regular graphs, the theory is a series in 1/z for infinite size, with its own uncertainty.\n");
        }
        if (result.sweeps().stream()
                .filter(sweep ->
                        sweep.points().stream().anyMatch(entry -> entry.point().theory() == TheoryKind.COMPLETE))
                .flatMap(sweep -> predictions(sweep, medium))
                .anyMatch(theory -> theory.method() == Method.EXACT)) {
            text.append("The theory is exact on the complete graph.\n");
        }
        if (methods.contains(Method.MEAN_FIELD)) {
            text.append("Mean field ignores correlations, and can be far off where sites have few neighbours.\n");
        }
        if (methods.contains(Method.SPECTRAL)) {
            text.append(
                    "The spectral density is an approximation. It is too high, except where the process keeps dying.\n");
        }
        if (methods.contains(Method.PUBLISHED)) {
            text.append("The theory of an exponent is its published value in directed percolation.\n");
        }
        if (networks) {
            text.append(
                    "The degree, spectral and pair thresholds are approximations, and can be far off. The spectral one is a lower bound.\n");
        }
        return text.toString();
    }

    /** A terminal does not list the points of a search. */
    private static Stream<TheoryValue> predictions(SweepResult sweep, Medium medium) {
        Stream<TheoryValue> ofPoints = sweep.points().stream()
                .filter(entry -> medium == Medium.PAGE || !sweep.isSearch())
                .flatMap(entry -> entry.result().observables().stream())
                .map(Observable::prediction);
        return Stream.concat(ofPoints, sweep.extrapolations().stream().map(Extrapolation::prediction));
    }
}
