package plateau.actors;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Sweep;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Replica;
import plateau.physics.replica.Schedule;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.PointResult;

/** Small campaigns, and their results as a plain loop without actors, files or pauses gives them. */
public final class Campaigns {
    private Campaigns() {}

    public static Point point(String sweep, GraphSpec graph, double lambda) {
        Parameters parameters = Parameters.NONE.with(Parameter.LAMBDA, lambda).with(Parameter.WARMUP, 5.0);
        return new Point(sweep, 7, ProcessKind.CP, "stationary", graph, parameters);
    }

    public static Sweep sweep(String name, GraphSpec graph, Budget budget, double... lambdas) {
        return new Sweep(
                name,
                Arrays.stream(lambdas)
                        .mapToObj(lambda -> point(name, graph, lambda))
                        .toList(),
                budget);
    }

    /** A campaign whose turns are single slices. */
    public static Campaign of(Sweep... sweeps) {
        return new Campaign(Optional.empty(), 7, Duration.ofMillis(1), List.of(sweeps));
    }

    /** Two points on a small lattice. */
    public static Campaign small(int replicas, long ticks) {
        return of(sweep("small", Hypercubic.torus(3, 4), Budget.of(replicas, ticks), 2, 3));
    }

    public static List<String> expected(Campaign campaign) {
        return expected(campaign, new Graphs(digest -> null));
    }

    public static List<String> expected(Campaign campaign, Graphs graphs) {
        return campaign.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream().map(point -> compute(point, sweep.budget(), graphs)))
                .map(Campaigns::describe)
                .toList();
    }

    /** Every bit of every estimate, and the flags. */
    public static List<String> describe(CampaignResult result) {
        return result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .map(entry -> describe(entry.result()))
                .toList();
    }

    private static String describe(PointResult result) {
        return result.observables().stream()
                        .map(observable -> observable.name() + observable.estimate())
                        .collect(Collectors.joining(" "))
                + result.flags();
    }

    private static PointResult compute(Point point, Budget budget, Graphs graphs) {
        Replica[] replicas = new Replica[budget.replicas()];
        Arrays.setAll(replicas, index -> Replica.start(point, index, replicas.length, graphs));
        Ledger ledger = Ledger.empty(replicas.length);
        for (var target = Schedule.target(point, budget, ledger);
                target.isPresent();
                target = Schedule.target(point, budget, ledger)) {
            for (Replica replica : replicas) {
                while (!replica.reached(target.getAsLong())) {
                    replica.advance(target.getAsLong());
                }
                ledger = ledger.add(replica.takeBlock().orElseThrow());
            }
        }
        return Analysis.of(point, budget, ledger);
    }
}
