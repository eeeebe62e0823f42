package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.aggregator.PointAggregator;
import plateau.actors.aggregator.PointPlan;
import plateau.physics.result.PointResult;
import plateau.physics.search.Search;

/** A sweep supervisor's searches, and which of them each point belongs to. An ordinary sweep has none. */
final class SweepSearches {
    private final List<ActorRef<SearchSupervisor.Command>> supervisors = new ArrayList<>();
    private final Map<Integer, ActorRef<SearchSupervisor.Command>> byPoint = new HashMap<>();
    private final BitSet opened = new BitSet();
    private final BitSet ended = new BitSet();

    SweepSearches(ActorContext<SweepSupervisor.Command> context, List<Search> searches, AggregatorContext shared) {
        for (Search search : searches) {
            int index = supervisors.size();
            // A search fits its points, so it keeps off the supervisors' threads as the aggregators do.
            supervisors.add(context.spawn(
                    SearchSupervisor.create(index, search, shared, context.getSelf()),
                    "search-" + index,
                    PointAggregator.THREADS));
        }
        supervisors.forEach(context::watch);
    }

    void open() {
        supervisors.forEach(supervisor -> supervisor.tell(new SearchSupervisor.Open()));
    }

    void add(int search, PointPlan point) {
        byPoint.put(point.index(), supervisors.get(search));
    }

    /** Whether the point is one that a search has asked for. */
    boolean isVisited(PointPlan point) {
        return byPoint.containsKey(point.index());
    }

    void unfinished(PointPlan point) {
        tell(point, new SearchSupervisor.Unfinished(point.key()));
    }

    void ended(PointPlan point, Optional<PointResult> result) {
        tell(point, new SearchSupervisor.Ended(point.key(), result));
    }

    private void tell(PointPlan point, SearchSupervisor.Command command) {
        Optional.ofNullable(byPoint.get(point.index())).ifPresent(supervisor -> supervisor.tell(command));
    }

    void reported(int search, boolean hasEnded) {
        opened.set(search);
        ended.set(search, hasEnded);
    }

    /** Whether each has read what was stored. */
    boolean haveOpened() {
        return opened.cardinality() == supervisors.size();
    }

    boolean haveEnded() {
        return ended.cardinality() == supervisors.size();
    }
}
