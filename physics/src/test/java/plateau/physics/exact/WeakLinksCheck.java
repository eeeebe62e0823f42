package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Budget;

/** All the graphs of weakly linked parts. Its name keeps it out of mvn verify; bench/hard-graphs.sh runs it. */
class WeakLinksCheck {
    private static final int SEEDS = Math.max(1, Integer.getInteger("seeds", 6) / 6);

    private static final List<HardCase> CASES = IntStream.range(0, WeakLinks.GRAPHS)
            .mapToObj(number -> WeakLinks.drawn(number).stationary())
            .toList();

    private static void assertRightOrFlagged(String name, List<HardCase> cases, Function<HardCase, Budget> budget) {
        Score all = new Score();
        for (HardCase each : cases) {
            Score score = Score.of(each, budget.apply(each), SEEDS);
            if (score.flaggedShare() > 0 || score.farthest() > 3) {
                System.out.println(each + "\n" + score);
            }
            all.add(score);
        }
        System.out.println("ALL weak links, " + name + "\n" + all);
        assertThat(all.within(2)).as(all.toString()).isGreaterThanOrEqualTo(0.9);
        assertThat(all.farthest()).as(all.toString()).isNotNaN().isLessThanOrEqualTo(5);
        assertThat(all.flaggedShare()).as(all.toString()).isLessThanOrEqualTo(0.3);
    }

    @Test
    void withDefaults() {
        assertRightOrFlagged("defaults", CASES, HardCase::defaultBudget);
    }

    @Test
    void withTheScalarKernel() {
        assertRightOrFlagged("scalar", CASES.stream().map(HardCase::scalar).toList(), HardCase::defaultBudget);
    }

    @Test
    void withAPrecision() {
        assertRightOrFlagged(
                "precision of 0.2%",
                CASES,
                each -> new Budget(
                        4, 100_000, OptionalDouble.of(0.002 * each.exact().get("density"))));
    }
}
