package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.aggregator.PointAggregator;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.aggregator.SweepAggregator;
import plateau.actors.aggregator.SweepAggregator.Status;
import plateau.physics.plan.Sweep;
import plateau.physics.search.Search;

/**
 * The points of a sweep: it starts their aggregators, knows which have opened and which have ended, and passes that on to the
 * sweep's aggregator and to its searches. It belongs to the sweep supervisor, and runs on its thread.
 */
final class SweepPoints {
    private final ActorContext<SweepSupervisor.Command> context;
    private final AggregatorContext shared;
    private final ActorRef<PointAggregator.Notice> notices;
    private final SweepSearches searches;
    private final List<SweepAggregator.Source> sources = new ArrayList<>();
    private final ActorRef<SweepAggregator.Command> aggregator;
    private final BitSet unopened = new BitSet();
    private final BitSet unended = new BitSet();

    SweepPoints(
            ActorContext<SweepSupervisor.Command> context,
            Sweep sweep,
            List<PointPlan> plans,
            AggregatorContext shared,
            ActorRef<PointAggregator.Notice> notices) {
        this.context = context;
        this.shared = shared;
        this.notices = notices;
        searches = new SweepSearches(context, Search.of(sweep), shared);
        plans.forEach(this::spawn);
        aggregator = context.spawn(
                SweepAggregator.create(sweep, List.copyOf(sources), shared), "aggregator", PointAggregator.THREADS);
        context.watch(aggregator);
    }

    private void spawn(PointPlan plan) {
        ActorRef<PointAggregator.Command> point = context.spawn(
                PointAggregator.create(plan, shared, notices), "point-" + plan.index(), PointAggregator.THREADS);
        context.watch(point);
        sources.add(new SweepAggregator.Source(plan, point));
    }

    int count() {
        return sources.size();
    }

    PointPlan plan(int point) {
        return sources.get(point).plan();
    }

    void tell(int point, PointAggregator.Command command) {
        sources.get(point).aggregator().tell(command);
    }

    /** Lets the points and the searches read what was stored. */
    void open() {
        sources.forEach(source -> open(source.plan().index()));
        searches.open();
    }

    private void open(int point) {
        unopened.set(point);
        unended.set(point);
        tell(point, new PointAggregator.Open());
    }

    /** Adds and opens the point that a search asks for. */
    PointPlan add(SweepSupervisor.Visited visited) {
        PointPlan plan = new PointPlan(count(), visited.point(), visited.budget(), visited.key());
        spawn(plan);
        searches.add(visited.search(), plan);
        aggregator.tell(new SweepAggregator.Added(sources.get(plan.index())));
        open(plan.index());
        return plan;
    }

    void searched(SweepSupervisor.Searched searched) {
        searches.reported(searched.search(), searched.stepsAhead().isEmpty());
        aggregator.tell(new SweepAggregator.Searched(searched.search(), searched.result()));
    }

    /** The point has work to do. */
    void unfinished(int point) {
        unopened.clear(point);
        searches.unfinished(plan(point));
    }

    /** The point has stored work that its results do not show yet. */
    void changed(int point) {
        aggregator.tell(new SweepAggregator.Changed(point, Status.RUNNING));
    }

    void end(int point, Status status) {
        aggregator.tell(new SweepAggregator.Changed(point, status));
        unopened.clear(point);
        unended.clear(point);
        if (status == Status.GIVEN_UP) {
            searches.ended(plan(point), Optional.empty());
        } else if (searches.isVisited(plan(point))) {
            tell(point, new PointAggregator.Evaluate());
        }
    }

    void evaluated(PointAggregator.Evaluated found) {
        searches.ended(plan(found.point()), found.result());
    }

    /** Brings the sweep's results up to date. */
    void flush(ActorRef<SweepAggregator.Flushed> replyTo) {
        aggregator.tell(new SweepAggregator.Flush(replyTo));
    }

    boolean haveOpened() {
        return unopened.isEmpty() && searches.haveOpened();
    }

    boolean haveEnded() {
        return unended.isEmpty() && searches.haveEnded();
    }
}
