package plateau.physics.measure.draws;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.Measure;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.activity.ActivityWalk;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Tally;
import plateau.physics.stats.TimeBins;
import plateau.physics.survey.EarlierTimes;

/**
 * A measure averaged over independent draws of a random graph. To the scheduler each draw is one replica of one tick, a
 * {@link DrawWalk}, so that more draws add to the work done and the errors come from the scatter between draws.
 *
 * <p>The tallies of all draws are pooled, which is the average for a measure of runs. A measure in time has observables that
 * are not linear in its tallies, such as the variance. Each draw works those out for itself, in {@link DrawAverages}.
 */
public final class AverageOverDraws implements Measurement {
    private static final int FEWEST_DRAWS = 8;

    private final Point oneDraw;
    private final Measurement measurement;
    private final Walks walks;
    private final Budget ofDraw;
    private final Optional<DrawAverages> averages;

    /** Takes the point's measure, and the function that gives the measurement of any point. */
    public AverageOverDraws(Point point, Measure measure, Function<Point, Measurement> measurements) {
        walks = new Walks(measurements);
        if (point.parameters().isSet(Parameter.PRECISION)) {
            throw new InvalidPointException(
                    Parameter.PRECISION,
                    "precision cannot stop a point that has several draws. Remove it, and raise draws until the error is small enough.");
        }
        Point single = point.on(point.graph().with(Parameter.DRAWS, 1));
        // The scatter between irregular graphs outweighs the noise of one copy, so more copies of each would be wasted.
        boolean oneCopy = !measure.countsRuns()
                && !point.graph().isRegular()
                && point.parameters().get(Parameter.KERNEL) == Kernel.AUTO;
        oneDraw = oneCopy ? single.with(Parameter.KERNEL, Kernel.SCALAR) : single;
        measurement = measurements.apply(oneDraw);
        ofDraw = measure.budget(point.parameters());
        averages = measure.countsRuns()
                ? Optional.empty()
                : Optional.of(new DrawAverages(measure.observables(), measurement, ofDraw.ticks()));
    }

    @Override
    public Point point() {
        return measurement.point();
    }

    @Override
    public ErrorRule errorRule() {
        return measurement.errorRule();
    }

    @Override
    public double stepsPerTick() {
        return ofDraw.replicas() * measurement.steps((double) (measurement.warmupTicks() + ofDraw.ticks()));
    }

    /** Each walker has a graph of its own, and the tallies of its draw. */
    @Override
    public long memory() {
        return measurement.memory()
                + oneDraw.graph().memory()
                + (averages.isPresent() ? DrawWalk.MOST_BINS : DrawWalk.MOST_ROWS) * measurement.tallyBytes();
    }

    /** The scatter between draws widens a histogram. */
    @Override
    public long tallyBytes() {
        return (averages.isPresent() ? 4 : 1) * measurement.tallyBytes();
    }

    @Override
    public Optional<String> warning(Budget budget) {
        return measurement
                .warning(ofDraw)
                .or(() -> oneDraw.parameters().get(Parameter.ACTIVITY)
                        ? Optional.of(
                                "Each draw has sites of its own, so activity gives only ipr. For the file of the sites, add a sweep with one draw.")
                        : Optional.empty());
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return new DrawWalk(oneDraw, ofDraw, walks, measurement.warmupTicks(), averages.isPresent(), graphs, rows -> {
            Tally pooled = rows.stream().map(TimeBins::total).reduce(Tally.EMPTY, Tally::plus);
            counters.add(ActivityWalk.withoutSites(pooled));
            // The replica adds a tick of its own, which is not one of the measure's.
            counters.add(Channel.TICKS, 0, -1);
            averages.ifPresent(each -> each.tally(rows, counters));
        });
    }

    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.WholeReplicas();
    }

    /** The pooled tallies also tell whether a bias that all draws share matters beside the error of their mean. */
    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        PointResult pooled = measurement.derive(bins, ticks * ofDraw.ticks());
        PointResult result = averages.map(each -> each.replace(pooled, bins, oneDraw))
                .orElseGet(() -> pooled.withResiduals(residuals(pooled, bins, ticks)));
        double draws = bins.total().ticks() / ofDraw.replicas() / (double) ofDraw.ticks();
        return draws > 0 && draws < FEWEST_DRAWS ? result.flagged(Flag.FEW_DRAWS) : result;
    }

    /** Each bin's share in the errors of the pooled observables, from its own results. The survey of rare graphs needs them. */
    private Table residuals(PointResult pooled, Jackknife bins, long ticks) {
        List<Tally> each = bins.joined(Integer.MAX_VALUE);
        List<PointResult> results = each.stream()
                .map(bin -> withEarlierTimes(measurement.derive(new Jackknife(List.of(bin)), ticks * ofDraw.ticks())))
                .toList();
        Table table = Table.EMPTY;
        for (Observable observable : withEarlierTimes(pooled).observables()) {
            double[] residuals = new double[each.size()];
            Arrays.setAll(residuals, bin -> {
                double share = each.get(bin).ticks() / bins.total().ticks();
                double own = results.get(bin).estimate(observable.name()).value();
                return (own - observable.estimate().value()) * share / Math.sqrt(1 - share);
            });
            table = table.with(observable.name(), residuals);
        }
        return table;
    }

    private static PointResult withEarlierTimes(PointResult result) {
        return result.withObservables(Stream.concat(result.observables().stream(), EarlierTimes.of(result))
                .toList());
    }
}
