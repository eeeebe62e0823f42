package plateau.physics.extrapolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.theory.BestEstimate;

/**
 * λc from the highest peak of each size, as λ_peak = λc + a/N^θ + b/N^2θ. The power θ is not known, so the limit is averaged
 * over many, weighted by their likelihood. There is none unless the peaks follow this form and point above zero.
 */
public final class PeakLimit {
    private static final int FEWEST_SIZES = 4;
    private static final double LEAST_PROBABILITY = 0.01;

    /** Slower powers are hard to tell from a logarithm, which has no limit. */
    private static final List<Double> POWERS =
            IntStream.rangeClosed(5, 20).mapToObj(step -> step / 20.0).toList();

    private PeakLimit() {}

    /** One row for each group of peaks that differ in their size alone. */
    public static List<Extrapolation> of(List<Extrapolation> peaks) {
        Stream<Extrapolation> highest =
                Extrapolations.grouped(
                                peaks.stream().filter(peak -> peak.estimate().isUsable()), Extrapolation::group)
                        .stream()
                        .map(ofOneGraph -> Collections.max(ofOneGraph, Comparator.comparingDouble(PeakLimit::height)));
        return Extrapolations.grouped(
                        highest,
                        peak -> FitGroup.overLambdaAndSizes(peak.group().first()))
                .stream()
                .filter(sizes -> sizes.size() > 1)
                .map(PeakLimit::limit)
                .toList();
    }

    private static double height(Extrapolation peak) {
        return Arrays.stream(peak.data().column("value")).max().orElseThrow();
    }

    private static Extrapolation limit(List<Extrapolation> peaks) {
        FitGroup group = FitGroup.overLambdaAndSizes(peaks.get(0).group().first());
        List<Sample> samples = Sample.usable(peaks.stream()
                .map(peak ->
                        new Sample(peak.group().first().graph().sites().orElseThrow(), peak.estimate(), peak.flags()))
                .toList());

        if (!group.first().graph().hasOrdinaryScaling()) {
            return none(group, "ordinary scaling does not hold on this kind of graph", Flag.NO_SCALING);
        }
        if (samples.size() < FEWEST_SIZES) {
            return none(group, "a limit needs the peaks of " + FEWEST_SIZES + " sizes", Flag.TOO_FEW_POINTS);
        }
        return IntStream.rangeClosed(0, samples.size() - FEWEST_SIZES)
                .mapToObj(cut -> fitted(group, samples, samples.subList(cut, samples.size())))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(limit -> limit.estimate().value() > 5 * limit.estimate().error())
                .orElseGet(() -> none(group, "the peaks do not settle as a power of 1/N", Flag.NO_SCALING));
    }

    private static Extrapolation none(FitGroup group, String why, Flag flag) {
        return Extrapolation.none(group, LimitKind.LIMIT_OF_PEAKS, why, List.of(flag));
    }

    private static Optional<Extrapolation> fitted(FitGroup group, List<Sample> all, List<Sample> used) {
        List<Fit> fits = POWERS.stream()
                .map(power -> new Fit(used, Term.powers(power, 2 * power)))
                .toList();
        Fit best = Collections.min(fits, Comparator.comparingDouble(Fit::chiSquared));
        if (!(best.chiSquared() >= 0 && best.probability() > LEAST_PROBABILITY)) {
            return Optional.empty();
        }
        Estimate limit = Estimate.mixture(
                fits.stream().map(Fit::limit).toList(),
                fits.stream()
                        .mapToDouble(fit -> StrictMath.exp((best.chiSquared() - fit.chiSquared()) / 2))
                        .toArray());
        List<Flag> flags = new ArrayList<>(InfiniteSize.doubts(group.first().graph()));
        used.forEach(sample -> flags.addAll(sample.flags()));

        return Optional.of(new Extrapolation(
                group,
                LimitKind.LIMIT_OF_PEAKS,
                limit,
                BestEstimate.criticalPoint(group.first()),
                best.chiSquared(),
                best.degreesOfFreedom(),
                "two powers of 1/N on N = " + Sample.range(used),
                flags,
                Limit.data(all, used.get(0).scale()),
                Limit.curve(best)));
    }
}
