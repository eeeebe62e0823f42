package plateau.physics.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.scaling.SusceptibilityPeak;
import plateau.physics.scaling.SusceptibilityScan;
import plateau.physics.scaling.SusceptibilityScan.Stretch;

/**
 * The peaks of the susceptibility on one graph, or one size of a random graph. A coarse scan runs from where a few particles
 * are left to where nearly all sites are occupied, and is made finer where it bends. Each later round spreads new points
 * across every peak, and across a shoulder that may hide one.
 */
final class PeakStrategy implements Strategy {
    private static final double SCAN_FACTOR = 1.25;
    private static final int SCAN_VALUES = 6;
    private static final double FEW_PARTICLES = 4;
    private static final double FULL_DENSITY = 0.7;

    /** At this rate along each edge even a chain is active, so no part of a graph has a higher threshold. */
    private static final double SURELY_ACTIVE_RATE = 2.5;

    private static final double SMALLEST_LAMBDA = 1e-12;
    private static final double LARGEST_LAMBDA = 1000;

    private static final int POINTS_FOR_HIGHEST = 8;
    private static final int POINTS_FOR_OTHERS = 4;

    // The lower peaks and a shoulder share this much of a round, and more while one of the peaks is in doubt.
    private static final double SHARE_OF_OTHERS = 0.4;
    private static final double SHARE_OF_DOUBTFUL = 0.75;

    /** A search gives up if so many rounds have not resolved its highest peak, and flags or the scatter between draws may be why. */
    private static final int MOST_ROUNDS_IN_VAIN = 10;

    /** The first fits rest on few points, whose errors may all be small by chance. */
    private static final int FEWEST_POINTS = 14;

    private final Point subject;
    private final FitGroup group;
    private final PeakVisits visits;

    /** More replicas become more points, which keep as many slots busy. */
    private final int pointsOfRound;

    PeakStrategy(Point subject, int replicas) {
        this.subject = subject;
        group = FitGroup.overLambda(subject);
        visits = new PeakVisits(subject);
        pointsOfRound = Math.max(POINTS_FOR_HIGHEST, 2 * replicas);
    }

    @Override
    public Extrapolation withoutAnswer(String why) {
        return Extrapolation.none(group, LimitKind.PEAK, why, List.of());
    }

    @Override
    public List<Visit> first(double guess) {
        return scan(
                History.NONE,
                Math.min(guess, LARGEST_LAMBDA) / SCAN_FACTOR / SCAN_FACTOR,
                SCAN_FACTOR,
                SCAN_VALUES - 1);
    }

    private List<Visit> scan(History history, double from, double factor, int values) {
        List<Visit> round = new ArrayList<>();
        for (int step = 0; step < values; step++) {
            double lambda = from * StrictMath.pow(factor, step);
            round.add(visits.at(history, history.unusedLambda(0, lambda, lambda, round), 0));
        }
        return round;
    }

    @Override
    public Proposal after(History history) {
        SusceptibilityScan curve = SusceptibilityScan.of(history.entries());
        List<SusceptibilityPeak> peaks = curve.peaks();
        List<Extrapolation> answers =
                peaks.stream().map(peak -> peak.result(group)).toList();
        List<Visit> scan = widenScan(history, peaks.isEmpty());
        for (double lambda : curve.gaps()) {
            scan.add(visits.at(history, history.unusedLambda(0, lambda, lambda / 200, scan), 0));
        }
        if (!scan.isEmpty() || peaks.isEmpty()) {
            return new Proposal(answers, Optional.empty(), false, scan);
        }
        int highest = peaks.indexOf(Collections.max(peaks, Comparator.comparingDouble(SusceptibilityPeak::height)));
        Optional<Extrapolation> main = Optional.of(answers.get(highest))
                .filter(answer -> Arrays.stream(answer.data().column("used"))
                                .filter(used -> used > 0)
                                .count()
                        >= FEWEST_POINTS);
        // The scatter between draws does not shrink.
        boolean averaged = subject.graph().draws() > 1;
        boolean flagged = answers.get(highest).flags().stream().anyMatch(flag -> flag != Flag.COARSE_SCAN);
        boolean exhausted = main.isEmpty()
                ? (averaged || flagged) && roundsSinceScan(history) >= MOST_ROUNDS_IN_VAIN
                : averaged
                        && 3 * peaks.get(highest).statisticalError()
                                < main.get().estimate().error();
        boolean doubtful = IntStream.range(0, answers.size())
                .anyMatch(index -> index != highest && Strategy.isCurable(answers.get(index)));
        return new Proposal(
                answers,
                main,
                exhausted,
                refine(history, curve, peaks.get(highest), doubtful ? SHARE_OF_DOUBTFUL : SHARE_OF_OTHERS));
    }

