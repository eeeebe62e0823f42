package plateau.physics.measure.snapshots;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** The times at which a run is looked at. The default depends on the graph and not on λ, so that a sweep's pictures compare. */
final class SnapshotTimes {
    /** The most sites × times. The file of the states may have as many lines. */
    static final long MOST_CELLS = 1 << 24;

    private static final long MOST_DEFAULT_CELLS = 1 << 22;
    private static final int FEWEST_DEFAULT_TIMES = 4;

    /** About the most sites × time of a default run. */
    private static final double MOST_DEFAULT_WORK = 1 << 26;

    private static final int STEPS_OF_SPACE_TIME = 800;
    private static final int STEPS_OF_ANIMATION = 64;

    /** A network is crossed in a few steps, whatever its size. */
    private static final double END_ON_NETWORK = 40;

    private static final double EARLIEST_END = 20;

    private SnapshotTimes() {}

    static List<Double> of(Point point, int sites) {
        List<Double> times = point.parameters().find(Parameter.SNAPSHOT_TIMES).orElseGet(() -> byDefault(point, sites));
        if (times.isEmpty() || times.get(0) < 0) {
            throw new InvalidPointException(
                    Parameter.SNAPSHOT_TIMES, "times needs at least one value, and none below 0.");
        }
        if ((long) sites * times.size() > MOST_CELLS) {
            long most = MOST_CELLS / sites;
            throw new InvalidPointException(
                    most > 0 ? Parameter.SNAPSHOT_TIMES : Parameter.SIZE,
                    String.format(
                            Locale.ROOT,
                            "snapshots keeps every site at every time, and sites × times may be at most %d. Here it is %d × %d. %s",
                            MOST_CELLS,
                            sites,
                            times.size(),
                            most > 0
                                    ? "Lower the number of times to " + most + ", or use a smaller graph."
                                    : "Use a smaller graph."));
        }
        return times;
    }

    /** Even, round steps from 0 until about when a front has crossed a lattice, and well past any change of λ. */
    private static List<Double> byDefault(Point point, int sites) {
        GraphSpec graph = point.graph();
        double crossing = graph.isLattice() ? graph.size().orElseThrow() : END_ON_NETWORK;
        double end = Math.max(EARLIEST_END, Math.min(crossing, MOST_DEFAULT_WORK / sites));
        for (LambdaChange change : point.parameters().get(Parameter.LAMBDA_CHANGES)) {
            end = Math.max(end, 2 * change.time());
        }
        long affordable = Math.min(Math.max(FEWEST_DEFAULT_TIMES, MOST_DEFAULT_CELLS / sites), MOST_CELLS / sites);
        if (affordable <= 1) {
            return List.of(roundUp(end).doubleValue());
        }
        long steps =
                Math.min(affordable - 1, graph.dimension().orElse(1) > 1 ? STEPS_OF_ANIMATION : STEPS_OF_SPACE_TIME);
        BigDecimal step = roundUp(end / (double) steps);
        return IntStream.rangeClosed(0, (int) Math.min(steps, (long) Math.ceil(end / step.doubleValue())))
                .mapToObj(index -> step.multiply(BigDecimal.valueOf(index)).doubleValue())
                .toList();
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    private static BigDecimal roundUp(double value) {
        for (int exponent = (int) Math.floor(StrictMath.log10(value)); ; exponent++) {
            for (int digit : new int[] {1, 2, 5}) {
                if (BigDecimal.valueOf(digit, -exponent).doubleValue() >= value) {
                    return BigDecimal.valueOf(digit, -exponent);
                }
            }
        }
    }
}
