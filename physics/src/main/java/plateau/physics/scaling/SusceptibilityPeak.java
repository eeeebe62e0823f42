package plateau.physics.scaling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;
import plateau.physics.stats.LeastSquares;

/**
 * One peak of the susceptibility against λ.
 *
 * <p>Its place is the maximum of a polynomial, fitted to the samples above some level. A fit passes if it describes them
 * even without its last term. That term stays in, so that an asymmetry too small to be seen widens the error. Of the fits
 * that pass, the one with the smallest error wins. That favours a fit which only just passes, so it is averaged with the
 * one that has two more terms, or else with the one on fewer samples.
 */
public final class SusceptibilityPeak {
    /** The levels that are tried, as distances below the top in ln χ. */
    private static final double[] DROPS = {0.5, 0.25, 0.125, 0.06, 0.03, 0.015, 0.008};

    /** A search samples down to this distance. */
    private static final double SEARCHED_DROP = 0.25;

    /** Only an odd term moves the maximum, so the last one is odd. */
    private static final int[] DEGREES = {3, 5, 7};

    private static final double LEAST_PROBABILITY = 0.02;
    private static final double MOST_SIGNIFICANCE = 2;

    /** Errors from few bins scatter, so χ² is given this much room in each error. */
    private static final double ROOM = 1.1;

    /** Three terms that are not needed lower χ² by this much in 5% of the cases. */
    private static final double GAIN_OF_THREE_TERMS = 7.8;

    private static final int FEWEST_FOR_SCATTER = 10;
    private static final int CURVE_STEPS = 60;

    private record Candidate(double drop, PeakFit fit, PeakFit.Maximum maximum) {}

    /** From the valley before the peak to the one after it. */
    private final List<PeakSample> samples;

    private final PeakSample top;
    private final Optional<Candidate> chosen;

