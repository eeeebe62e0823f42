package plateau.physics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.Simulation;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Sweep;
import plateau.physics.replica.Analysis;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;

/** Runs searches in one thread, without actors. */
final class Searches {
    private Searches() {}

    /** What a point gives for a budget: a simulation, or a model of one. */
    interface Source {
        PointResult run(Point point, Budget budget);
    }

    static final Source SIMULATION = (point, budget) -> Analysis.of(point, budget, Simulation.ledger(point, budget));

    record Outcome(SearchResult result, History history) {
        Estimate estimate(String quantity) {
            return result.answers().stream()
                    .filter(answer -> answer.quantity().equals(quantity))
                    .findFirst()
                    .orElseThrow()
                    .estimate();
        }
    }

    static Search of(long seed, double precision, double maxSteps, GraphSpec... graphs) {
        List<Point> points = Stream.of(graphs)
                .map(graph -> new Point("test", seed, ProcessKind.CP, "threshold", graph, Parameters.NONE))
                .toList();
        return Search.of(new Sweep("test", points, new Budget(4, (long) maxSteps, OptionalDouble.of(precision))))
                .get(0);
    }

    static Outcome run(Search search, Source source) {
        Point subject = search.subject();
        Search.Step step =
                search.first(Search.guess(subject, Simulation.GRAPHS, new NetworkTheories(Simulation.GRAPHS)));
        List<List<History.Finished>> rounds = new ArrayList<>();
        while (!step.next().isEmpty()) {
            rounds.add(step.next().stream()
                    .map(visit -> new History.Finished(
                            visit, visit.point(subject), source.run(visit.point(subject), visit.budget(subject))))
                    .toList());
            step = search.after(new History(rounds));
        }
        return new Outcome(step.result(), new History(rounds));
    }

    static GraphSpec star(int leaves) {
        int[] ends = IntStream.rangeClosed(1, leaves)
                .flatMap(leaf -> IntStream.of(0, leaf))
                .toArray();
        return Simulation.edges(Simulation.network(leaves + 1, ends), Rate.PER_EDGE);
    }

    /** A true value with Gaussian noise. */
    static Observable noisy(String name, double value, double error, Random random) {
        return new Observable(name, new Estimate(value + error * random.nextGaussian(), error));
    }

    /** The share of some estimates that lie within so many of their errors of a value. */
    static double within(double errors, List<Estimate> estimates, double value) {
        return (double) estimates.stream()
                        .filter(each -> Math.abs(each.value() - value) <= errors * each.error())
                        .count()
                / estimates.size();
    }
}
