package plateau.actors.aggregator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import plateau.actors.journal.Journaled;
import plateau.actors.theory.TheoryActor;
import plateau.actors.walker.Post;
import plateau.actors.walker.Report;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Block;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Schedule;
import plateau.physics.result.PointResult;

/** Owns the ledger and the checkpoints of one point. It journals a lease's blocks, then commits its checkpoints. */
public final class PointAggregator extends Journaled<PointAggregator.Command, LedgerEvent, Ledger> {
    /** Aggregators wait for the disk and do the analysis, so they keep off the supervisors' threads. */
    public static final Props THREADS = DispatcherSelector.fromConfig("plateau.storage-dispatcher");

    /** The theory always answers. A timeout, as in a suspended job, would leave its cells empty in some runs only. */
    private static final Duration THEORY_PATIENCE = Duration.ofDays(30);

    private static final double ALMOST_DONE = 0.999;

    /** What a point aggregator can be told. */
    public sealed interface Command {}

    /** The first command: mend what is stored, and tell the point's {@link Standing}. */
    public record Open() implements Command {}

    /**
     * Count a report. A block that was seen before is ignored.
     *
     * @param sync whether the checkpoints hold enough work to be worth waiting for the disk
     */
    public record Count(Report report, boolean sync) implements Command {}

    /** Asks for the point's {@link Standing}. */
    public record Survey() implements Command {}

    record Analyse(ActorRef<SweepAggregator.Command> replyTo) implements Command {}

    private record Annotated(PointResult result, ActorRef<SweepAggregator.Command> replyTo) implements Command {}

    /** What a point aggregator tells its supervisor. */
    public sealed interface Notice {}

    /**
     * What a point needs next. It is sent at the opening, and in answer to a survey.
     *
     * @param target empty if the point is complete
     */
    public record Standing(int point, OptionalLong target, List<Post> behind) implements Notice {}

    /** A report is safe on disk, and its replicas now stand at these posts. */
    public record Stored(Report report, List<Post> advanced, long bytes) implements Notice {}

    /** The point has no next step. */
    public record Stuck(int point, String cause) implements Notice {}

    private final PointPlan plan;
    private final Workshop workshop;
    private final ActorRef<Notice> supervisor;
    private final PointCheckpoints checkpoints;
    private final long[] lastLeases;
    private double ticksDone;

    private PointAggregator(
            ActorContext<Command> context, PointPlan plan, Workshop workshop, ActorRef<Notice> supervisor) {
        super(
                context,
                workshop.surroundings(),
                "point-" + plan.key(),
                LedgerEvent.chronicle(plan.budget().replicas()));
        this.plan = plan;
        this.workshop = workshop;
        this.supervisor = supervisor;
        this.checkpoints = new PointCheckpoints(plan, surroundings);
        this.lastLeases = new long[plan.budget().replicas()];
    }

    public static Behavior<Command> create(PointPlan plan, Workshop workshop, ActorRef<Notice> supervisor) {
        return Behaviors.setup(context -> new PointAggregator(context, plan, workshop, supervisor));
    }

    @Override
    protected void receive(Command command) throws IOException {
        if (command instanceof Count count) {
            count(count);
        } else if (command instanceof Analyse analyse) {
            analyse(analyse.replyTo());
        } else if (command instanceof Annotated annotated) {
            annotated.replyTo().tell(new SweepAggregator.Analysed(plan.index(), annotated.result()));
        } else if (command instanceof Survey) {
            survey();
        } else if (command instanceof Open) {
            checkpoints
                    .reconcile(state(), workshop.graphs())
                    .ifPresentOrElse(ledger -> persist(new LedgerEvent.Replaced(ledger), this::opened), this::opened);
        }
    }

    private void opened() {
        for (int replica = 0; replica < lastLeases.length; replica++) {
            ticksDone += ticksOf(replica);
        }
        postProgress();
        survey();
    }

    private void count(Count count) throws IOException {
        for (Report.Fault fault : count.report().damaged()) {
            checkpoints.setAside(fault.replica(), fault.cause());
        }
        List<Report.Leg> legs = count.report().legs().stream()
                .filter(leg -> leg.block().map(state()::accepts).orElse(true))
                .toList();
        legs.forEach(leg -> ticksDone -= ticksOf(leg.replica()));
        List<Block> blocks = legs.stream().flatMap(leg -> leg.block().stream()).toList();
        if (blocks.isEmpty()) {
            commit(count, legs);
        } else {
            persist(new LedgerEvent.Counted(blocks), () -> commit(count, legs));
        }
    }

    private void commit(Count count, List<Report.Leg> legs) throws IOException {
        long lease = count.report().lease();
        long bytes = 0;
        List<Post> advanced = new ArrayList<>();
        for (Report.Leg leg : legs) {
            bytes += checkpoints.commit(leg.replica(), lease, leg.position(), count.sync());
            lastLeases[leg.replica()] = lease;
            ticksDone += ticksOf(leg.replica());
            advanced.add(post(leg.replica()));
        }
        postProgress();
        supervisor.tell(new Stored(count.report(), advanced, bytes));
    }

    private void survey() {
        try {
            supervisor.tell(standing(Schedule.target(plan.point(), plan.budget(), state())));
        } catch (RuntimeException e) {
            context.getLog().warn("No next step for {}", plan.key(), e);
            supervisor.tell(new Stuck(plan.index(), e.toString()));
        }
    }

    /** The replicas that have done least come first. */
    private Notice standing(OptionalLong target) {
        List<Post> behind = new ArrayList<>();
        for (int replica = 0; replica < lastLeases.length; replica++) {
            if (state().cursor(replica) < target.orElse(0)) {
                behind.add(post(replica));
            }
        }
        if (target.isPresent() && behind.isEmpty()) {
            return new Stuck(plan.index(), "more is stored than the campaign asks for");
        }
        behind.sort(Comparator.comparingLong(Post::cursor));
        return new Standing(plan.index(), target, behind);
    }

    private void analyse(ActorRef<SweepAggregator.Command> replyTo) {
        PointResult result;
        try {
            result = Analysis.of(plan.point(), plan.budget(), state());
        } catch (RuntimeException e) {
            context.getLog().warn("No analysis of {}", plan.key(), e);
            replyTo.tell(new SweepAggregator.Unanalysable(plan.index(), e.toString()));
            return;
        }
        context.askWithStatus(
                PointResult.class,
                workshop.theory(),
                THEORY_PATIENCE,
                asker -> new TheoryActor.Annotate(plan.point(), result, asker),
                (annotated, failure) -> {
                    Optional.ofNullable(failure)
                            .ifPresent(e -> context.getLog().warn("No theory for {}", plan.key(), e));
                    return new Annotated(failure == null ? annotated : result, replyTo);
                });
    }

    private Post post(int replica) {
        return new Post(replica, state().cursor(replica), lastLeases[replica]);
    }

    private double ticksOf(int replica) {
        long cursor = state().cursor(replica);
        return cursor > 0 ? (double) plan.measurement().warmupTicks() + cursor : checkpoints.position(replica);
    }

    private void postProgress() {
        workshop.scoreboard().post(plan, Math.min(ALMOST_DONE, ticksDone / plan.ticks()));
    }
}
