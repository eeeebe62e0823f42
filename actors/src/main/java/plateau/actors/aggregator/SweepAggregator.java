package plateau.actors.aggregator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import plateau.actors.api.RunEvent;
import plateau.actors.system.Handlers;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;

/**
 * Keeps the results and extrapolations of a sweep up to date. It works in rounds: it asks the aggregators of the points
 * that have changed, then fits. All it holds derives from the points, so it stores nothing.
 */
public final class SweepAggregator extends AbstractBehavior<SweepAggregator.Command> {
    /** More would only take memory, and delay the points' writes to the journal. */
    private static final int ANALYSES_AT_ONCE = 16;

    /** What a sweep aggregator can be told. */
    public sealed interface Command {}

    /** A point's ledger or status has changed. */
    public record Changed(int point, Status status) implements Command {}

    /** A search has added a point to the sweep. */
    public record Added(Source source) implements Command {}

    /** A search has new answers. */
    public record Searched(int search, SearchResult result) implements Command {}

    /** Bring every result up to date now, whatever it costs. */
    public record Flush(ActorRef<Flushed> replyTo) implements Command {}

    record Analysed(int point, PointResult result) implements Command {}

    record Unanalysable(int point, String cause) implements Command {}

    private record Wake() implements Command {}

    /** The latest results of this sweep are up to date. */
    public record Flushed() {}

    /** The state of a point. One that has ended is analysed without waiting for the throttle. */
    public enum Status {
        RUNNING,
        FINISHED,
        GIVEN_UP
    }

    /** A point and its aggregator. */
    public record Source(PointPlan plan, ActorRef<PointAggregator.Command> aggregator) {}

    private final TimerScheduler<Command> timers;
    private final List<Source> sources;
    private final AggregatorContext shared;
    private final SweepResultBuilder builder;
    private final AnalysisThrottle throttle;
    private final BitSet changed = new BitSet();
    private final BitSet ended = new BitSet();
    private final BitSet givenUp = new BitSet();
    private final List<ActorRef<Flushed>> flushes = new ArrayList<>();
    private PrimitiveIterator.OfInt unasked = IntStream.empty().iterator();
    private int awaited;
    private long roundStarted;
    private boolean paidFor;
    private boolean hurried;
    private boolean opened;

    private SweepAggregator(
            ActorContext<Command> context,
            TimerScheduler<Command> timers,
            Sweep sweep,
            List<Source> sources,
            AggregatorContext shared) {
        super(context);
        this.timers = timers;
        this.sources = new ArrayList<>(sources);
        this.shared = shared;
        this.builder = new SweepResultBuilder(sweep, shared);
        this.throttle = new AnalysisThrottle(
                System.nanoTime(), shared.results().result().sweeps().size());
    }

    /** The first flush reads what was stored, and announces nothing. */
    public static Behavior<Command> create(Sweep sweep, List<Source> sources, AggregatorContext shared) {
        return Behaviors.setup(context ->
                Behaviors.withTimers(timers -> new SweepAggregator(context, timers, sweep, sources, shared)));
    }

    @Override
    public Receive<Command> createReceive() {
        return new Handlers<Command>()
                .on(Changed.class, this::changed)
                .on(Added.class, added -> add(added.source()))
                .on(Searched.class, this::searched)
                .on(Flush.class, this::flush)
                .on(Analysed.class, analysed -> analysed(analysed.point(), analysed.result()))
                .on(Unanalysable.class, this::unanalysable)
                .on(Wake.class, wake -> wake())
                .covering(Command.class)
                .receive(() -> this)
                .build();
    }

    private void changed(Changed change) {
        changed.set(change.point());
        if (change.status() != Status.RUNNING) {
            ended.set(change.point());
        }
        if (change.status() == Status.GIVEN_UP) {
            givenUp.set(change.point());
        }
        if (awaited == 0 && opened) {
            planRound();
        }
    }

    private void add(Source source) {
        sources.add(source);
        builder.add(source.plan());
    }

    private void searched(Searched searched) {
        builder.enter(searched.search(), searched.result());
        if (opened) {
            builder.publish();
        }
    }

    private void flush(Flush flush) {
        flushes.add(flush.replyTo());
        wake();
    }

    private void wake() {
        if (awaited == 0) {
            startRound();
        }
    }

    private void planRound() {
        boolean urgent = changed.intersects(ended);
        boolean due = !changed.isEmpty() || builder.fitsAreStale();
        if (due && (!timers.isTimerActive(Wake.class) || (urgent && !hurried))) {
            hurried = urgent;
            timers.startSingleTimer(Wake.class, new Wake(), throttle.pause(System.nanoTime(), urgent));
        }
    }

    private void startRound() {
        timers.cancel(Wake.class);
        roundStarted = System.nanoTime();
        paidFor = flushes.isEmpty() && throttle.hasCredit(roundStarted);
        BitSet round = (BitSet) changed.clone();
        if (flushes.isEmpty() && !paidFor) {
            round.and(ended);
        }
        changed.andNot(round);
        awaited = round.cardinality();
        unasked = round.stream().iterator();
        for (int asked = 0; asked < ANALYSES_AT_ONCE; asked++) {
            askNext();
        }
        if (awaited == 0) {
            endRound();
        }
    }

    private void askNext() {
        if (unasked.hasNext()) {
            sources.get(unasked.nextInt())
                    .aggregator()
                    .tell(new PointAggregator.Analyse(getContext().getSelf()));
        }
    }

    private void unanalysable(Unanalysable failure) {
        int point = failure.point();
        if (ended.get(point) && !givenUp.get(point)) {
            givenUp.set(point);
            shared.environment()
                    .announce(new RunEvent.PointFailed(sources.get(point).plan().point(), failure.cause()));
        }
        analysed(point, LatestResults.NOTHING);
    }

    private void analysed(int point, PointResult result) {
        builder.enter(sources.get(point).plan(), givenUp.get(point) ? result.flagged(Flag.FAILED) : result);
        askNext();
        if (--awaited == 0) {
            endRound();
        }
    }

    private void endRound() {
        if (!flushes.isEmpty() && !changed.isEmpty()) {
            startRound();
            return;
        }
        boolean last = changed.isEmpty() && ended.cardinality() == sources.size();
        if (paidFor || last || !flushes.isEmpty()) {
            extrapolate(last);
        }
        if (!opened) {
            builder.forgetAnnouncements();
            opened = true;
        }
        builder.publish();
        throttle.spend(paidFor ? System.nanoTime() - roundStarted : 0);
        flushes.forEach(asker -> asker.tell(new Flushed()));
        flushes.clear();
        planRound();
    }

    /** A fit that fails on rough results must not end the campaign; one that fails on the final results must. */
    private void extrapolate(boolean last) {
        try {
            builder.extrapolate();
        } catch (RuntimeException e) {
            if (last) {
                throw e;
            }
            getContext().getLog().warn("A running extrapolation failed", e);
        }
    }
}
