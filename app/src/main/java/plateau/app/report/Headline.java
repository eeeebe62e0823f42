package plateau.app.report;

import java.util.List;
import java.util.function.Predicate;
import plateau.app.text.Amounts;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** The sentences under the report's title. They count every flag that the page shows. */
final class Headline {
    private Headline() {}

    /** Takes the flags of each answer. */
    static String of(CampaignResult result, List<List<Flag>> answers) {
        List<List<Flag>> points = flagsOfPoints(result, sweep -> true);
        String size = Amounts.count(points.size(), "point") + " in "
                + Amounts.count(result.sweeps().size(), "sweep") + ", seed "
                + result.campaign().seed() + ". ";
        if (flagged(points) + flagged(answers) == 0) {
            return size + "All are complete, with no flags.";
        }
        if (flagged(flagsOfPoints(result, sweep -> !sweep.isSearch())) + flagged(answers) == 0) {
            return size + "No answer is flagged. The searches visited "
                    + Amounts.count(flagged(points), "flagged point") + ", on which no answer rests.";
        }
        String ofAnswers =
                answers.isEmpty() ? "" : flagged(answers) + " of " + Amounts.count(answers.size(), "answer") + " and ";
        return size + "<span class=\"flagged\">Flagged: " + ofAnswers + flagged(points) + " of "
                + Amounts.count(points.size(), "point") + ".</span>";
    }

    private static List<List<Flag>> flagsOfPoints(CampaignResult result, Predicate<SweepResult> chosen) {
        return result.sweeps().stream()
                .filter(chosen)
                .flatMap(sweep -> sweep.points().stream())
                .map(Doubts::anywhere)
                .toList();
    }

    private static long flagged(List<List<Flag>> flagsOfEach) {
        return flagsOfEach.stream().filter(flags -> !flags.isEmpty()).count();
    }
}
