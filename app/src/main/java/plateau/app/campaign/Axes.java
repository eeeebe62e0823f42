package plateau.app.campaign;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Key;
import plateau.physics.plan.Parameters;

/**
 * The values of those keys of a sweep that apply to its measure. A key that is missing or wrong gets a stand-in, so that
 * the points can still be checked for other mistakes.
 */
final class Axes {
    private static final Bounds COUNT = Bounds.wholeFrom(1, GraphSpec.MAX_SITES);
    private static final double STAND_IN = 2;

    private final Section sweep;
    private final Values values;
    private final Set<Key> keys;
    private final Set<Key> unusable = EnumSet.noneOf(Key.class);
    private final List<Double> lambdas;
    private final List<Double> particles;
    private final List<Double> initialDensities;
    private final List<Double> times;
    private final Optional<BigDecimal> time;
    private final Optional<BigDecimal> runs;
    private final Optional<BigDecimal> warmup;
    private final Optional<BigDecimal> maxPopulation;
    private final Kernel kernel;

    Axes(Section sweep, Values values, Set<Key> keys) {
        this.sweep = sweep;
        this.values = values;
        this.keys = keys;
        lambdas = required(Key.LAMBDA, Bounds.fromZero(Limits.LAMBDA));
        particles = required(Key.PARTICLES, COUNT);
        times = required(Key.TIMES, Bounds.fromZero(Limits.LENGTH));
        initialDensities = read(Key.INITIAL_DENSITY, setting -> values.read(setting, Bounds.aboveZero(1)))
                .orElse(keys.contains(Key.INITIAL_DENSITY) ? List.of(1.0) : List.of());
        time = number(Key.TIME, Bounds.aboveZero(Limits.LENGTH));
        runs = number(Key.RUNS, Bounds.wholeFrom(1, Limits.LENGTH));
        warmup = number(Key.WARMUP, Bounds.fromZero(Limits.LENGTH));
        maxPopulation = number(Key.MAX_POPULATION, COUNT);
        kernel = read(Key.KERNEL, setting -> setting.choice(List.of(Kernel.values()), Kernel::label))
                .orElse(Kernel.AUTO);
    }

    /** The keys that have a stand-in. */
    Set<Key> unusable() {
        return EnumSet.copyOf(unusable);
    }

    /** The length of a replica, if the sweep gives one. */
    Optional<Long> ticks() {
        return (keys.contains(Key.RUNS) ? runs : time)
                .map(length -> length.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    int timeCount() {
        return times.size();
    }

    double combinations() {
        return (double) Math.max(lambdas.size(), 1)
                * Math.max(particles.size(), 1)
                * Math.max(initialDensities.size(), 1);
    }

    /** The product of the swept values, in the order of the result files. */
    List<Parameters> parameters() {
        List<Parameters> product = new ArrayList<>();
        for (Optional<Double> lambda : eachOrNone(lambdas)) {
            for (Optional<Double> count : eachOrNone(particles)) {
                for (Optional<Double> density : eachOrNone(initialDensities)) {
                    Parameters.Builder point = shared();
                    lambda.ifPresent(point::lambda);
                    count.map(Double::intValue).ifPresent(point::particles);
                    density.ifPresent(point::initialDensity);
                    product.add(point.build());
                }
            }
        }
        return product;
    }

    private Parameters.Builder shared() {
        Parameters.Builder point = Parameters.builder().times(times).kernel(kernel);
        warmup.map(BigDecimal::doubleValue).ifPresent(point::warmup);
        maxPopulation.map(BigDecimal::intValue).ifPresent(point::maxPopulation);
        if (keys.contains(Key.RUNS) && keys.contains(Key.TIME)) {
            point.cap(time.map(BigDecimal::doubleValue).orElse(Parameters.DEFAULT_CAP));
        }
        return point;
    }

    private static List<Optional<Double>> eachOrNone(List<Double> axis) {
        return axis.isEmpty()
                ? List.of(Optional.empty())
                : axis.stream().map(Optional::of).toList();
    }

    private List<Double> required(Key key, Bounds bounds) {
        if (!keys.contains(key)) {
            return List.of();
        }
        Optional<List<Double>> given = read(key, setting -> values.read(setting, bounds));
        if (given.isEmpty()) {
            unusable.add(key);
        }
        return given.orElse(List.of(STAND_IN));
    }

    private Optional<BigDecimal> number(Key key, Bounds bounds) {
        return read(key, setting -> setting.number(bounds));
    }

    private <T> Optional<T> read(Key key, Function<Setting, T> parser) {
        return keys.contains(key) ? sweep.read(key.label(), parser) : Optional.empty();
    }
}
