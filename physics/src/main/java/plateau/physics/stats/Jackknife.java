package plateau.physics.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.result.Estimate;

/**
 * Errors of any function f of the sums, from independent bins of any lengths.
 *
 * <p>With w the share of the ticks that a bin holds, error² = Σ (1 − w)·(f(all) − f(all but that bin))².
 */
public final class Jackknife {
    /** Fewer bins than this give no error bar worth quoting. */
    static final int FEWEST_BINS = 8;

    private static final int MOST_RESIDUALS = 32;

    private final List<Tally> bins;
    private final Sums total;
    private final List<Sums> allButOne;
    private final double widening;
    private final List<Sums> alternatives;
    private final double errorsToAlternatives;

    /** The textbook errors. */
    public Jackknife(List<Tally> bins) {
        this(bins, 1);
    }

    /**
     * Errors that allow for their own uncertainty: the standard deviation of Student's t, √((B − 1)/(B − 3)) times the textbook
     * error for B bins. Without that, two errors from eight bins would cover the truth in only 91% of the cases.
     *
     * @param stopsWhenSmall whether the run ends at the first small error. That picks errors which are low by chance, by about
     *     0.7 of their own relative uncertainty 1/√(2B), so they are widened by as much.
     */
    public static Jackknife widened(List<Tally> bins, boolean stopsWhenSmall) {
        double count = Math.max(bins.size(), 4);
        double selection = stopsWhenSmall ? 1 + 0.5 / Math.sqrt(count) : 1;
        return new Jackknife(bins, selection * Math.sqrt((count - 1) / (count - 3)));
    }

    private Jackknife(List<Tally> bins, double widening) {
        this.bins = bins;
        this.widening = widening;
        total = Sums.of(bins.stream().reduce(Tally.EMPTY, Tally::plus));
        allButOne = bins.stream().map(total::without).toList();
        alternatives = List.of();
        errorsToAlternatives = 1;
    }

    private Jackknife(Jackknife plain, List<Sums> alternatives, double errors) {
        bins = plain.bins;
        widening = plain.widening;
        total = plain.total;
        allButOne = plain.allButOne;
        this.alternatives = alternatives;
        errorsToAlternatives = errors;
    }

    /**
     * These bins with errors so large that the value from each of some other sums lies within so many of them. That is for an
     * observable which is far from linear over the range of its noise.
     */
    public Jackknife covering(List<Sums> others, double errors) {
        return new Jackknife(this, others, errors);
    }

    /** The sums as they would most likely be if an observable had come out so many of its errors higher. */
    public Sums luckier(ToDoubleFunction<Sums> observable, double errors) {
        Scatter scatter = scatter(observable);
        double perResidual = errors * widening / Math.sqrt(scatter.dot(scatter));
        Sums moved = total;
        for (int bin = 0; bin < bins.size() && Double.isFinite(perResidual); bin++) {
            moved = moved.plus(bins.get(bin), perResidual * scatter.residuals[bin]);
        }
        return moved.notNegative();
    }

    private Estimate covering(Estimate estimate, double change) {
        return estimate.withErrorAtLeast(new Estimate(estimate.value(), Math.abs(change) / errorsToAlternatives));
    }

    public Sums total() {
        return total;
    }

    /** The bins, with neighbours joined until at most so many are left. */
    public List<Tally> joined(int most) {
        int count = Math.min(most, bins.size());
        return IntStream.range(0, count)
                .mapToObj(index -> bins.subList(index * bins.size() / count, (index + 1) * bins.size() / count))
                .map(neighbours -> neighbours.stream().reduce(Tally.EMPTY, Tally::plus))
                .toList();
    }

    public Estimate estimate(ToDoubleFunction<Sums> observable) {
        return estimate(observable, List.of());
    }

