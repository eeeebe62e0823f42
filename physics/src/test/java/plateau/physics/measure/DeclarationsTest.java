package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static plateau.physics.Simulation.GRAPHS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.Simulation;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.comparison.ThresholdGuess;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Component;
import plateau.physics.plan.Dilute;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.LatticeSpec;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.PlanCodec;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.plan.StartSites;
import plateau.physics.plan.Sweep;
import plateau.physics.random.RandomStream;
import plateau.physics.replica.Schedule;
import plateau.physics.result.Curve;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.search.Search;
import plateau.physics.stats.Counters;

/** Fails if a step was left out in adding a parameter, a kind of graph or a measure. */
class DeclarationsTest {
    private static final Network STAR = Simulation.network(5, 0, 1, 0, 2, 0, 3, 0, 4);
    private static final Network PATH = Simulation.network(4, 0, 1, 1, 2, 2, 3);
    private static final GraphSpec SQUARE = Hypercubic.torus(2, 3);

    /** Two values of each parameter. The first ones make small graphs and short runs together. */
    private static final List<Example<?>> EXAMPLES = List.of(
            new Example<>(Parameter.DIMENSION, 2, 3),
            new Example<>(Parameter.SIDE, 4, 5),
            new Example<>(Parameter.SIZE, 24, 30),
            new Example<>(Parameter.DEGREE, 3, 4),
            new Example<>(Parameter.FILE, idOf(STAR).named("star"), idOf(PATH).named("path")),
            new Example<>(Parameter.RATE, Rate.PER_SITE, Rate.PER_EDGE),
            new Example<>(Parameter.LAMBDA, 2.0, 3.0),
            new Example<>(Parameter.PARTICLES, 3, 4),
            new Example<>(Parameter.INITIAL_DENSITY, 1.0, 0.5),
            new Example<>(Parameter.REPLICAS, 1, 2),
            new Example<>(Parameter.WARMUP, 1.0, 2.0),
            new Example<>(Parameter.TIME, 3.0, 4.0),
            new Example<>(Parameter.RUNS, 3.0, 4.0),
            new Example<>(Parameter.CAP, 50.0, 1.0),
            new Example<>(Parameter.TIMES, List.of(1.0, 2.0), List.of(1.0, 3.0)),
            new Example<>(Parameter.MAX_POPULATION, 100, 2),
            new Example<>(Parameter.PRECISION, 0.1, 0.2),
            new Example<>(Parameter.KERNEL, Kernel.SCALAR, Kernel.LANES),
            new Example<>(Parameter.DILUTION, 0.0, 0.6),
            new Example<>(Parameter.MEAN_DEGREE, 1.5, 3.0),
            new Example<>(Parameter.EXPONENT, 2.5, 1.5),
            new Example<>(Parameter.MIN_DEGREE, 1, 2),
            new Example<>(Parameter.MAX_DEGREE, 4, 6),
            new Example<>(Parameter.DRAWS, 1, 2),
            new Example<>(Parameter.COMPONENT, Component.ALL, Component.LARGEST),
            new Example<>(Parameter.ACTIVITY, false, true),
            new Example<>(Parameter.TIMES_ADDED, false, true),
            new Example<>(Parameter.MAX_STEPS, 1e6, 2e6),
            new Example<>(Parameter.LAMBDA_C, 1.0, 1.5),
            new Example<>(Parameter.FIELD, 0.0, 0.5),
            new Example<>(Parameter.START, null, StartSites.numbered(List.of(1, 2))),
            new Example<>(Parameter.LAMBDA_CHANGES, List.of(), List.of(new LambdaChange(0.5, 0.1))),
            new Example<>(Parameter.BOUNDARY, Boundary.PERIODIC, Boundary.OPEN),
            new Example<>(Parameter.DILUTE, Dilute.RANDOM, Dilute.DEGREE),
            new Example<>(Parameter.WEAK_FRACTION, 0.0, 0.6),
            new Example<>(Parameter.WEAK_RATE, 0.5, 0.1),
            new Example<>(Parameter.SNAPSHOT_TIMES, List.of(1.0, 2.0), List.of(1.0, 3.0)),
            new Example<>(Parameter.CORRELATIONS, false, true));

    private record Example<T>(Parameter<T> parameter, T usual, T other) {
        Parameters set(Parameters others, boolean changed) {
            T value = changed ? other : usual;
            return value == null ? others : others.with(parameter, value);
        }
    }

    private static NetworkId idOf(Network network) {
        return Simulation.edges(network, Rate.PER_SITE).parameters().get(Parameter.FILE);
    }

