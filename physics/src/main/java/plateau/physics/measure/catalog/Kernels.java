package plateau.physics.measure.catalog;

import static plateau.physics.measure.KernelName.CONSERVED;
import static plateau.physics.measure.KernelName.CONSERVED_LATTICE;
import static plateau.physics.measure.KernelName.CONSERVED_LINKED;
import static plateau.physics.measure.KernelName.DECAY_AUTO;
import static plateau.physics.measure.KernelName.DECAY_LANES;
import static plateau.physics.measure.KernelName.DECAY_SCALAR;
import static plateau.physics.measure.KernelName.FIELD_AUTO;
import static plateau.physics.measure.KernelName.FIELD_LANES;
import static plateau.physics.measure.KernelName.FIELD_SCALAR;
import static plateau.physics.measure.KernelName.LIFETIME_AUTO;
import static plateau.physics.measure.KernelName.LIFETIME_LANES;
import static plateau.physics.measure.KernelName.LIFETIME_SCALAR;
import static plateau.physics.measure.KernelName.SPREADING;
import static plateau.physics.measure.KernelName.SPREADING_FINITE_LANES;
import static plateau.physics.measure.KernelName.SPREADING_LANES;
import static plateau.physics.measure.KernelName.SPREADING_LATTICE;
import static plateau.physics.measure.KernelName.STATIONARY_AUTO;
import static plateau.physics.measure.KernelName.STATIONARY_LANES;
import static plateau.physics.measure.KernelName.STATIONARY_SCALAR;
import static plateau.physics.measure.KernelName.TAILS;
import static plateau.physics.measure.setup.KernelChoice.AUTO;
import static plateau.physics.measure.setup.KernelChoice.LANES;
import static plateau.physics.measure.setup.KernelChoice.SCALAR;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.conserved.Conserved;
import plateau.physics.measure.field.FieldStationary;
import plateau.physics.measure.lifetime.Lifetime;
import plateau.physics.measure.network.NetworkStationary;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.snapshots.Snapshots;
import plateau.physics.measure.stationary.Stationary;
import plateau.physics.measure.tails.Tails;
import plateau.physics.measure.timed.Decay;
import plateau.physics.measure.timed.Spreading;
import plateau.physics.measure.timed.SpreadingKernel;
import plateau.physics.measure.version1.FirstKernels;
import plateau.physics.measure.version1.FirstStationary;
import plateau.physics.measure.version2.SecondAutoRuns;
import plateau.physics.measure.version2.SecondKernels;
import plateau.physics.measure.version2.SinglePoolStationary;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.KernelVersion;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/**
 * Every version of every kernel. A stored point keeps its version, and a new one takes the highest of the kernel that its measure
 * chooses. Any change to what a walk computes or saves needs a new line, and no line that was released may go.
 */