    /** The rounds after the last one that widened the range of λ. */
    private static long roundsSinceScan(History history) {
        DoubleSummaryStatistics range = history.all().stream()
                .mapToDouble(each -> each.visit().lambda())
                .summaryStatistics();
        return IntStream.range(0, history.rounds().size())
                .mapToObj(back -> history.rounds().get(history.rounds().size() - 1 - back))
                .takeWhile(round -> round.stream()
                        .map(each -> each.visit().lambda())
                        .allMatch(lambda -> lambda > range.getMin() && lambda < range.getMax()))
                .count();
    }

    private List<Visit> widenScan(History history, boolean peakless) {
        Comparator<History.Finished> byLambda =
                Comparator.comparingDouble(each -> each.visit().lambda());
        History.Finished lowest = Collections.min(history.all(), byLambda);
        History.Finished highest = Collections.max(history.all(), byLambda);
        List<Visit> round = new ArrayList<>();
        if (PeakVisits.particles(lowest) > (peakless ? 1.5 : FEW_PARTICLES)
                && lowest.visit().lambda() > SMALLEST_LAMBDA) {
            round.addAll(scan(history, lowest.visit().lambda() / SCAN_FACTOR, 1 / SCAN_FACTOR, SCAN_VALUES / 2));
        }
        // Without a peak, it goes on: the susceptibility of a tiny graph falls late.
        double end = Math.min(LARGEST_LAMBDA, (peakless ? 8 : 1) * surelyActive());
        boolean full = highest.result().estimate("density").value() >= (peakless ? 0.95 : FULL_DENSITY);
        int left = (int) Math.ceil(StrictMath.log(end / highest.visit().lambda()) / StrictMath.log(SCAN_FACTOR));
        if (!full && left > 0) {
            round.addAll(
                    scan(history, highest.visit().lambda() * SCAN_FACTOR, SCAN_FACTOR, Math.min(left, SCAN_VALUES)));
        }
        return round;
    }

    /** The λ at which a chain would be active: with edges of the median weight, or with two edges to a site. */
    private double surelyActive() {
        GraphSpec graph = subject.graph();
        if (graph.rate() == Rate.PER_SITE) {
            return SURELY_ACTIVE_RATE
                    * 2
                    * (graph.isRegular() ? 1 : graph.dimension().orElse(1));
        }
        return SURELY_ACTIVE_RATE / graph.weights().median();
    }

    private List<Visit> refine(
            History history, SusceptibilityScan curve, SusceptibilityPeak highest, double shareOfOthers) {
        List<Stretch> others = Stream.concat(
                        curve.peaks().stream().map(SusceptibilityPeak::top), curve.shoulder().stream())
                .filter(stretch -> !stretch.equals(highest.top()))
                .toList();
        double steps = history.nextSteps();
        List<Visit> round = new ArrayList<>();
        spread(history, highest.top(), pointsOfRound, others.isEmpty() ? steps : (1 - shareOfOthers) * steps, round);
        others.forEach(
                stretch -> spread(history, stretch, POINTS_FOR_OTHERS, shareOfOthers * steps / others.size(), round));
        return round;
    }

    private void spread(History history, Stretch stretch, int points, double steps, List<Visit> round) {
        double tolerance = (stretch.to() - stretch.from()) / points / 5;
        for (int point = 0; point < points; point++) {
            double lambda = history.unusedLambda(0, stretch.at((point + history.offset(0)) / points), tolerance, round);
            round.add(visits.at(history, lambda, steps / points));
        }
    }
}
