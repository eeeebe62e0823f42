package plateau.physics.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/**
 * One point that a search asks for. It is run once and never grows, so the result that a later round rests on stays as it was.
 * Its components and their order are part of the stored format.
 *
 * @param size the side of a lattice or the number of particles; 0 on the subject's own graph
 * @param lambda 0 for the conserved process
 * @param steps the work that the search expects it to take
 */
public record Visit(int size, double lambda, Kernel kernel, int replicas, long ticks, double steps) {
    private static final Pattern KEY_AFTER_SUBJECT =
            Pattern.compile("(_L\\d+)?_(lambda|n)[\\d.]+_[a-z]+_\\d+x\\d+(_draws)?");

    /** As long as the wanted work pays for, in a round number of ticks, and no shorter than the least. */
    static Visit of(
            int size,
            double lambda,
            Kernel kernel,
            int replicas,
            double leastTicks,
            double warmup,
            double stepsPerTick,
            double wantedSteps) {
        double paid = wantedSteps / replicas / stepsPerTick - warmup;
        long ticks = new BigDecimal(Math.max(leastTicks, paid), new MathContext(2)).longValue();
        return new Visit(size, lambda, kernel, replicas, ticks, replicas * stepsPerTick * (warmup + (double) ticks));
    }

    /** Tallying and restarting the copies in the lanes take more time than the measurement counts steps for. */
    static double stepsPerTick(GraphSpec graph, Measurement measurement, Kernel kernel) {
        return measurement.stepsPerTick() + (kernel != Kernel.LANES ? 0 : graph.isRegular() ? 300 : 1200);
    }

    public Point point(Point subject) {
        Point bare = SearchPoints.isConserved(subject)
                ? SearchPoints.conserved(subject, size)
                : SearchPoints.at(subject, size == 0 ? OptionalInt.empty() : OptionalInt.of(size), lambda, kernel);
        return subject.graph().draws() > 1
                ? bare.with(Parameter.REPLICAS, replicas).with(Parameter.TIME, (double) ticks)
                : bare;
    }

    /** In an average over draws, a draw is a replica of one tick. */
    public Budget budget(Point subject) {
        return subject.graph().draws() > 1 ? Budget.of(subject.graph().draws(), 1) : Budget.of(replicas, ticks);
    }

    /** The name of its stored state. A search that begins anew may come to the same point with another budget. */
    public String storageKey(Point subject) {
        return point(subject).id() + "_" + kernel.label() + "_" + replicas + "x" + ticks
                + (subject.graph().draws() > 1 ? "_draws" : "");
    }

    /** Whether a {@link #storageKey} is that of a visit of this subject. */
    public static boolean isStorageKey(String key, Point subject) {
        return key.startsWith(subject.id())
                && KEY_AFTER_SUBJECT
                        .matcher(key.substring(subject.id().length()))
                        .matches();
    }
}
