package plateau.physics.measure.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.FewEvents;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Jackknife;

/**
 * The doubts about each time of a series. The observables are those of the last time, and so are the point's flags.
 *
 * @param feelsSize whether the lattice is too small for the time with this index
 */
record SeriesDoubts(TimeSeries series, Jackknife bins, ErrorRule rule, IntPredicate feelsSize) {
    /** The values on a small lattice are right for that lattice, so {@link Flag#FINITE_SIZE} is no flag of the point. */
    PointResult result(List<Observable> observables, Table table) {
        List<Estimate> population = series.estimate(bins, TimeSeries::population);
        List<List<Flag>> byTime = IntStream.range(0, series.length())
                .mapToObj(index -> flags(index, population.get(index)))
                .toList();
        List<Flag> ofPoint = byTime.get(series.length() - 1).stream()
                .filter(flag -> flag != Flag.FINITE_SIZE)
                .toList();
        return new PointResult(observables, ofPoint, Optional.of(new Curve(Curve.Kind.SERIES, table, byTime)));
    }

    private List<Flag> flags(int index, Estimate population) {
        List<Flag> flags = new ArrayList<>();
        if (bins.total().get(Channel.OVER_LIMIT, index) > 0) {
            flags.add(Flag.POPULATION_LIMIT);
        }
        if (series.time(index) > 0) {
            flags.addAll(FewEvents.flags(bins, events(index, population)));
        }
        if (feelsSize.test(index)) {
            flags.add(Flag.FINITE_SIZE);
        }
        return flags;
    }

    /**
     * The events that the values at a time rest on: at least the survivors. A few runs that nearly all survive, with nearly equal
     * populations as on a large lattice, are worth as many events as would give the same relative errors.
     */
    private double events(int index, Estimate population) {
        double survivors = bins.total().get(Channel.SURVIVORS, index);
        double ofSurvival = survivors / (1 - survivors / bins.total().ticks());
        double ratio = population.value() / population.error();
        boolean counts = rule == ErrorRule.CAUTIOUS && population.isUsable();
        return counts ? Math.max(survivors, Math.min(ofSurvival, ratio * ratio)) : survivors;
    }
}
