package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.api.RunEvent;
import plateau.actors.journal.Journaled;
import plateau.actors.system.Handlers;
import plateau.actors.theory.TheoryActor;
import plateau.physics.comparison.ThresholdGuess;
import plateau.physics.plan.Point;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;
import plateau.physics.search.History;
import plateau.physics.search.Search;
import plateau.physics.search.Visit;

/** Runs one search for a threshold. Once all points of a round have finished, it journals the next and adds it to its sweep. */
final class SearchSupervisor extends Journaled<SearchSupervisor.Command, SearchRound, List<SearchRound>> {
    sealed interface Command {}

    /** The first command. */
    record Open() implements Command {}

    /** A point, named by its storage key, has opened and has work to do. */
    record Unfinished(String key) implements Command {}

    /** A point has ended; without a result if it was given up. */
    record Ended(String key, Optional<PointResult> result) implements Command {}

    private record Guessed(double lambda) implements Command {}

    private final int index;
    private final Search search;
    private final ActorRef<TheoryActor.Request> theory;
    private final ActorRef<SweepSupervisor.Command> sweep;

    /** The points that have been added, and of which nothing is known yet. */
    private final Set<String> unheard = new HashSet<>();

    private final Map<String, PointResult> results = new HashMap<>();
    private Search.Step step;
    private boolean failed;

    /** Whether any point has had work to do in this run. Rounds that are merely read are not announced. */
    private boolean working;

    private SearchSupervisor(
            ActorContext<Command> context,
            int index,
            Search search,
            AggregatorContext shared,
            ActorRef<SweepSupervisor.Command> sweep) {
        super(context, shared.environment(), "search-" + search.storageKey(), SearchRound.DEFINITION);
        this.index = index;
        this.search = search;
        this.theory = shared.theory();
        this.sweep = sweep;
        step = search.first(1);
    }

    /** Takes the search's place among those of its sweep. */
    static Behavior<Command> create(
            int index, Search search, AggregatorContext shared, ActorRef<SweepSupervisor.Command> sweep) {
        return Behaviors.setup(
                context -> new SearchSupervisor(context, index, search, shared, sweep).behavior(Command.class));
    }

    @Override
    protected Handlers<Command> handlers() {
        return new Handlers<Command>()
                .on(Open.class, open -> open())
                .on(Guessed.class, guessed -> follow(search.first(guessed.lambda())))
                .on(Unfinished.class, this::unfinished)
                .on(Ended.class, this::ended)
                .covering(Command.class);
    }

    private void open() {
        state().forEach(this::add);
        if (state().isEmpty()) {
            context.askWithStatus(
                    Double.class,
                    theory,
                    TheoryActor.TIMEOUT,
                    asker -> new TheoryActor.GuessThreshold(search.subject(), asker),
                    (lambda, failure) -> new Guessed(failure == null ? lambda : guessWithoutTheory(failure)));
        }
    }

    private double guessWithoutTheory(Throwable failure) {
        environment.announce(new RunEvent.TheoryFailed(search.subject(), failure.toString()));
        return ThresholdGuess.meanField(search.subject().graph());
    }

    private void begin(List<Visit> visits) throws IOException {
        SearchRound round = SearchRound.of(visits, search.subject(), environment.folder());
        persist(round, () -> {
            add(round);
            announce(round.points(search.subject()));
        });
    }

    private void add(SearchRound round) {
        List<Point> points = round.points(search.subject());
        for (int place = 0; place < points.size(); place++) {
            Visit visit = round.visits().get(place);
            unheard.add(keyOf(visit));
            sweep.tell(new SweepSupervisor.Visited(
                    index, points.get(place), visit.budget(search.subject()), keyOf(visit)));
        }
    }

    private void unfinished(Unfinished point) throws IOException {
        working = true;
        heard(point.key());
    }

    private void ended(Ended point) throws IOException {
        point.result().ifPresent(result -> results.put(point.key(), result));
        failed |= point.result().isEmpty();
        heard(point.key());
    }

    private void heard(String key) throws IOException {
        unheard.remove(key);
        if (!unheard.isEmpty()) {
            return;
        }
        History history = history();
        if (history.rounds().size() > step.result().rounds()) {
            step = search.after(history);
        }
        if (history.rounds().size() < state().size()) {
            SearchResult running = step.result().flagged(Flag.PARTIAL);
            report(
                    failed ? running.flagged(Flag.FAILED) : running,
                    failed ? OptionalDouble.empty() : OptionalDouble.of(step.stepsAhead()));
        } else {
            follow(step);
        }
    }

    private void follow(Search.Step planned) throws IOException {
        if (planned.next().isEmpty()) {
            announce(List.of());
            report(planned.result(), OptionalDouble.empty());
        } else {
            begin(planned.next());
        }
    }

    /** The rounds up to the first that has a point without a result. */
    private History history() {
        return new History(state().stream()
                .takeWhile(round -> round.visits().stream().map(this::keyOf).allMatch(results::containsKey))
                .map(round -> round.visits().stream()
                        .map(visit -> new History.Finished(
                                visit,
                                visit.point(search.subject()),
                                Objects.requireNonNull(results.get(keyOf(visit)))))
                        .toList())
                .toList());
    }

    private String keyOf(Visit visit) {
        return visit.storageKey(search.subject());
    }

    private void announce(List<Point> next) {
        if (working) {
            environment.announce(new RunEvent.RoundFinished(step.result(), next));
        }
    }

    private void report(SearchResult result, OptionalDouble stepsAhead) {
        sweep.tell(new SweepSupervisor.Searched(index, result, stepsAhead));
    }
}
