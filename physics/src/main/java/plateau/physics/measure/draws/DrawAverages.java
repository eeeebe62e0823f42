package plateau.physics.measure.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.correlations.Correlations;
import plateau.physics.measure.setup.KeptSites;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Binning;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;
import plateau.physics.stats.TimeBins;

/**
 * Averages the observables and the flags that each draw finds by itself, as sums that take no more room for more draws.
 *
 * @param ticks the length of each replica of a draw
 */
record DrawAverages(List<ObservableKind> observables, Measurement measurement, long ticks) {

    // The indices of Channel.DRAWS.
    private static final int WITH_PARTICLES = 0;
    private static final int EMPTY = 1;

    /** Each test of a run now and then fails by chance, so a flag counts if this share of the draws raise it. */
    private static final double TELLING_SHARE = 0.25;

    /** These weigh a bias against the error. The error of the mean is the one that counts, so the pooled result decides them. */
    private static final Set<Flag> RELATIVE_TO_ERROR = Set.of(Flag.RESTART_BIAS, Flag.SLOW_MODE);

    /** Adds one draw, from the tallies of its replicas. A draw without a particle has density 0, and nothing else. */
    void tally(List<TimeBins> rows, Counters counters) {
        Binning binning = Binning.of(rows, measurement.dependence(ticks));
        List<Tally> bins = binning.bins();
        Jackknife all = new Jackknife(bins);
        if (KeptSites.wasEmpty(all.total())) {
            counters.add(Channel.DRAWS, EMPTY, 1);
            return;
        }
        counters.add(Channel.DRAWS, WITH_PARTICLES, 1);
        PointResult whole = measurement.derive(all, ticks).flagged(binning.flags());
        whole.flags().forEach(flag -> counters.add(Channel.FLAGGED_DRAWS, indexOf(flag), 1));
        double[] values = withoutBias(whole, bins, all.total().ticks());
        int[] indices = IntStream.concat(
                        observables.stream().mapToInt(DrawAverages::indexOf), IntStream.range(0, distances()))
                .toArray();
        for (int index = 0; index < values.length; index++) {
            if (Double.isFinite(values[index])) {
                counters.add(Channel.DRAWS_WITH_VALUE, indices[index], 1);
                counters.addReal(
                        values[index] < 0 ? Channel.NEGATIVE_VALUES : Channel.POSITIVE_VALUES,
                        indices[index],
                        Math.abs(values[index]));
            }
        }
    }

    /**
     * A function of averages has a bias in 1/time, which many draws would bring out. Each half of the bins has twice that
     * bias, so the difference between the halves and the whole removes it.
     */
    private double[] withoutBias(PointResult whole, List<Tally> bins, double allTicks) {
        double[] values = values(whole);
        double[] bias = new double[values.length];
        for (List<Tally> half : List.of(bins.subList(0, bins.size() / 2), bins.subList(bins.size() / 2, bins.size()))) {
            Jackknife part = new Jackknife(half);
            double[] ofPart = values(measurement.derive(part, ticks));
            Arrays.setAll(
                    bias,
                    index -> bias[index]
                            + (ofPart[index] - values[index]) * part.total().ticks() / allTicks);
        }
        Arrays.setAll(values, index -> Double.isFinite(bias[index]) ? values[index] - bias[index] : values[index]);
        return values;
    }

