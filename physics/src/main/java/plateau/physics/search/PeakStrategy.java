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
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.scaling.SusceptibilityPeak;
import plateau.physics.scaling.SusceptibilityScan;
import plateau.physics.scaling.SusceptibilityScan.Stretch;

/**
 * The peaks of the susceptibility on one graph, or one size of a random graph. A coarse scan covers the
 * {@link PeakRange}, and is made finer where it bends. Each later round spreads new points across the highest peaks,
 * and across a shoulder that may hide one.
 */
final class PeakStrategy implements Strategy {
    /** Only the highest so many peaks get more points. A further one is listed if a fit resolves it all the same. */
    private static final int MOST_PEAKS = 5;

    /** With a larger χ² for each degree of freedom, the points scatter for a reason that longer runs may not remove. */
    private static final double MOST_MISFIT = 4;

    private static final int POINTS_FOR_HIGHEST = 8;
    private static final int POINTS_FOR_OTHERS = 4;

    // The lower peaks and a shoulder share this much of a round, and more while one of the peaks is in doubt.
    private static final double SHARE_OF_OTHERS = 0.4;
    private static final double SHARE_OF_DOUBTFUL = 0.75;

    /** A search gives up if so many rounds have not resolved its highest peak, and flags or a scatter beyond the errors may be why. */
    private static final int MOST_ROUNDS_IN_VAIN = 10;

    /** A search goes on for a lower peak that no fit has resolved, until so many rounds have refined it. */
    private static final int MOST_ROUNDS_FOR_OTHERS = 6;

    /** The first fits rest on few points, whose errors may all be small by chance. */
    private static final int FEWEST_POINTS = 14;

    private final Point subject;
    private final FitGroup group;
    private final PeakRange range;
    private final PeakVisits visits;

    /** More replicas become more points, which keep as many slots busy. */
    private final int pointsOfRound;

    PeakStrategy(Point subject, int replicas) {
        this.subject = subject;
        group = FitGroup.overLambda(subject);
        range = new PeakRange(subject);
        visits = new PeakVisits(subject);
        pointsOfRound = Math.max(POINTS_FOR_HIGHEST, 2 * replicas);
    }

    @Override
    public Extrapolation withoutAnswer(String why) {
        return Extrapolation.none(group, LimitKind.PEAK, why, List.of());
    }

    @Override
    public List<Visit> first(double guess) {
        return scan(History.NONE, range.around(guess));
    }

    private List<Visit> scan(History history, List<Double> lambdas) {
        List<Visit> round = new ArrayList<>();
        lambdas.forEach(lambda -> round.add(visits.at(history, history.unusedLambda(0, lambda, lambda, round), 0)));
        return round;
    }

    @Override
    public Proposal after(History history) {
        SusceptibilityScan curve = SusceptibilityScan.of(history.entries());
        List<SusceptibilityPeak> all = curve.peaks();
        List<SusceptibilityPeak> refined = all.stream()
                .filter(peak -> all.stream()
                                .filter(other -> other.height() > peak.height())
                                .count()
                        < MOST_PEAKS)
                .toList();
        List<SusceptibilityPeak> listed = all.stream()
                .filter(peak -> refined.contains(peak) || peak.isResolved())
                .toList();
        String remark = history.searchedRange()
                + (listed.size() < all.size() ? "; left out " + (all.size() - listed.size()) + " lower bumps" : "");
        List<Extrapolation> answers =
                listed.stream().map(peak -> peak.result(group, remark)).toList();
        List<Visit> scan = scan(history, range.beyond(history, all.isEmpty()));
        for (double lambda : curve.gaps()) {
            scan.add(visits.at(history, history.unusedLambda(0, lambda, lambda / 200, scan), 0));
        }
        if (!scan.isEmpty() || all.isEmpty()) {
            return new Proposal(answers, Optional.empty(), false, scan);
        }
        SusceptibilityPeak highest = Collections.max(all, Comparator.comparingDouble(SusceptibilityPeak::height));
        Extrapolation answer = answers.get(listed.indexOf(highest));
        boolean doubtful = refined.stream()
                .anyMatch(peak -> !peak.equals(highest) && Strategy.isCurable(answers.get(listed.indexOf(peak))));
        boolean wantsMore = !SearchPoints.isOfVersion2(subject)
                && roundsSinceScan(history)
                                .filter(round -> round.size() > pointsOfRound)
                                .count()
                        < MOST_ROUNDS_FOR_OTHERS
                && !refined.stream().allMatch(SusceptibilityPeak::isResolved);
        return new Proposal(
                answers,
                Optional.of(answer).filter(PeakStrategy::hasEnoughPoints),
                isExhausted(history, highest, answer, all),
                wantsMore,
                refine(
                        history,
                        wantsMore ? Optional.empty() : curve.shoulder(),
                        refined,
                        highest,
                        doubtful ? SHARE_OF_DOUBTFUL : SHARE_OF_OTHERS));
    }

    private static boolean hasEnoughPoints(Extrapolation answer) {
        return Arrays.stream(answer.data().column("used"))
                        .filter(used -> used > 0)
                        .count()
                >= FEWEST_POINTS;
    }

    private boolean isExhausted(
            History history, SusceptibilityPeak highest, Extrapolation answer, List<SusceptibilityPeak> peaks) {
        // The scatter between draws does not shrink.
        boolean averaged = subject.graph().draws() > 1;
        boolean inVain = roundsSinceScan(history).count() >= MOST_ROUNDS_IN_VAIN;
        // So many peaks that no fit describes are the scatter of points that are each stuck in a state of their own.
        if (inVain && peaks.stream().filter(peak -> !peak.isResolved()).count() > MOST_PEAKS) {
            return true;
        }
        if (!hasEnoughPoints(answer)) {
            boolean flagged = answer.flags().stream().anyMatch(flag -> flag != Flag.COARSE_SCAN);
            return inVain && (averaged || flagged);
        }
        return averaged
                ? 3 * highest.statisticalError() < answer.estimate().error()
                : inVain && answer.chiSquared() > MOST_MISFIT * answer.degreesOfFreedom();
    }

    /** The rounds after the last one that widened the range of λ. */
    private static Stream<List<History.Finished>> roundsSinceScan(History history) {
        DoubleSummaryStatistics tried = history.lambdas();
        return IntStream.range(0, history.rounds().size())
                .mapToObj(back -> history.rounds().get(history.rounds().size() - 1 - back))
                .takeWhile(round -> round.stream()
                        .map(each -> each.visit().lambda())
                        .allMatch(lambda -> lambda > tried.getMin() && lambda < tried.getMax()));
    }

    private List<Visit> refine(
            History history,
            Optional<Stretch> shoulder,
            List<SusceptibilityPeak> peaks,
            SusceptibilityPeak highest,
            double shareOfOthers) {
        List<Stretch> others = Stream.concat(peaks.stream().map(SusceptibilityPeak::top), shoulder.stream())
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
