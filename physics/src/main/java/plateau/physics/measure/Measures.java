package plateau.physics.measure;

import static plateau.physics.plan.Key.INITIAL_DENSITY;
import static plateau.physics.plan.Key.KERNEL;
import static plateau.physics.plan.Key.LAMBDA;
import static plateau.physics.plan.Key.MAX_POPULATION;
import static plateau.physics.plan.Key.PARTICLES;
import static plateau.physics.plan.Key.RUNS;
import static plateau.physics.plan.Key.TIME;
import static plateau.physics.plan.Key.TIMES;
import static plateau.physics.plan.Key.WARMUP;
import static plateau.physics.plan.ProcessKind.CCP;
import static plateau.physics.plan.ProcessKind.CP;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plateau.physics.graph.GraphLimits;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Key;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;

/** Every measure there is. A new one needs its class and one entry here. */
public final class Measures {
    private static final List<Measure> ALL = List.of(
            new Measure(
                    CP,
                    "stationary",
                    keys(LAMBDA, INITIAL_DENSITY, WARMUP, TIME, KERNEL),
                    keys(LAMBDA),
                    10_000,
                    Stationary::new),
            new Measure(
                    CP, "tails", keys(LAMBDA, INITIAL_DENSITY, WARMUP, TIME, KERNEL), keys(LAMBDA), 200, Tails::new),
            new Measure(
                    CP,
                    "decay",
                    keys(LAMBDA, INITIAL_DENSITY, TIMES, RUNS, KERNEL),
                    keys(LAMBDA, TIMES),
                    1000,
                    Decay::new),
            new Measure(
                    CP,
                    "lifetime",
                    keys(LAMBDA, INITIAL_DENSITY, TIME, RUNS, KERNEL),
                    keys(LAMBDA),
                    1000,
                    Lifetime::new),
            new Measure(
                    CP,
                    "spreading",
                    keys(LAMBDA, TIMES, RUNS, MAX_POPULATION, KERNEL),
                    keys(LAMBDA, TIMES),
                    1000,
                    Spreading::new),
            new Measure(
                    CCP, "stationary", keys(PARTICLES, WARMUP, TIME, KERNEL), keys(PARTICLES), 10_000, Conserved::new));

    private Measures() {}

    private static Set<Key> keys(Key first, Key... others) {
        return Collections.unmodifiableSet(EnumSet.of(first, others));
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

    /**
     * The measurement of a point. It allocates nothing large.
     *
     * @throws InvalidPointException if the point cannot be run
     */
    public static Measurement of(Point point) {
        GraphLimits.check(point.graph());
        Measurement measurement =
                find(point.process(), point.measure()).orElseThrow().atPoint().apply(point);
        String kernel = point.pinnedKernel().orElse(measurement.kernel());
        if (!kernel.equals(measurement.kernel())) {
            throw new InvalidPointException(
                    Key.KERNEL,
                    "the point " + point.id() + " was begun with the kernel '" + kernel
                            + "', which this Plateau lacks. Continue with the Plateau that began it, or run the campaign into a new folder.");
        }
        return measurement;
    }
}
