package plateau.physics.extrapolation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Table;

/**
 * A quantity to extrapolate.
 *
 * @param symbol the letter of the scale that tends to infinity
 * @param terms the corrections, the largest first
 * @param firstTermKnown whether the first term is the true form, so that two points may rest on it
 */
record Limit(String quantity, String symbol, List<Term> terms, boolean firstTermKnown, double theory) {
    private static final int CURVE_STEPS = 80;

    Limit(String quantity, String symbol, List<Term> terms, double theory) {
        this(quantity, symbol, terms, true, theory);
    }

    /** What the points of one fit have in common. */
    record Group(String graph, OptionalInt dimension, OptionalInt degree, OptionalDouble lambda) {
        static Group of(Point point) {
            GraphSpec graph = point.graph();
            return new Group(
                    graph.kind(),
                    graph.dimension(),
                    graph.isComplete() ? OptionalInt.empty() : graph.degree(),
                    point.parameters().lambda());
        }
    }

    /** Empty unless two samples are usable. */
    Optional<Extrapolation> of(Group group, List<Sample> all) {
        List<Sample> samples = all.stream()
                .filter(Sample::isUsable)
                .sorted(Comparator.comparingLong(Sample::scale))
                .toList();
        if (samples.size() < 2) {
            return Optional.empty();
        }
        boolean line = firstTermKnown && samples.size() == 2;
        FitRule.Choice choice =
                line ? new FitRule.Choice(new Fit(samples, terms.subList(0, 1)), 1) : FitRule.choose(samples, terms);
        return Optional.of(new Extrapolation(
                group.graph(),
                group.dimension(),
                group.degree(),
                group.lambda(),
                quantity,
                choice.limit(),
                theory,
                choice.fit().chiSquared(),
                choice.fit().degreesOfFreedom(),
                method(choice, line),
                data(samples, choice.fit()),
                curve(choice.fit())));
    }

    private String method(FitRule.Choice choice, boolean line) {
        List<Sample> used = choice.fit().samples();
        String form =
                choice.fit().terms().stream().map(term -> term.name(symbol)).collect(Collectors.joining(", "));
        String range = symbol + " = " + used.get(0).scale() + ".."
                + used.get(used.size() - 1).scale();
        String method = form + " on " + range;
        if (line) {
            return method + "; two points, bias unchecked";
        }
        return choice.widening() == 1
                ? method
                : method + String.format(Locale.ROOT, "; not converged, error x%.1f", choice.widening());
    }

    private static Table data(List<Sample> samples, Fit fit) {
        long smallestUsed = fit.samples().get(0).scale();
        return Table.EMPTY
                .with("x", column(samples, Sample::x))
                .with("value", column(samples, sample -> sample.estimate().value()))
                .with("error", column(samples, sample -> sample.estimate().error()))
                .with("used", column(samples, sample -> sample.scale() >= smallestUsed ? 1 : 0));
    }

    private static double[] column(List<Sample> samples, ToDoubleFunction<Sample> cell) {
        return samples.stream().mapToDouble(cell).toArray();
    }

    private static Table curve(Fit fit) {
        double[] x = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> fit.samples().get(0).x() * step / CURVE_STEPS)
                .toArray();
        double[] values = IntStream.range(0, x.length)
                .mapToDouble(step -> fit.at(x[step]))
                .toArray();
        return Table.EMPTY.with("x", x).with("value", values);
    }
}
