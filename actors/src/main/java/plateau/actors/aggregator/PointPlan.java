package plateau.actors.aggregator;

import java.util.ArrayList;
import java.util.List;
import plateau.actors.store.Checkpoint;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.replica.Schedule;

/**
 * A point and the work that it needs.
 *
 * @param index its place in its sweep
 * @param key the name under which its state is stored
 */
public record PointPlan(int index, Point point, Budget budget, String key, Measurement measurement) {
    public PointPlan(int index, Point point, Budget budget, String key) {
        this(index, point, budget, key, Measures.of(point));
    }

    public static List<PointPlan> of(Sweep sweep) {
        List<PointPlan> plans = new ArrayList<>();
        for (Point point : sweep.points()) {
            String key = Schedule.storageKey(point, sweep.budget());
            plans.add(new PointPlan(plans.size(), point, sweep.budget(), key));
        }
        return List.copyOf(plans);
    }

    /** The ticks of all replicas, warm-up included. */
    public double ticks() {
        return ((double) measurement.warmupTicks() + budget.ticks()) * budget.replicas();
    }

    String owner(int replica) {
        return Checkpoint.owner(key, point.seed(), replica);
    }
}
