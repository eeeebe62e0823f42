package plateau.physics.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.physics.result.SweepResult;

/** The susceptibility of one graph against λ. A peak is a rise and a fall, each far beyond the errors. */
public final class SusceptibilityScan {
    /** A stretch is flat if ln χ changes by less than this, beyond its errors, over this factor in λ. */
    private static final double FLAT = 0.01;

    private static final double FLAT_WIDTH = 1.15;

    /** With smaller errors than this, only a peak too low to matter could still hide in a flat stretch. */
    private static final double RESOLVED = 0.002;

    /** A sample that lies this far off the line through its neighbours, in ln χ, may hide a peak beside it. */
    private static final double BEND = 0.03;

    private static final double FINEST_STEP = 1.07;

    /** Two sites, the least that can keep each other alive, peak at 0.17. */
    private static final double LOWEST_PEAK = 0.15;

    /** A small part peaks lower than that if the rest of the graph is full, but Var(n) is then at least this. */
    private static final double LEAST_VARIANCE = 1;

    private final List<PeakSample> samples;

    private SusceptibilityScan(List<PeakSample> samples) {
        this.samples = samples;
    }

    /** Takes points that differ only in λ. */
    public static SusceptibilityScan of(List<SweepResult.Entry> entries) {
        return new SusceptibilityScan(PeakSample.of(entries));
    }

    /** From the lowest λ up. */
    public List<SusceptibilityPeak> peaks() {
        List<Integer> valleys = new ArrayList<>();
        boolean rising = false;
        int extreme = 0;
        for (int index = 0; index < samples.size(); index++) {
            PeakSample sample = samples.get(index);
            PeakSample last = samples.get(extreme);
            if (rising ? sample.upperBound() < last.lowerBound() : sample.lowerBound() > last.upperBound()) {
                if (!rising) {
                    valleys.add(extreme);
                }
                rising = !rising;
                extreme = index;
            } else if (rising ? sample.lowerBound() > last.lowerBound() : sample.upperBound() < last.upperBound()) {
                extreme = index;
            }
        }
        if (!rising) {
            valleys.add(extreme);
        }
        return IntStream.range(1, valleys.size())
                .mapToObj(index ->
                        new SusceptibilityPeak(samples.subList(valleys.get(index - 1), valleys.get(index) + 1)))
                .filter(peak -> peak.height() > LOWEST_PEAK || peak.variance() > LEAST_VARIANCE)
                .toList();
    }

    /** Some values of λ, from the lowest to the highest. */
    public record Stretch(double from, double to) {
        /** The λ at a share from 0 to 1 of the way across. */
        public double at(double share) {
            return from * StrictMath.pow(to / from, share);
        }

        boolean overlaps(Stretch other) {
            return from <= other.to && other.from <= to;
        }
    }

    /** The highest flat stretch away from the peaks in which noise may still hide one. */
    public Optional<Stretch> shoulder() {
        List<Stretch> tops = peaks().stream().map(SusceptibilityPeak::top).toList();
        Stretch found = null;
        double height = Double.NEGATIVE_INFINITY;
        for (PeakSample left : samples) {
            PeakSample right = samples.stream()
                    .filter(each -> each.lambda() >= FLAT_WIDTH * left.lambda())
                    .findFirst()
                    .orElse(left);
            Stretch stretch = new Stretch(left.lambda(), right.lambda());
            if (left.height().value() > height
                    && isFlat(left, right)
                    && tops.stream().noneMatch(stretch::overlaps)
                    && !isResolved(stretch)) {
                found = new Stretch(left.lambda() / FINEST_STEP, right.lambda() * FLAT_WIDTH);
                height = left.height().value();
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean isFlat(PeakSample left, PeakSample right) {
        double change = Math.abs(right.height().value() - left.height().value());
        return right.lambda() > left.lambda()
                && change
                        < FLAT
                                + StrictMath.hypot(
                                        left.height().error(), right.height().error());
    }

    private boolean isResolved(Stretch stretch) {
        return samples.stream()
                        .filter(each -> stretch.overlaps(new Stretch(each.lambda(), each.lambda()))
                                && each.height().error() < RESOLVED)
                        .count()
                > 1;
    }

    /** The middle of each step in λ that is too wide for how the curve bends at one of its ends. */
    public List<Double> gaps() {
        return IntStream.range(1, samples.size())
                .filter(index -> samples.get(index).lambda()
                        > FINEST_STEP * samples.get(index - 1).lambda())
                .filter(index -> bendsAt(index - 1) || bendsAt(index))
                .mapToObj(index -> Math.sqrt(
                        samples.get(index - 1).lambda() * samples.get(index).lambda()))
                .toList();
    }

    private boolean bendsAt(int index) {
        if (index == 0 || index == samples.size() - 1) {
            return false;
        }
        PeakSample left = samples.get(index - 1);
        PeakSample middle = samples.get(index);
        PeakSample right = samples.get(index + 1);
        double share = StrictMath.log(middle.lambda() / left.lambda()) / StrictMath.log(right.lambda() / left.lambda());
        double line =
                (1 - share) * left.height().value() + share * right.height().value();
        return Math.abs(middle.height().value() - line)
                > BEND + 2 * middle.height().error();
    }
}
