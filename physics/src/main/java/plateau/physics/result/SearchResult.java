package plateau.physics.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.plan.Point;

/**
 * Where one search for a threshold stands.
 *
 * @param subject the graph whose threshold is sought, as a point without λ
 * @param rounds those that have finished
 * @param progress a guess at the share of its work that is done; 1 once it has ended
 * @param main the one of the answers to which the precision applies, or else the first
 */
public record SearchResult(
        Point subject, int rounds, double progress, List<Extrapolation> answers, Extrapolation main) {
    public SearchResult {
        answers = List.copyOf(answers);
    }

    /** This result with a flag on every answer. */
    public SearchResult flagged(Flag flag) {
        List<Extrapolation> all =
                answers.stream().map(each -> each.flagged(List.of(flag))).toList();
        return new SearchResult(subject, rounds, progress, all, main.flagged(List.of(flag)));
    }

    /** Its answers, with the main one first, in the form of a point's result. */
    public SweepResult.Entry asEntry() {
        List<Observable> observables = Stream.concat(Stream.of(main), answers.stream())
                .distinct()
                .map(each -> new Observable(each.quantity(), each.estimate(), each.prediction()))
                .toList();
        return new SweepResult.Entry(subject, new PointResult(observables, main.flags(), Optional.empty()), progress);
    }
}
