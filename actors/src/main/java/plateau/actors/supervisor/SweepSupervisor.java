package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.aggregator.PointAggregator;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.aggregator.SweepAggregator;
import plateau.actors.aggregator.SweepAggregator.Status;
import plateau.actors.api.RunEvent;
import plateau.actors.journal.Journaled;
import plateau.actors.schedule.PointSchedule;
import plateau.actors.schedule.PointSpeed;
import plateau.actors.schedule.SlotOffer;
import plateau.actors.schedule.SweepSchedule;
import plateau.actors.system.Handlers;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.WorkDone;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.result.SearchResult;

/** Decides which replica of a sweep runs next, retries a walker that throws, and keeps a failure within its point. */
final class SweepSupervisor extends Journaled<SweepSupervisor.Command, SweepHistory.Event, SweepHistory> {
    private static final List<Duration> BACK_OFF =
            List.of(Duration.ofMillis(100), Duration.ofMillis(400), Duration.ofMillis(1600));

    /** A checkpoint with less work than this behind it is cheaper to recompute after a power cut than to sync. */
    private static final double SECONDS_WORTH_A_SYNC = 0.1;

    sealed interface Command {}

    /** The first command. A run tries the points that were given up again; reading the results does not. */
    record Open(boolean retryGivenUp) implements Command {}

    /** A slot is free. The answer is a grant or a refusal. */
    record Offer(SlotOffer offer) implements Command {}

    record Reported(LeaseReport report) implements Command {}

    /** A lease's walker is gone. */
    record Revoke(long lease) implements Command {}

    /** A search adds a point to the sweep. */
    record Visited(int search, Point point, Budget budget, String key) implements Command {}

    /**
     * A search has taken in all that its points have stored.
     *
     * @param stepsAhead the work that it expects beyond its points; empty if it will add no more
     */
    record Searched(int search, SearchResult result, OptionalDouble stepsAhead) implements Command {}

    record Flush() implements Command {}

    private record Notified(PointAggregator.Notice notice) implements Command {}

    private record Retry(int point) implements Command {}

    private record Flushed() implements Command {}

    private final ActorRef<CampaignSupervisor.Command> campaign;
    private final SweepPoints points;
    private SweepSchedule schedule = SweepSchedule.of(List.of());
    private boolean begun;
    private boolean opened;
    private boolean flushAsked;
    private boolean ended;
    private boolean awaitsOffer;

    private SweepSupervisor(
            ActorContext<Command> context,
            Sweep sweep,
            List<PointPlan> plans,
            AggregatorContext shared,
            ActorRef<CampaignSupervisor.Command> campaign) {
        super(context, shared.environment(), "sweep-" + Point.safeName(sweep.name()), SweepHistory.DEFINITION);
        this.campaign = campaign;
        points = new SweepPoints(
                context, sweep, plans, shared, context.messageAdapter(PointAggregator.Notice.class, Notified::new));
    }

    static Behavior<Command> create(
            Sweep sweep,
            List<PointPlan> plans,
            AggregatorContext shared,
            ActorRef<CampaignSupervisor.Command> campaign) {
        return Behaviors.setup(
                context -> new SweepSupervisor(context, sweep, plans, shared, campaign).behavior(Command.class));
    }

    /** A snapshot lists every point, so it must be rarer where there are many. */
    @Override
    protected int snapshotEvery() {
        return Math.max(super.snapshotEvery(), points.count());
    }

    @Override
    protected Handlers<Command> handlers() {
        Handlers<PointAggregator.Notice> ofPoints = new Handlers<PointAggregator.Notice>()
                .on(PointAggregator.Stored.class, this::settle)
                .on(PointAggregator.NextTarget.class, this::aim)
                .on(PointAggregator.Stuck.class, stuck -> giveUp(stuck.point(), stuck.cause()))
                .on(PointAggregator.Evaluated.class, points::evaluated)
                .covering(PointAggregator.Notice.class);
        return new Handlers<Command>()
                .on(Open.class, open -> open(open.retryGivenUp()))
                .on(Offer.class, offered -> offer(offered.offer()))
                .on(Reported.class, reported -> count(reported.report()))
                .on(Notified.class, notified -> ofPoints.handle(notified.notice()))
                .on(Revoke.class, revoke -> revoke(revoke.lease()))
                .on(Retry.class, retry -> schedule = schedule.entered(retry.point(), PointSchedule.Phase.RUNNING))
                .on(Visited.class, this::visit)
                .on(Searched.class, this::searched)
                .on(Flush.class, flush -> flush())
                .on(Flushed.class, flushed -> flushed())
                .covering(Command.class);
    }

    @Override
    protected void afterCommand() {
        if (begun && !flushAsked && points.haveOpened()) {
            flushAsked = true;
            flush();
        }
        if (begun && !ended && points.haveEnded()) {
            ended = true;
            campaign.tell(new CampaignSupervisor.Ended());
        }
        if (opened && !awaitsOffer && !schedule.ready().isEmpty()) {
            awaitsOffer = true;
            campaign.tell(new CampaignSupervisor.Ready(context.getSelf()));
        }
    }