    SusceptibilityPeak(List<PeakSample> samples) {
        this.samples = samples;
        top = Collections.max(samples, Comparator.comparingDouble(PeakSample::lowerBound));
        chosen = Arrays.stream(DROPS)
                .boxed()
                .flatMap(drop -> Arrays.stream(DEGREES).mapToObj(degree -> passing(drop, degree)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(
                        candidate -> candidate.maximum().lambda().error()));
    }

    /** The place of the peak, with an error that covers the choice of the fit. */
    private Estimate place(Candidate winner) {
        int degree = winner.fit().degree();
        Stream<Estimate> safer = Stream.of(
                        PeakFit.of(winner.fit().samples(), degree + 2), PeakFit.of(above(winner.drop() / 2, 0), degree))
                .flatMap(fit -> fit.flatMap(PeakFit::maximum).stream())
                .map(PeakFit.Maximum::lambda)
                .limit(1);
        List<Estimate> both =
                Stream.concat(Stream.of(winner.maximum().lambda()), safer).toList();
        return Estimate.mean(both);
    }

    /** The samples down to a level, with at most so many more on each side. */
    private List<PeakSample> above(double drop, int more) {
        int[] inside = IntStream.range(0, samples.size())
                .filter(index -> samples.get(index).height().value()
                                - samples.get(index).height().error()
                        >= top.height().value() - top.height().error() - drop)
                .toArray();
        return samples.subList(
                Math.max(0, inside[0] - more), Math.min(samples.size(), inside[inside.length - 1] + 1 + more));
    }

    private Optional<Candidate> passing(double drop, int degree) {
        List<PeakSample> window = above(drop, 0);
        boolean described = window.size() >= 2 * degree - 1 && describes(window, degree - 1);
        return PeakFit.of(window, degree)
                .filter(fit -> described && fit.significanceOfLastTerm() < MOST_SIGNIFICANCE)
                .flatMap(fit -> fit.maximum().map(maximum -> new Candidate(drop, fit, maximum)));
    }

    private double depth() {
        return Math.max(
                0,
                top.height().value()
                        - Math.max(
                                samples.get(0).height().value(),
                                samples.get(samples.size() - 1).height().value()));
    }

    /** Many samples may also scatter by more than their errors, as long as further terms do not help. The error then grows. */
    private static boolean describes(List<PeakSample> window, int degree) {
        Optional<LeastSquares> fit = PeakFit.of(window, degree).map(PeakFit::solution);
        if (fit.isEmpty() || fit.get().probability(ROOM) > LEAST_PROBABILITY) {
            return fit.isPresent();
        }
        return PeakFit.of(window, degree + 3)
                .map(PeakFit::solution)
                .filter(longer -> longer.degreesOfFreedom() >= FEWEST_FOR_SCATTER)
                .filter(longer -> fit.get().chiSquared() - longer.chiSquared() < GAIN_OF_THREE_TERMS * longer.misfit())
                .isPresent();
    }

    /** χ at the top. */
    public double height() {
        return StrictMath.exp(top.height().value());
    }

    /** Var(n) at the top, from χ = Var(n)/⟨n⟩ and m − 1 = Var(n)/⟨n⟩². */
    double variance() {
        return height() * height() / (top.result().estimate("moment_ratio").value() - 1);
    }

    /** Where further samples help most. */
    public SusceptibilityScan.Stretch top() {
        double drop = Math.min(
                Math.min(SEARCHED_DROP, depth()),
                2 * chosen.map(Candidate::drop).orElse(SEARCHED_DROP));
        List<PeakSample> window = above(drop, 1);
        return new SusceptibilityScan.Stretch(
                window.get(0).lambda(), window.get(window.size() - 1).lambda());
    }

    /** Whether a fit has passed. */
    public boolean isResolved() {
        return chosen.isPresent();
    }

    /** The part of the error that longer runs would reduce. */
    public double statisticalError() {
        return chosen.map(candidate -> candidate.maximum().noise()).orElse(Double.POSITIVE_INFINITY);
    }

    /** Where no fit passes, the highest sample stands for the peak, with an error that reaches its neighbours. */
    public Extrapolation result(FitGroup group) {
        return result(group, "");
    }

    /** The same, with a remark at the end of its method. */
    public Extrapolation result(FitGroup group, String remark) {
        List<PeakSample> shown = above(DROPS[0], 1);
        List<PeakSample> used =
                chosen.map(candidate -> candidate.fit().samples()).orElse(List.of(top));
        Table data = Table.EMPTY
                .with("x", shown, PeakSample::lambda)
                .with("value", shown, sample -> sample.height().exponential().value())
                .with("error", shown, sample -> sample.height().exponential().error())
                .with("used", shown, sample -> used.contains(sample) ? 1 : 0)
                .with("flagged", shown, sample -> sample.result().flags().isEmpty() ? 0 : 1);
        return chosen.map(candidate -> fitted(group, candidate, data, remark))
                .orElseGet(() -> unresolved(group, data, remark));
    }

    private Extrapolation fitted(FitGroup group, Candidate candidate, Table data, String remark) {
        PeakFit fit = candidate.fit();
        double first = fit.samples().get(0).lambda();
        double last = fit.samples().get(fit.samples().size() - 1).lambda();
        List<Double> lambdas = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> first + (last - first) * step / CURVE_STEPS)
                .toList();
        String method = "degree " + fit.degree() + " on lambda = " + Point.decimal(first) + ".." + Point.decimal(last)
                + "; height " + rough(fit.at(candidate.maximum().lambda().value()));
        return new Extrapolation(
                group,
                LimitKind.PEAK,
                place(candidate),
                TheoryValue.NONE,
                fit.solution().chiSquared(),
                fit.solution().degreesOfFreedom(),
                method + remark,
                candidate.maximum().flags(),
                data,
                Table.EMPTY.with("x", lambdas, lambda -> lambda).with("value", lambdas, fit::at));
    }

    private Extrapolation unresolved(FitGroup group, Table data, String remark) {
        List<PeakSample> near = above(2 * top.height().error(), 1);
        double reach = Math.max(
                top.lambda() - near.get(0).lambda(), near.get(near.size() - 1).lambda() - top.lambda());
        return new Extrapolation(
                        group,
                        LimitKind.PEAK,
                        new Estimate(top.lambda(), reach),
                        TheoryValue.NONE,
                        Double.NaN,
                        0,
                        "the highest point; height " + rough(height()) + remark,
                        List.of(Flag.COARSE_SCAN),
                        data,
                        Table.EMPTY)
                .flagged(top.result().flags());
    }

    private static String rough(double height) {
        return new BigDecimal(height, new MathContext(3)).toPlainString();
    }
}
