package plateau.physics.exact;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plateau.physics.Simulation;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.replica.Analysis;
import plateau.physics.result.PointResult;

/** How honest the activities, ipr and the susceptibility are, over several seeds. */
public record ActivityScore(Score activities, Score ipr, Score susceptibility) {
    /** A point, with the exact activity of each site and the exact susceptibility. */
    public record Case(String name, Point point, List<Double> activities, double susceptibility) {
        public static Case of(String name, LumpedGraph graph, Rate rate, double lambda) {
            return of(name, graph, rate, lambda, new LumpedChain(graph, lambda, rate).quasiStationary());
        }

        static Case of(String name, LumpedGraph graph, Rate rate, double lambda, LumpedChain.Law law) {
            List<Double> activities = IntStream.range(0, graph.cells())
                    .boxed()
                    .flatMap(cell -> Collections.nCopies(graph.size(cell), law.activity(cell)).stream())
                    .toList();
            Point point = Simulation.cp(
                    "stationary",
                    Simulation.edges(graph.network(), rate),
                    Simulation.lambda(lambda).with(Parameter.ACTIVITY, true));
            return new Case(name + " at " + lambda, point, activities, law.variance() / law.moment(1));
        }

        public Case on(Kernel kernel) {
            return new Case(name, point.with(Parameter.KERNEL, kernel), activities, susceptibility);
        }

        public double ipr() {
            return sum(4) / sum(2) / sum(2);
        }

        private double sum(int power) {
            return activities.stream()
                    .mapToDouble(each -> Math.pow(each, power))
                    .sum();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public ActivityScore() {
        this(new Score(), new Score(), new Score());
    }

    /** Runs a case with the seeds from 1 up. */
    public static ActivityScore of(Case exact, Budget budget, int seeds) {
        ActivityScore score = new ActivityScore();
        for (int seed = 1; seed <= seeds; seed++) {
            Point point = Simulation.seeded(exact.point(), 1000L * exact.name().hashCode() + seed);
            PointResult result = Analysis.of(point, budget, Simulation.ledger(point, budget));
            score.activities.add(result.flags(), result.activities(), exact.activities());
            score.ipr.add(result, Map.of("ipr", exact.ipr()));
            score.susceptibility.add(result, Map.of("susceptibility", exact.susceptibility()));
        }
        return score;
    }

    public void add(ActivityScore other) {
        activities.add(other.activities);
        ipr.add(other.ipr);
        susceptibility.add(other.susceptibility);
    }

    @Override
    public String toString() {
        return "  activity       " + activities + "\n  ipr            " + ipr + "\n  susceptibility " + susceptibility;
    }
}
