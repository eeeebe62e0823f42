package plateau.physics.measure.catalog;

import static plateau.physics.plan.Parameter.ACTIVITY;
import static plateau.physics.plan.Parameter.CAP;
import static plateau.physics.plan.Parameter.FIELD;
import static plateau.physics.plan.Parameter.INITIAL_DENSITY;
import static plateau.physics.plan.Parameter.LAMBDA;
import static plateau.physics.plan.Parameter.LAMBDA_C;
import static plateau.physics.plan.Parameter.LAMBDA_CHANGES;
import static plateau.physics.plan.Parameter.MAX_POPULATION;
import static plateau.physics.plan.Parameter.PARTICLES;
import static plateau.physics.plan.Parameter.RUNS;
import static plateau.physics.plan.Parameter.START;
import static plateau.physics.plan.Parameter.TIME;
import static plateau.physics.plan.Parameter.TIMES;
import static plateau.physics.plan.Parameter.TIMES_ADDED;
import static plateau.physics.plan.Parameter.WARMUP;
import static plateau.physics.plan.ProcessKind.CCP;
import static plateau.physics.plan.ProcessKind.CP;

import java.util.List;
import java.util.Optional;
import plateau.physics.comparison.Comparison;
import plateau.physics.comparison.ConservedExpectation;
import plateau.physics.comparison.DecayExpectation;
import plateau.physics.comparison.Expectation;
import plateau.physics.comparison.LifetimeExpectation;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.comparison.SpreadingExpectation;
import plateau.physics.comparison.StationaryExpectation;
import plateau.physics.comparison.TheoryPoint;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measure;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.SeriesFigure;
import plateau.physics.measure.SeriesFigure.Layout;
import plateau.physics.measure.activity.ActivityMeasurement;
import plateau.physics.measure.conserved.Conserved;
import plateau.physics.measure.correlations.Correlations;
import plateau.physics.measure.draws.AverageOverDraws;
import plateau.physics.measure.field.FieldStationary;
import plateau.physics.measure.lifetime.Lifetime;
import plateau.physics.measure.stationary.Stationary;
import plateau.physics.measure.timed.Decay;
import plateau.physics.measure.timed.Spreading;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;

/** Every measure there is. A new one needs its class and one entry here. */
public final class Measures {
    /** By duality, the density from the full line falls with the same exponent as the survival from one particle. */
    private static final double DELTA_ON_LINE = 0.159464;