    /** The usual values, but for those that are to be changed. */
    private static Parameters values(List<Parameter<?>> parameters, Parameter<?>... changed) {
        Parameters values = Parameters.NONE;
        for (Example<?> example : EXAMPLES) {
            if (parameters.contains(example.parameter())) {
                values = example.set(values, List.of(changed).contains(example.parameter()));
            }
        }
        return values;
    }

    private static GraphSpec graph(GraphSpec.Kind kind, Parameter<?>... changed) {
        return kind.create().apply(values(kind.parameters(), changed));
    }

    private static Point point(Measure measure, GraphSpec graph, Parameter<?>... changed) {
        return new Point("test", 1, measure.process(), measure.name(), graph, values(measure.parameters(), changed));
    }

    static Stream<Named<GraphSpec.Kind>> kinds() {
        return GraphSpec.kinds().stream().map(kind -> Named.of(kind.name(), kind));
    }

    /** A search runs the points of other measures. */
    private static List<Measure> runnable() {
        return Measures.all().stream().filter(measure -> !measure.isSearch()).toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theThresholdOfEachKindCanBeSearched(GraphSpec.Kind kind) {
        Measure threshold = Measures.find(ProcessKind.CP, "threshold").orElseThrow();
        Point subject = new Point("test", 1, ProcessKind.CP, threshold.name(), graph(kind), Parameters.NONE);
        Search search = Search.of(new Sweep("test", List.of(subject), threshold.budget(values(threshold.parameters()))))
                .get(0);

        assertThat(refusal(subject)).isEmpty();
        assertThat(search.first(ThresholdGuess.of(subject, new NetworkTheories(GRAPHS)))
                        .next())
                .isNotEmpty()
                .allMatch(visit -> refusal(visit.point(subject)).isEmpty());
    }

    static Stream<Named<Measure>> measures() {
        return runnable().stream().map(measure -> Named.of(measure.process() + " " + measure.name(), measure));
    }

    @Test
    void everyParameterHasAnExampleAndIsTakenByAMeasureOrAKind() {
        assertThat(EXAMPLES.stream().<Parameter<?>>map(Example::parameter)).containsExactlyElementsOf(Parameter.all());
        Stream<List<Parameter<?>>> taken = Stream.concat(
                Measures.all().stream().map(Measure::parameters),
                GraphSpec.kinds().stream().map(GraphSpec.Kind::parameters));
        assertThat(Parameter.inOrder(taken.flatMap(List::stream).toList())).isEqualTo(Parameter.all());
    }

    @Test
    void everyKindIsListed() {
        assertThat(GraphSpec.kinds().stream().<Class<?>>map(kind -> graph(kind).getClass()))
                .hasSameElementsAs(Stream.of(GraphSpec.class, LatticeSpec.class)
                        .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
                        .filter(Class::isRecord)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachParameterOfAKindChangesItsGraph(GraphSpec.Kind kind) {
        for (Parameter<?> parameter : kind.parameters()) {
            GraphSpec changed = graph(kind, parameter);
            // It may need another one beside it to have an effect.
            assertThat(kind.parameters())
                    .as(parameter + " has an effect")
                    .anyMatch(beside -> !built(graph(kind, parameter, beside), "one")
                            .equals(built(beside.equals(parameter) ? graph(kind) : graph(kind, beside), "one")));
            assertTravels(
                    point(Measures.all().get(0), graph(kind)),
                    point(Measures.all().get(0), changed),
                    parameter);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aKindDescribesWhatItBuilds(GraphSpec.Kind kind) {
        GraphSpec spec = graph(kind);
        assertThat(spec.declaration()).isSameAs(kind);
        if (spec.sites().isPresent()) {
            FiniteGraph graph = build(spec, "one");
            List<Integer> degrees =
                    IntStream.range(0, graph.sites()).map(graph::degree).boxed().toList();
            assertThat(spec.sites()).hasValue(graph.sites());
            assertThat(2 * spec.edges())
                    .isCloseTo(
                            degrees.stream().mapToLong(degree -> degree).sum(),
                            withinPercentage(spec.isRandom() ? 50 : 0));
            spec.degree().ifPresent(degree -> assertThat(degrees).containsOnly(degree));
            assertThat(spec.memory())
                    .isGreaterThanOrEqualTo(graph instanceof Network ? 2 * Integer.BYTES * spec.edges() : 0);
            assertThat(spec.isRandom()).isNotEqualTo(built(spec, "one").equals(built(spec, "other")));
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachMeasureAndKernelRunsOnAKindOrRefusesIt(GraphSpec.Kind kind) {
        int accepted = 0;
        for (Measure measure : runnable()) {
            for (Point point : List.of(point(measure, graph(kind)), point(measure, graph(kind), Parameter.KERNEL))) {
                if (refusal(point).isEmpty()) {
                    assertThat(Measures.comparison(point, new NetworkTheories(GRAPHS))
                                    .applyTo(Simulation.run(point, 1, 3))
                                    .observables())
                            .isNotEmpty();
                    accepted++;
                }
            }
        }
        assertThat(accepted).isPositive();
    }

    @ParameterizedTest
    @MethodSource("measures")
    void eachParameterOfAMeasureChangesWhatItComputes(Measure measure) {
        Point usual = point(measure, SQUARE);
        for (Parameter<?> parameter : measure.parameters()) {
            Point changed = point(measure, SQUARE, parameter);
            // One only says where the work is stored, and a free one only how it is analysed, unless it has a stored
            // state of its own.
            assertThat(computed(changed).equals(computed(usual)))
                    .as(parameter + " changes nothing")
                    .isEqualTo(parameter.equals(Parameter.TIMES_ADDED)
                            || (parameter.growth() == Parameter.Growth.FREE
                                    && Schedule.storageStem(changed).equals(Schedule.storageStem(usual))));
            assertTravels(usual, changed, parameter);
        }
    }

    @ParameterizedTest
    @MethodSource("measures")
    void aMeasureDeclaresWhatItGives(Measure measure) {
        PointResult result = Simulation.run(point(measure, SQUARE), 2, measure.defaultTicks() / 2);
        assertThat(measure.observables().stream().map(ObservableKind::name))
                .containsSubsequence(
                        result.observables().stream().map(Observable::name).toList());
        Table series = result.curve()
                .filter(curve -> curve.kind() == Curve.Kind.SERIES)
                .map(Curve::table)
                .orElse(Table.EMPTY);
        assertThat(measure.figures())
                .as("figures with a column and its errors")
                .allMatch(figure -> series.has(figure.column()) && series.has(figure.column() + "_error"));
        assertThat(measure.figures().isEmpty())
                .as("a series has a figure")
                .isEqualTo(series.names().isEmpty());
    }

    private static void assertTravels(Point usual, Point changed, Parameter<?> parameter) {
        assertThat(PlanCodec.fromBytes(PlanCodec.toBytes(changed))).isEqualTo(changed);
        assertThat(changed.id().equals(usual.id()))
                .as(parameter + " is in the id if it is swept")
                .isNotEqualTo(parameter.isSwept());
    }

    private static FiniteGraph build(GraphSpec spec, String stream) {
        return spec.build(RandomStream.named(stream), digest -> digest.equals(STAR.digest()) ? STAR : PATH);
    }

    /** All that a kernel sees of a graph. The stream is named here, since a point's own changes with its id. */
    private static List<?> built(GraphSpec spec, String stream) {
        if (spec.sites().isEmpty()) {
            return List.of(
                    spec.buildKeyed(RandomStream.named(stream), () -> STAR).degree());
        }
        // One draw of the absent sites may happen to leave the graph in one piece.
        RandomStream random = RandomStream.named(stream + " sites");
        return Stream.generate(() -> seen(spec, spec.disorder().draw(build(spec, stream), random)))
                .limit(8)
                .toList();
    }

    private static List<?> seen(GraphSpec spec, DrawnGraph drawn) {
        FiniteGraph graph = drawn.graph();
        List<Double> births =
                IntStream.range(0, graph.sites()).mapToObj(drawn::birthFactor).toList();
        List<List<Integer>> neighbours = IntStream.range(0, graph.sites())
                .mapToObj(site -> IntStream.range(0, graph.degree(site))
                        .mapToObj(direction -> graph.neighbour(site, direction))
                        .toList())
                .toList();
        return List.of(neighbours, births, spec.rate(), spec.draws());
    }

    private static List<?> computed(Point point) {
        if (refusal(point).isPresent()) {
            return List.of(refusal(point));
        }
        Measurement measurement = Measures.of(point);
        Counters counters = new Counters();
        Walk walk = measurement.start(GRAPHS, RandomStream.named("walk"), counters);
        for (int tick = 0; tick < 20; ) {
            tick += walk.advance(new Effort(1 << 20)) ? 1 : 0;
        }
        return List.of(
                counters.tally(),
                measurement.warmupTicks(),
                Measures.declaration(point).budget(point.parameters()));
    }

    private static Optional<String> refusal(Point point) {
        try {
            Measures.of(point);
            return Optional.empty();
        } catch (InvalidPointException refused) {
            return Optional.of(refused.key());
        }
    }
}