    /**
     * Estimates an observable with control variates: functions whose true value is exactly zero. Whatever part of the
     * observable's scatter between bins follows theirs is subtracted, by least squares. The error counts the lost
     * degrees of freedom and the uncertainty of the coefficients.
     */
    public Estimate estimate(ToDoubleFunction<Sums> observable, List<ToDoubleFunction<Sums>> controls) {
        Scatter remaining = scatter(observable);
        List<Scatter> orthogonal = allButOne.size() < FEWEST_BINS ? List.of() : orthogonalised(controls);
        double freedom = allButOne.size() - 1.0;
        double leverage = 0;
        for (Scatter control : orthogonal) {
            remaining = remaining.without(control);
            leverage += control.value * control.value / control.dot(control);
        }
        double variance = remaining.dot(remaining) * (freedom + leverage) / (freedom - orthogonal.size());
        Estimate estimate = known(remaining.value, variance);
        for (Sums other : alternatives) {
            estimate = covering(estimate, observable.applyAsDouble(other) - observable.applyAsDouble(total));
        }
        return estimate;
    }

    /** Each bin's share in the error of an observable, with neighbours joined until at most {@link #MOST_RESIDUALS} are left. */
    public double[] residuals(ToDoubleFunction<Sums> observable) {
        double[] all = scatter(observable).residuals;
        double[] joined = new double[Math.min(all.length, MOST_RESIDUALS)];
        for (int bin = 0; bin < all.length; bin++) {
            joined[bin * joined.length / all.length] += all[bin];
        }
        return joined;
    }

    /** Estimates each element of an array, such as the rows of a histogram. */
    public List<Estimate> estimateEach(Function<Sums, double[]> observables) {
        double[] values = observables.apply(total);
        double[] variances = new double[values.length];
        for (Sums rest : allButOne) {
            double[] others = observables.apply(rest);
            double weight = rest.ticks() / total.ticks();
            for (int index = 0; index < values.length; index++) {
                // Relative to the value, since the square of a rare event's probability would underflow.
                double change = (values[index] - others[index]) / unit(values[index]);
                variances[index] += weight * change * change;
            }
        }
        List<Estimate> estimates = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            Estimate relative = known(values[index], variances[index]);
            estimates.add(new Estimate(relative.value(), relative.error() * unit(values[index])));
        }
        for (Sums other : alternatives) {
            double[] others = observables.apply(other);
            for (int index = 0; index < values.length; index++) {
                estimates.set(index, covering(estimates.get(index), others[index] - values[index]));
            }
        }
        return estimates;
    }

    private static double unit(double value) {
        return value == 0 ? 1 : Math.abs(value);
    }

    private Estimate known(double value, double variance) {
        if (!Double.isFinite(value)) {
            return Estimate.UNKNOWN;
        }
        boolean hasError = allButOne.size() > 1 && Double.isFinite(variance);
        return new Estimate(value, hasError ? widening * Math.sqrt(variance) : Double.NaN);
    }

    private List<Scatter> orthogonalised(List<ToDoubleFunction<Sums>> controls) {
        List<Scatter> orthogonal = new ArrayList<>();
        for (ToDoubleFunction<Sums> control : controls) {
            Scatter whole = scatter(control);
            Scatter fresh = whole;
            for (Scatter earlier : orthogonal) {
                fresh = fresh.without(earlier);
            }
            if (fresh.dot(fresh) > 1e-12 * whole.dot(whole)) {
                orthogonal.add(fresh);
            }
        }
        return orthogonal;
    }

    private Scatter scatter(ToDoubleFunction<Sums> function) {
        double value = function.applyAsDouble(total);
        return new Scatter(
                value,
                allButOne.stream()
                        .mapToDouble(rest ->
                                (value - function.applyAsDouble(rest)) * Math.sqrt(rest.ticks() / total.ticks()))
                        .toArray());
    }

    /** A value, and one residual for each bin; their squares add up to its variance. */
    private static final class Scatter {
        final double value;
        final double[] residuals;

        Scatter(double value, double[] residuals) {
            this.value = value;
            this.residuals = residuals;
        }

        double dot(Scatter other) {
            double sum = 0;
            for (int bin = 0; bin < residuals.length; bin++) {
                sum += residuals[bin] * other.residuals[bin];
            }
            return sum;
        }

        Scatter without(Scatter control) {
            double coefficient = dot(control) / control.dot(control);
            double[] rest = new double[residuals.length];
            Arrays.setAll(rest, bin -> residuals[bin] - coefficient * control.residuals[bin]);
            return new Scatter(value - coefficient * control.value, rest);
        }
    }
}