    private static final List<Measure> ALL = List.of(
            new Measure(
                    CP,
                    "stationary",
                    List.of(FIELD, LAMBDA, INITIAL_DENSITY, WARMUP, TIME, ACTIVITY, LAMBDA_C, Parameter.CORRELATIONS),
                    10_000,
                    Kernels.chosenBy(Measures::chooseStationaryKernel)
                            .andThen(Correlations::whereAsked)
                            .andThen(ActivityMeasurement::whereAsked),
                    List.of(
                            ObservableKind.DENSITY,
                            ObservableKind.VARIANCE,
                            ObservableKind.MOMENT_RATIO,
                            ObservableKind.LOG_LIFETIME,
                            ObservableKind.SUSCEPTIBILITY,
                            Correlations.STRUCTURE_FACTOR,
                            Correlations.LENGTH,
                            new ObservableKind(
                                    "ipr", "Inverse participation ratio", "IPR", ObservableKind.Scale.LOGARITHMIC)),
                    List.of(),
                    StationaryExpectation::new),
            new Measure(
                    CP,
                    "tails",
                    List.of(LAMBDA, INITIAL_DENSITY, WARMUP, TIME),
                    200,
                    Kernels.chosenBy(point -> KernelName.TAILS),
                    List.of(ObservableKind.DENSITY, ObservableKind.LOG_LIFETIME),
                    List.of(),
                    StationaryExpectation::new),
            new Measure(
                    CP,
                    "decay",
                    List.of(FIELD, START, LAMBDA_CHANGES, LAMBDA, INITIAL_DENSITY, TIMES, RUNS, TIMES_ADDED, LAMBDA_C),
                    1000,
                    Kernels.chosenBy(Decay::chooseKernel),
                    List.of(
                            ObservableKind.DENSITY.atLastTime(),
                            ObservableKind.SURVIVAL,
                            new ObservableKind("delta", "Local slope of the density", "δ").atLastTime()),
                    List.of(
                            new SeriesFigure("density", "Density in time", "ρ(t)", Layout.LINEAR),
                            new SeriesFigure("density", "Density in time", "ρ(t)", Layout.LOG_LOG_IF_WIDE),
                            new SeriesFigure("survival", "Survival probability", "P_{surv}(t)", Layout.PROBABILITY),
                            SeriesFigure.localSlope("delta", "δ", "density", DELTA_ON_LINE)),
                    DecayExpectation::new),
            new Measure(
                    CP,
                    "lifetime",
                    List.of(START, LAMBDA, INITIAL_DENSITY, CAP, RUNS),
                    1000,
                    Kernels.chosenBy(Lifetime::chooseKernel),
                    List.of(ObservableKind.LIFETIME),
                    List.of(),
                    LifetimeExpectation::new),
            new Measure(
                    CP,
                    "spreading",
                    List.of(START, LAMBDA_CHANGES, LAMBDA, TIMES, RUNS, MAX_POPULATION, TIMES_ADDED, LAMBDA_C),
                    1000,
                    Kernels.chosenBy(Spreading::chooseKernel),
                    List.of(
                            ObservableKind.SURVIVAL,
                            new ObservableKind("population", "Mean population", "⟨n⟩", ObservableKind.Scale.LOGARITHMIC)
                                    .atLastTime(),
                            new ObservableKind("delta", "Local slope of survival", "δ").atLastTime(),
                            new ObservableKind("eta", "Local slope of the population", "η").atLastTime(),
                            new ObservableKind("zeta", "Local slope of the radius", "ζ").atLastTime()),
                    List.of(
                            new SeriesFigure("survival", "Survival from one particle", "P_{surv}(t)", Layout.LOG_LOG),
                            new SeriesFigure(
                                    "population", "Mean population from one particle", "⟨n(t)⟩", Layout.LOG_LOG),
                            new SeriesFigure("radius2", "Mean square radius", "R^{2}(t)", Layout.LOG_LOG),
                            // On the line, ζ = 2ν⊥/ν∥, and η = ζ/2 − 2δ by hyperscaling.
                            SeriesFigure.localSlope("delta", "δ", "survival", DELTA_ON_LINE),
                            SeriesFigure.localSlope("eta", "η", "population", 0.313686),
                            SeriesFigure.localSlope("zeta", "ζ", "mean square radius", 1.265226)),
                    SpreadingExpectation::new),
            new Measure(
                    CP,
                    "snapshots",
                    List.of(FIELD, START, LAMBDA_CHANGES, LAMBDA, INITIAL_DENSITY, Parameter.SNAPSHOT_TIMES),
                    1,
                    Kernels.chosenBy(point -> KernelName.SNAPSHOTS),
                    List.of(ObservableKind.DENSITY.atLastTime()),
                    List.of(),
                    Expectation::none),
            new Measure(
                    CCP,
                    "stationary",
                    List.of(PARTICLES, WARMUP, TIME),
                    10_000,
                    Kernels.chosenBy(Conserved::chooseKernel),
                    List.of(new ObservableKind("lambda", "Effective λ", "λ")),
                    List.of(),
                    ConservedExpectation::new),
            threshold(CP),
            threshold(CCP));

    private Measures() {}

    private static KernelName chooseStationaryKernel(Point point) {
        return Rates.of(point).isAbsorbing() ? Stationary.chooseKernel(point) : FieldStationary.chooseKernel(point);
    }

    /** A search gives up after about three hours of CPU. Checks of memory and validity use the largest point that it may visit. */
    private static Measure threshold(ProcessKind process) {
        return new Measure(
                process,
                "threshold",
                List.of(WARMUP, Parameter.MAX_STEPS),
                1_000_000_000_000L,
                subject -> of(SearchPoints.largest(subject)),
                List.of(),
                List.of(),
                Expectation::none);
    }

    public static List<Measure> all() {
        return ALL;
    }

    public static Optional<Measure> find(ProcessKind process, String name) {
        return ALL.stream()
                .filter(measure ->
                        measure.process() == process && measure.name().equals(name))
                .findFirst();
    }

    /** The theory of a point. Making it may be costly. */
    public static Comparison comparison(Point point, NetworkTheories networks) {
        TheoryPoint seen = new TheoryPoint(point, networks);
        Measure measure = declaration(point);
        return measure.isOneRun()
                ? new Comparison(seen)
                : new Comparison(seen, measure.theory().apply(seen));
    }

    public static Measure declaration(Point point) {
        return find(point.process(), point.measure()).orElseThrow();
    }

    /**
     * The measurement of a point. It allocates nothing large.
     *
     * @throws InvalidPointException if the point cannot be run
     */
    public static Measurement of(Point point) {
        point.check();
        return declaration(point).averagesDraws(point.graph())
                ? new AverageOverDraws(point, declaration(point), Measures::of)
                : declaration(point).atPoint().apply(point);
    }
}
