package plateau.actors.aggregator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import plateau.actors.api.RunEvent;
import plateau.actors.journal.Journaled;
import plateau.actors.system.Handlers;
import plateau.actors.theory.TheoryActor;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.ReplicaPosition;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Block;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Schedule;
import plateau.physics.result.PointResult;

/** Owns the ledger and the checkpoints of one point. It journals a lease's blocks, then commits its checkpoints. */
public final class PointAggregator extends Journaled<PointAggregator.Command, LedgerEvent, Ledger> {
    /** Aggregators wait for the disk and do the analysis, so they keep off the supervisors' threads. */
    public static final Props THREADS = DispatcherSelector.fromConfig("plateau.storage-dispatcher");

    private static final double ALMOST_DONE = 0.999;

    /** What a point aggregator can be told. */
    public sealed interface Command {}

    /** The first command: repair what is stored, and send the point's {@link NextTarget}. */
    public record Open() implements Command {}

    /**
     * Count a report. A block that was seen before is ignored.
     *
     * @param sync whether the checkpoints hold enough work to be worth waiting for the disk
     */
    public record Count(LeaseReport report, boolean sync) implements Command {}

    /** Asks for the point's {@link NextTarget}. */
    public record FindTarget() implements Command {}

    /** Asks for the result that a search needs, which comes as {@link Evaluated}. */
    public record Evaluate() implements Command {}

    record Analyse(ActorRef<SweepAggregator.Command> replyTo) implements Command {}

    private record Annotated(PointResult result, ActorRef<SweepAggregator.Command> replyTo) implements Command {}

    /** What a point aggregator tells its supervisor. */
    public sealed interface Notice {}

    /**
     * What a point needs next. It is sent at the opening, and in answer to {@link FindTarget}.
     *
     * @param target empty if the point is complete
     * @param begun whether it has had any work; if not, there is nothing to analyse
     */
    public record NextTarget(int point, OptionalLong target, List<ReplicaPosition> behind, boolean begun)
            implements Notice {}

    /** A report is safe on disk, and its replicas are now at these positions. */
    public record Stored(LeaseReport report, List<ReplicaPosition> advanced, long bytes) implements Notice {}

    /** The result of a finished point, without the theory; empty if its analysis threw. */
    public record Evaluated(int point, Optional<PointResult> result) implements Notice {}

    /** The point has no next step. */
    public record Stuck(int point, String cause) implements Notice {}

    private final PointPlan plan;
    private final AggregatorContext shared;
    private final ActorRef<Notice> supervisor;
    private final PointCheckpoints checkpoints;
    private final long[] lastLeases;
    private double ticksDone;

    private PointAggregator(
            ActorContext<Command> context, PointPlan plan, AggregatorContext shared, ActorRef<Notice> supervisor) {
        super(
                context,
                shared.environment(),
                "point-" + plan.key(),
                LedgerEvent.definition(plan.budget().replicas()));
        this.plan = plan;
        this.shared = shared;
        this.supervisor = supervisor;
        this.checkpoints = new PointCheckpoints(plan, environment);
        this.lastLeases = new long[plan.budget().replicas()];
    }

    public static Behavior<Command> create(PointPlan plan, AggregatorContext shared, ActorRef<Notice> supervisor) {
        return Behaviors.setup(
                context -> new PointAggregator(context, plan, shared, supervisor).behavior(Command.class));
    }

    @Override
    protected Handlers<Command> handlers() {
        return new Handlers<Command>()
                .on(Open.class, open -> open())
                .on(Count.class, this::count)
                .on(FindTarget.class, find -> findTarget())
                .on(Evaluate.class, evaluate -> supervisor.tell(new Evaluated(plan.index(), evaluate())))
                .on(Analyse.class, analyse -> analyse(analyse.replyTo()))
                .on(
                        Annotated.class,
                        done -> done.replyTo().tell(new SweepAggregator.Analysed(plan.index(), done.result())))
                .covering(Command.class);
    }

