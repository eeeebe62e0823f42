package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Budget;

/** The whole suite of hard graphs, at default settings. Its name keeps it out of mvn verify; bench/hard-graphs.sh runs it. */
class HardGraphsCheck {
    private static final int SEEDS = Integer.getInteger("seeds", 6);

    private final Map<String, List<HardCase>> solved = new HashMap<>();

    private static Score score(List<HardCase> cases, Function<HardCase, Budget> budget, int seeds) {
        Score all = new Score();
        for (Score score : cases.parallelStream()
                .map(each -> print(each.toString(), Score.of(each, budget.apply(each), seeds)))
                .toList()) {
            all.add(score);
        }
        return all;
    }

    private static Score print(String name, Score score) {
        System.out.printf(Locale.ROOT, "%-52s %s%n", name, score);
        return score;
    }

    private List<HardCase> cases(String measure) {
        return solved.computeIfAbsent(
                measure,
                unused -> HardCase.families().parallelStream()
                        .flatMap(family -> family.cases(measure).stream())
                        .toList());
    }

    @Test
    void everyEstimateIsRightOrFlagged() {
        Score all = new Score();
        for (String measure : List.of("stationary", "decay", "spreading", "lifetime")) {
            all.add(print("ALL " + measure, score(cases(measure), HardCase::defaultBudget, SEEDS)));
        }
        List<HardCase> scalar = Stream.concat(cases("stationary").stream(), HardCase.localised().stream())
                .map(HardCase::scalar)
                .toList();
        all.add(print("ALL stationary, scalar", score(scalar, HardCase::defaultBudget, SEEDS / 2)));
        // A unit of time costs tails a thousand times more.
        all.add(print("ALL tails", score(cases("tails"), each -> Budget.of(1, 200), 1 + SEEDS / 12)));
        Score localised = print("ALL localised", score(HardCase.localised(), HardCase::defaultBudget, SEEDS));
        all.add(localised);

        print("ALL", all).assertHonest();
        assertThat(all.estimates()).isGreaterThan(300 * SEEDS);
        assertThat(localised.flaggedShare()).isLessThan(0.05);
    }
}
