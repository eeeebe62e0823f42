package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import plateau.physics.Simulation;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.replica.Analysis;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;

/** How far the estimates without a flag lie from their exact values, in their own errors, and how many runs had a flag. */
public final class Score {
    private final List<Double> misses = new ArrayList<>();
    private final Map<Flag, Integer> flags = new TreeMap<>();
    private int runs;
    private int flagged;

    /** Runs a case with the seeds from 1 up. */
    public static Score of(HardCase hard, Budget budget, int seeds) {
        Score score = new Score();
        for (int seed = 1; seed <= seeds; seed++) {
            // Each case has streams of its own.
            Point point =
                    Simulation.seeded(hard.point(), 1000L * hard.toString().hashCode() + seed);
            score.add(Analysis.of(point, budget, Simulation.ledger(point, budget)), hard.exact());
        }
        return score;
    }

    void add(PointResult result, Map<String, Double> exact) {
        List<Observable> known = result.observables().stream()
                .filter(each -> exact.containsKey(each.name()))
                .toList();
        add(
                result.flags(),
                known.stream().map(Observable::estimate).toList(),
                known.stream().map(each -> exact.get(each.name())).toList());
    }

    /** Adds one run. */
    void add(List<Flag> raised, List<Estimate> estimates, List<Double> exact) {
        runs++;
        flagged += raised.isEmpty() ? 0 : 1;
        raised.forEach(flag -> flags.merge(flag, 1, Integer::sum));
        for (int index = 0; raised.isEmpty() && index < exact.size(); index++) {
            misses.add((estimates.get(index).value() - exact.get(index))
                    / estimates.get(index).error());
        }
    }

    public void add(Score other) {
        misses.addAll(other.misses);
        other.flags.forEach((flag, count) -> flags.merge(flag, count, Integer::sum));
        runs += other.runs;
        flagged += other.flagged;
    }

    public int estimates() {
        return misses.size();
    }

    public double flaggedShare() {
        return (double) flagged / runs;
    }

    public double flaggedShare(Flag flag) {
        return (double) flags.getOrDefault(flag, 0) / runs;
    }

    public double within(double errors) {
        return (double) misses.stream().filter(miss -> Math.abs(miss) <= errors).count() / misses.size();
    }

    /** NaN if any estimate lacks a value or an error. */
    public double farthest() {
        return misses.stream().mapToDouble(Math::abs).max().orElse(0);
    }

    public void assertHonest() {
        assertThat(within(1)).as("within one error: " + this).isBetween(0.62, 0.75);
        assertThat(within(2)).as("within two errors: " + this).isGreaterThanOrEqualTo(0.93);
        assertThat(farthest()).as("the farthest: " + this).isNotNaN().isLessThanOrEqualTo(5);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%5d estimates, %5.1f%% within one error, %5.1f%% within two, farthest %.1f; %d of %d runs flagged %s",
                estimates(),
                100 * within(1),
                100 * within(2),
                farthest(),
                flagged,
                runs,
                flags);
    }
}
