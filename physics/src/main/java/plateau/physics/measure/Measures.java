package plateau.physics.measure;

import static plateau.physics.plan.Parameter.CAP;
import static plateau.physics.plan.Parameter.INITIAL_DENSITY;
import static plateau.physics.plan.Parameter.LAMBDA;
import static plateau.physics.plan.Parameter.MAX_POPULATION;
import static plateau.physics.plan.Parameter.PARTICLES;
import static plateau.physics.plan.Parameter.RUNS;
import static plateau.physics.plan.Parameter.TIME;
import static plateau.physics.plan.Parameter.TIMES;
import static plateau.physics.plan.Parameter.WARMUP;
import static plateau.physics.plan.ProcessKind.CCP;
import static plateau.physics.plan.ProcessKind.CP;

import java.util.List;
import java.util.Optional;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;

/** Every measure there is. A new one needs its class and one entry here. */
public final class Measures {
    private static final List<Measure> ALL = List.of(
            new Measure(CP, "stationary", List.of(LAMBDA, INITIAL_DENSITY, WARMUP, TIME), 10_000, Stationary::new),
            new Measure(CP, "tails", List.of(LAMBDA, INITIAL_DENSITY, WARMUP, TIME), 200, Tails::new),
            new Measure(CP, "decay", List.of(LAMBDA, INITIAL_DENSITY, TIMES, RUNS), 1000, Decay::new),
            new Measure(CP, "lifetime", List.of(LAMBDA, INITIAL_DENSITY, CAP, RUNS), 1000, Lifetime::new),
            new Measure(CP, "spreading", List.of(LAMBDA, TIMES, RUNS, MAX_POPULATION), 1000, Spreading::new),
            new Measure(CCP, "stationary", List.of(PARTICLES, WARMUP, TIME), 10_000, Conserved::new));

    private Measures() {}

    public static List<Measure> all() {
        return ALL;
    }

    public static Optional<Measure> find(ProcessKind process, String name) {
        return ALL.stream()
                .filter(measure ->
                        measure.process() == process && measure.name().equals(name))
                .findFirst();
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
        Measurement measurement = declaration(point).atPoint().apply(point);
        String kernel = point.pinnedKernel().orElse(measurement.kernel());
        if (!kernel.equals(measurement.kernel())) {
            throw new InvalidPointException(
                    Parameter.KERNEL,
                    "the point " + point.id() + " was begun with the kernel '" + kernel
                            + "', which this Plateau lacks. Continue with the Plateau that began it, or run the campaign into a new folder.");
        }
        return measurement;
    }
}