    private void open() throws IOException {
        checkpoints
                .reconcile(state(), shared.graphs())
                .ifPresentOrElse(ledger -> persist(new LedgerEvent.Replaced(ledger), this::opened), this::opened);
    }

    private void opened() {
        for (int replica = 0; replica < lastLeases.length; replica++) {
            ticksDone += ticksOf(replica);
        }
        postProgress();
        findTarget();
    }

    private void count(Count count) throws IOException {
        for (LeaseReport.Fault fault : count.report().damaged()) {
            checkpoints.setAside(fault.replica(), fault.cause());
        }
        List<LeaseReport.Advance> advances = count.report().advances().stream()
                .filter(advance -> advance.block().map(state()::accepts).orElse(true))
                .toList();
        advances.forEach(advance -> ticksDone -= ticksOf(advance.replica()));
        List<Block> blocks =
                advances.stream().flatMap(advance -> advance.block().stream()).toList();
        if (blocks.isEmpty()) {
            commit(count, advances);
        } else {
            persist(new LedgerEvent.Counted(blocks), () -> commit(count, advances));
        }
    }

    private void commit(Count count, List<LeaseReport.Advance> advances) throws IOException {
        long lease = count.report().lease();
        long bytes = 0;
        List<ReplicaPosition> advanced = new ArrayList<>();
        for (LeaseReport.Advance advance : advances) {
            bytes += checkpoints.commit(advance.replica(), lease, advance.position(), count.sync());
            lastLeases[advance.replica()] = lease;
            ticksDone += ticksOf(advance.replica());
            advanced.add(positionOf(advance.replica()));
        }
        postProgress();
        supervisor.tell(new Stored(count.report(), advanced, bytes));
    }

    private void findTarget() {
        try {
            supervisor.tell(next(Schedule.target(plan.point(), plan.budget(), state())));
        } catch (RuntimeException e) {
            context.getLog().warn("No next step for {}", plan.key(), e);
            supervisor.tell(new Stuck(plan.index(), e.toString()));
        }
    }

    /** The replicas that have done least come first. */
    private Notice next(OptionalLong target) {
        List<ReplicaPosition> behind = new ArrayList<>();
        for (int replica = 0; replica < lastLeases.length; replica++) {
            if (state().cursor(replica) < target.orElse(0)) {
                behind.add(positionOf(replica));
            }
        }
        if (target.isPresent() && behind.isEmpty()) {
            return new Stuck(plan.index(), "more is stored than the campaign asks for");
        }
        behind.sort(Comparator.comparingLong(ReplicaPosition::cursor));
        return new NextTarget(plan.index(), target, behind, ticksDone > 0);
    }

    private Optional<PointResult> evaluate() {
        try {
            return Optional.of(Analysis.of(plan.point(), plan.budget(), state()));
        } catch (RuntimeException reportedByTheSweepAggregator) {
            return Optional.empty();
        }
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
                shared.theory(),
                TheoryActor.TIMEOUT,
                asker -> new TheoryActor.Annotate(plan.point(), result, asker),
                (annotated, failure) ->
                        new Annotated(failure == null ? annotated : withoutTheory(result, failure), replyTo));
    }

    private PointResult withoutTheory(PointResult result, Throwable failure) {
        context.getLog().warn("No theory for {}", plan.key(), failure);
        environment.announce(new RunEvent.TheoryFailed(plan.point(), failure.toString()));
        return result;
    }

    private ReplicaPosition positionOf(int replica) {
        return new ReplicaPosition(replica, state().cursor(replica), lastLeases[replica]);
    }

    private double ticksOf(int replica) {
        long cursor = state().cursor(replica);
        return cursor > 0 ? (double) plan.measurement().warmupTicks() + cursor : checkpoints.position(replica);
    }

    private void postProgress() {
        shared.results().post(plan, Math.min(ALMOST_DONE, ticksDone / plan.ticks()));
    }
}