    private void open(boolean retryGivenUp) {
        begun = true;
        for (int point = 0; point < points.count(); point++) {
            schedule = schedule.with(speedOf(points.plan(point)));
        }
        points.open();
        if (retryGivenUp && !state().givenUp().isEmpty()) {
            persist(new SweepHistory.GivenUpCleared(), () -> {});
        }
    }

    private void visit(Visited visited) {
        PointPlan plan = points.add(visited);
        schedule = schedule.with(speedOf(plan));
        campaign.tell(new CampaignSupervisor.Added(List.of(plan)));
    }

    private void searched(Searched searched) {
        points.searched(searched);
        campaign.tell(
                new CampaignSupervisor.Expected(searched.result().subject().id(), searched.stepsAhead()));
    }

    private PointSpeed speedOf(PointPlan plan) {
        PointSpeed guess = PointSpeed.guess(
                plan.measurement().stepsPerTick(), plan.measurement().memory());
        return state().speeds().getOrDefault(plan.key(), guess);
    }

    private void flush() {
        points.flush(context.messageAdapter(SweepAggregator.Flushed.class, flushed -> new Flushed()));
    }

    private void flushed() {
        opened = true;
        campaign.tell(new CampaignSupervisor.Flushed());
    }

    private void revoke(long lease) {
        schedule = schedule.returned(lease, List.of(), WorkDone.NONE);
        campaign.tell(new CampaignSupervisor.Settled(lease, 0, 0));
    }

    private void offer(SlotOffer offer) {
        awaitsOffer = false;
        schedule.next(offer)
                .ifPresentOrElse(this::grant, () -> campaign.tell(new CampaignSupervisor.Declined(offer.lease())));
    }

    private void grant(SweepSchedule.Grant grant) {
        schedule = schedule.granted(grant);
        PointPlan plan = points.plan(grant.point());
        long nanos = (long) (grant.seconds() * 1e9);
        campaign.tell(new CampaignSupervisor.Granted(new Lease(
                grant.lease(),
                plan.point(),
                plan.key(),
                plan.budget().replicas(),
                grant.target(),
                nanos,
                grant.positions())));
    }

    private void count(LeaseReport report) {
        int point = schedule.grant(report.lease()).orElseThrow().point();
        double spent = schedule.point(point).speed().after(report.work()).spent();
        boolean sync = spent / points.plan(point).budget().replicas() >= SECONDS_WORTH_A_SYNC;
        points.tell(point, new PointAggregator.Count(report, sync));
    }

    private void aim(PointAggregator.NextTarget next) {
        int point = next.point();
        if (next.target().isEmpty()) {
            points.end(point, Status.FINISHED);
        } else if (state().givenUp().containsKey(points.plan(point).key())) {
            points.end(point, Status.GIVEN_UP);
        } else {
            schedule = schedule.withTarget(point, next.target().getAsLong(), next.behind());
            if (next.begun()) {
                points.changed(point);
            }
            points.unfinished(point);
        }
    }

    private void settle(PointAggregator.Stored stored) {
        LeaseReport report = stored.report();
        int point = schedule.grant(report.lease()).orElseThrow().point();
        schedule = schedule.returned(report.lease(), stored.advanced(), report.work());
        points.changed(point);
        campaign.tell(
                new CampaignSupervisor.Settled(report.lease(), stored.advanced().size(), stored.bytes()));
        PointSchedule pointSchedule = schedule.point(point);
        if (report.failure().isPresent() && pointSchedule.phase() != PointSchedule.Phase.GIVEN_UP) {
            retry(point, report.failure().get());
            return;
        }
        if (pointSchedule.reachedTarget()) {
            points.tell(point, new PointAggregator.FindTarget());
        }
        if (state().isWorthSaving(points.plan(point).key(), pointSchedule.speed())) {
            persist(new SweepHistory.SpeedMeasured(points.plan(point).key(), pointSchedule.speed()), () -> {});
        }
    }

    private void retry(int point, LeaseReport.Fault fault) {
        schedule = schedule.failed(point, fault.replica());
        int attempt = schedule.point(point).failuresOf(fault.replica());
        if (attempt > BACK_OFF.size()) {
            giveUp(point, "replica " + fault.replica() + " failed " + attempt + " times: " + fault.cause());
            return;
        }
        Duration pause = BACK_OFF.get(attempt - 1);
        environment.announce(new RunEvent.WalkerRestarted(
                points.plan(point).point(), fault.replica(), attempt, pause, fault.cause()));
        context.scheduleOnce(pause, context.getSelf(), new Retry(point));
    }

    private void giveUp(int point, String cause) {
        schedule = schedule.entered(point, PointSchedule.Phase.GIVEN_UP);
        environment.announce(new RunEvent.PointFailed(points.plan(point).point(), cause));
        points.end(point, Status.GIVEN_UP);
        persist(new SweepHistory.GivenUp(points.plan(point).key(), cause), () -> {});
    }
}