    /** The observables, and then the correlation at each distance. */
    private double[] values(PointResult result) {
        DoubleStream correlations = result.table(Curve.Kind.CORRELATIONS)
                .map(table -> Arrays.stream(table.column("correlation")))
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(distances()));
        return DoubleStream.concat(
                        observables.stream()
                                .mapToDouble(
                                        each -> result.estimate(each.name()).value()),
                        correlations)
                .toArray();
    }

    private Optional<FiniteLattice> correlated() {
        Point point = measurement.point();
        return point.graph()
                .finiteLattice()
                .filter(lattice -> point.parameters().get(Parameter.CORRELATIONS));
    }

    private int distances() {
        return correlated().map(lattice -> 1 + Correlations.reach(lattice)).orElse(0);
    }

    /** The pooled result with the averages in place of its observables. One that some draws lack would be biased, and is left out. */
    PointResult replace(PointResult pooled, Jackknife bins, Point point) {
        Sums total = bins.total();
        double draws = total.get(Channel.DRAWS, WITH_PARTICLES);
        if (draws == 0) {
            return pooled;
        }
        Optional<FiniteLattice> lattice = correlated().filter(any -> total.get(Channel.DRAWS_WITH_VALUE, 0) == draws);
        List<Observable> averaged = new ArrayList<>();
        Table residuals = Table.EMPTY;
        for (ObservableKind quantity : observables) {
            if (quantity.equals(Correlations.LENGTH)) {
                // A single draw seldom tells it, so it comes from the averages.
                lattice.ifPresent(known -> averaged.add(Correlations.length(
                        known,
                        bins,
                        sums -> mean(sums, ObservableKind.VARIANCE),
                        sums -> mean(sums, Correlations.STRUCTURE_FACTOR))));
            } else if (total.get(Channel.DRAWS_WITH_VALUE, indexOf(quantity)) == draws) {
                averaged.add(new Observable(quantity.name(), bins.estimate(sums -> mean(sums, quantity))));
                residuals = residuals.with(quantity.name(), bins.residuals(sums -> mean(sums, quantity)));
            } else if (averaged.isEmpty()) {
                averaged.add(new Observable(quantity.name(), Estimate.UNKNOWN));
            }
        }
        List<Flag> common = Stream.of(Flag.values())
                .filter(flag -> !RELATIVE_TO_ERROR.contains(flag))
                .filter(flag -> total.get(Channel.FLAGGED_DRAWS, indexOf(flag)) >= TELLING_SHARE * draws)
                .toList();
        Optional<Curve> histogram = pooled.curve()
                .filter(curve -> curve.kind() == Curve.Kind.HISTOGRAM)
                .map(curve -> histogram(curve, bins, point));
        PointResult result = new PointResult(averaged, pooled.flags(), histogram)
                .withResiduals(residuals)
                .flagged(common);
        return lattice.map(known -> result.withCurve(Correlations.curve(known, bins.estimateEach(this::correlations))))
                .orElse(result);
    }

    private double[] correlations(Sums sums) {
        return IntStream.range(0, distances())
                .mapToDouble(distance -> sum(sums, distance) / sums.get(Channel.DRAWS, WITH_PARTICLES))
                .toArray();
    }

    private static double sum(Sums sums, int index) {
        return sums.get(Channel.POSITIVE_VALUES, index) - sums.get(Channel.NEGATIVE_VALUES, index);
    }

    private static double mean(Sums sums, ObservableKind quantity) {
        double empty = quantity.equals(ObservableKind.DENSITY) ? sums.get(Channel.DRAWS, EMPTY) : 0;
        return sum(sums, indexOf(quantity)) / (sums.get(Channel.DRAWS, WITH_PARTICLES) + empty);
    }

    /** The mean of the draws' laws as they were sampled: a correction that holds on one graph does not hold for a mixture. */
    private static Curve histogram(Curve pooled, Jackknife bins, Point point) {
        double last = Arrays.stream(pooled.table().column("n")).max().orElse(0);
        double sites =
                KeptSites.mean(bins.total(), (double) point.graph().sites().orElseThrow());
        return ParticleLaw.SAMPLED.histogram(bins, (int) Math.round(sites), number -> number <= last);
    }

    // Indices are stored, so they come from names and not from the order of declarations. The small ones are distances.

    private static int indexOf(ObservableKind quantity) {
        return quantity.name().hashCode() & Integer.MAX_VALUE;
    }

    private static int indexOf(Flag flag) {
        return flag.name().hashCode() & Integer.MAX_VALUE;
    }
}
