package plateau.physics.measure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.comparison.Expectation;
import plateau.physics.comparison.TheoryPoint;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;

/**
 * A measure, as campaign files know it.
 *
 * @param parameters those that it takes; the ones that every average takes are added
 * @param defaultTicks its length where a campaign gives none
 * @param observables all that it can give
 * @param figures those of its series; each observable has figures of its own besides
 * @param theory what is expected at a point; {@link Expectation#none} if nothing is
 */
public record Measure(
        ProcessKind process,
        String name,
        List<Parameter<?>> parameters,
        long defaultTicks,
        Function<Point, Measurement> atPoint,
        List<ObservableKind> observables,
        List<SeriesFigure> figures,
        Function<TheoryPoint, Expectation> theory) {
    public Measure {
        Stream<Parameter<?>> ofAverages = Stream.of(Parameter.REPLICAS, Parameter.PRECISION, Parameter.KERNEL);
        parameters = Parameter.inOrder(
                hasLength(parameters)
                        ? Stream.concat(parameters.stream(), ofAverages).toList()
                        : parameters);
    }

    private static boolean hasLength(List<Parameter<?>> parameters) {
        return Stream.of(Parameter.TIME, Parameter.RUNS, Parameter.MAX_STEPS).anyMatch(parameters::contains);
    }

    /** Whether a point is one run, which has no budget to choose. */
    public boolean isOneRun() {
        return !hasLength(parameters);
    }

    /** Whether a tick is a run, and not a unit of time. */
    public boolean countsRuns() {
        return parameters.contains(Parameter.RUNS);
    }

    /** Whether its points are not run, but are the subjects of searches. Its budget is then that of a whole search. */
    public boolean isSearch() {
        return parameters.contains(Parameter.MAX_STEPS);
    }

    /** Whether each of its points runs many draws of a graph. */
    public boolean averagesDraws(GraphSpec graph) {
        return graph.draws() > 1 && !isSearch() && !isOneRun();
    }

    /** The budget that a sweep's parameters ask for. */
    public Budget budget(Parameters given) {
        return new Budget(
                isOneRun() ? 1 : given.get(Parameter.REPLICAS),
                given.find(length()).map(length -> (long) Math.ceil(length)).orElse(defaultTicks),
                given.find(Parameter.PRECISION).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    /** What the scheduler is asked for. In an {@link AverageOverDraws}, a draw is a replica of one tick. */
    public Budget scheduled(GraphSpec graph, Parameters given) {
        return averagesDraws(graph) ? Budget.of(graph.draws(), 1) : budget(given);
    }

    /** Those of a sweep's parameters that a point depends on. Its budget is among them only in an average over draws, whose ticks run it. */
    public Parameters ofPoint(GraphSpec graph, Parameters given) {
        return averagesDraws(graph)
                ? withBudget(given, budget(given))
                : given.without(Parameter.REPLICAS).without(length()).without(Parameter.PRECISION);
    }

    /** The reverse of {@link #ofPoint} and {@link #scheduled}. */
    public Parameters given(Point point, Budget scheduled) {
        return averagesDraws(point.graph()) || isOneRun()
                ? point.parameters()
                : withBudget(point.parameters(), scheduled);
    }

    private Parameters withBudget(Parameters ofPoint, Budget budget) {
        Parameters all = ofPoint.with(Parameter.REPLICAS, budget.replicas()).with(length(), (double) budget.ticks());
        return budget.precision().isPresent()
                ? all.with(Parameter.PRECISION, budget.precision().getAsDouble())
                : all;
    }

    private Parameter<Double> length() {
        return isSearch() ? Parameter.MAX_STEPS : countsRuns() ? Parameter.RUNS : Parameter.TIME;
    }
}