final class Kernels {
    private static final List<Line> ALL = List.of(
            new Line(STATIONARY_SCALAR, 1, point -> new FirstStationary(point, SCALAR)),
            new Line(STATIONARY_SCALAR, 2, point -> secondStationary(point, SCALAR)),
            new Line(STATIONARY_SCALAR, 3, Kernels::isIrregular, point -> new NetworkStationary(point, SCALAR)),
            new Line(STATIONARY_LANES, 1, point -> new FirstStationary(point, LANES)),
            new Line(STATIONARY_LANES, 2, point -> secondStationary(point, LANES)),
            new Line(STATIONARY_LANES, 3, Kernels::isIrregular, point -> new NetworkStationary(point, LANES)),
            new Line(STATIONARY_AUTO, 2, point -> new SinglePoolStationary(point, AUTO)),
            new Line(STATIONARY_AUTO, 3, Kernels::isIrregular, point -> new NetworkStationary(point, AUTO)),
            new Line(FIELD_SCALAR, 1, point -> new FieldStationary(point, SCALAR)),
            new Line(FIELD_LANES, 1, point -> new FieldStationary(point, LANES)),
            new Line(FIELD_AUTO, 1, point -> new FieldStationary(point, AUTO)),
            new Line(TAILS, 1, FirstKernels::tails),
            new Line(TAILS, 2, SecondKernels::tails),
            new Line(TAILS, 3, Kernels::isIrregular, Tails::new),
            new Line(DECAY_SCALAR, 1, point -> FirstKernels.decay(point, SCALAR)),
            new Line(DECAY_SCALAR, 2, point -> new Decay(point, SCALAR)),
            new Line(DECAY_LANES, 1, point -> FirstKernels.decay(point, LANES)),
            new Line(DECAY_LANES, 2, point -> new Decay(point, LANES)),
            new Line(DECAY_AUTO, 2, SecondAutoRuns::decay),
            new Line(DECAY_AUTO, 3, point -> new Decay(point, AUTO)),
            new Line(LIFETIME_SCALAR, 1, point -> FirstKernels.lifetime(point, SCALAR)),
            new Line(LIFETIME_SCALAR, 2, point -> new Lifetime(point, SCALAR)),
            new Line(LIFETIME_LANES, 1, point -> FirstKernels.lifetime(point, LANES)),
            new Line(LIFETIME_LANES, 2, point -> new Lifetime(point, LANES)),
            new Line(LIFETIME_AUTO, 2, SecondAutoRuns::lifetime),
            new Line(LIFETIME_AUTO, 3, point -> new Lifetime(point, AUTO)),
            new Line(SPREADING, 1, FirstKernels::spreading),
            new Line(SPREADING, 2, point -> new Spreading(point, SpreadingKernel.GENERAL)),
            new Line(SPREADING_LATTICE, 2, point -> new Spreading(point, SpreadingKernel.LATTICE)),
            new Line(SPREADING_LANES, 2, point -> new Spreading(point, SpreadingKernel.LANES)),
            new Line(SPREADING_FINITE_LANES, 1, point -> new Spreading(point, SpreadingKernel.FINITE_LANES)),
            new Line(KernelName.SNAPSHOTS, 1, Snapshots::new),
            new Line(CONSERVED, 1, point -> FirstKernels.conserved(point, Conserved.Method.PLAIN)),
            new Line(CONSERVED, 2, point -> new Conserved(point, Conserved.Method.PLAIN)),
            new Line(CONSERVED_LINKED, 1, point -> FirstKernels.conserved(point, Conserved.Method.LINKED)),
            new Line(CONSERVED_LINKED, 2, point -> new Conserved(point, Conserved.Method.LINKED)),
            new Line(CONSERVED_LATTICE, 2, point -> new Conserved(point, Conserved.Method.BOX)));

    private record Line(KernelVersion version, Predicate<Point> serves, Function<Point, Measurement> create) {
        Line(KernelName name, int number, Function<Point, Measurement> create) {
            this(name, number, point -> true, create);
        }

        /** A version for some points only. The others stay with the one before. */
        Line(KernelName name, int number, Predicate<Point> serves, Function<Point, Measurement> create) {
            this(new KernelVersion(name.label(), number), serves, create);
        }
    }

    private Kernels() {}

    /** What makes the measurement of a point, given how the measure chooses a kernel for a new one. */
    static Function<Point, Measurement> chosenBy(Function<Point, KernelName> choice) {
        return point -> {
            KernelVersion version = point.pinnedKernel().orElseGet(() -> latest(choice.apply(point), point));
            Line line = ALL.stream()
                    .filter(each ->
                            each.version().equals(version) && each.serves().test(point))
                    .findFirst()
                    .orElseThrow(() -> unknown(point, version));
            return line.create().apply(point.pinnedTo(version));
        };
    }

    private static boolean isIrregular(Point point) {
        return !point.graph().isRegular();
    }

    private static Measurement secondStationary(Point point, KernelChoice choice) {
        return isIrregular(point) ? new SinglePoolStationary(point, choice) : new Stationary(point, choice);
    }

    private static KernelVersion latest(KernelName name, Point point) {
        return ALL.stream()
                .filter(line -> line.serves().test(point))
                .map(Line::version)
                .filter(version -> version.name().equals(name.label()))
                .max(Comparator.comparingInt(KernelVersion::number))
                .orElseThrow();
    }

    private static InvalidPointException unknown(Point point, KernelVersion version) {
        return new InvalidPointException(
                Parameter.KERNEL,
                "the point " + point.id() + " was begun with the kernel '" + version
                        + "', which this Plateau lacks. Continue with the Plateau that began it, or run the campaign into a new folder.");
    }
}
