package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import plateau.actors.aggregator.PointAggregator;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.aggregator.SweepAggregator;
import plateau.actors.aggregator.SweepAggregator.Status;
import plateau.actors.aggregator.Workshop;
import plateau.actors.api.RunEvent;
import plateau.actors.journal.Journaled;
import plateau.actors.schedule.Course;
import plateau.actors.schedule.Pace;
import plateau.actors.schedule.Rota;
import plateau.actors.schedule.Terms;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Report;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Decides which replica of a sweep runs next, retries a walker that throws, and keeps a failure within its point. */
final class SweepSupervisor extends Journaled<SweepSupervisor.Command, SweepHistory.Event, SweepHistory> {
    private static final List<Duration> BACK_OFF =
            List.of(Duration.ofMillis(100), Duration.ofMillis(400), Duration.ofMillis(1600));

    /** A checkpoint with less work than this behind it is cheaper to recompute after a power cut than to sync. */
    private static final double SECONDS_WORTH_A_SYNC = 0.1;

    sealed interface Command {}

    /** The first command. A run forgives the points that were given up; a mere reading does not. */
    record Open(boolean forgive) implements Command {}

    /** A slot is free. The answer is a grant or a refusal. */
    record Offer(Terms terms) implements Command {}

    record Reported(Report report) implements Command {}

    /** A lease's walker is gone. */
    record Revoke(long lease) implements Command {}

    record Flush() implements Command {}

    private record Heard(PointAggregator.Notice notice) implements Command {}

    private record Retry(int point) implements Command {}

    private record Flushed() implements Command {}

    private final List<PointPlan> plans;
    private final ActorRef<CampaignSupervisor.Command> campaign;
    private final List<SweepAggregator.Source> sources = new ArrayList<>();
    private final ActorRef<SweepAggregator.Command> aggregator;
    private final BitSet unopened = new BitSet();
    private final BitSet unended = new BitSet();
    private Rota rota = Rota.of(List.of());
    private boolean opened;
    private boolean awaitsOffer;

    private SweepSupervisor(
            ActorContext<Command> context,
            Sweep sweep,
            List<PointPlan> plans,
            Workshop workshop,
            ActorRef<CampaignSupervisor.Command> campaign) {
        super(context, workshop.surroundings(), "sweep-" + Point.safeName(sweep.name()), SweepHistory.CHRONICLE);
        this.plans = plans;
        this.campaign = campaign;
        ActorRef<PointAggregator.Notice> notices = context.messageAdapter(PointAggregator.Notice.class, Heard::new);
        for (PointPlan plan : plans) {
            ActorRef<PointAggregator.Command> point = context.spawn(
                    PointAggregator.create(plan, workshop, notices), "point-" + plan.index(), PointAggregator.THREADS);
            context.watch(point);
            sources.add(new SweepAggregator.Source(plan, point));
        }
        aggregator = context.spawn(
                SweepAggregator.create(sweep, List.copyOf(sources), workshop), "aggregator", PointAggregator.THREADS);
        context.watch(aggregator);
    }

    static Behavior<Command> create(
            Sweep sweep, List<PointPlan> plans, Workshop workshop, ActorRef<CampaignSupervisor.Command> campaign) {
        return Behaviors.setup(context -> new SweepSupervisor(context, sweep, plans, workshop, campaign));
    }

    /** A snapshot lists every point, so it must be rarer where there are many. */
    @Override
    protected int snapshotEvery() {
        return Math.max(super.snapshotEvery(), plans.size());
    }

    @Override
    protected void receive(Command command) {
        if (command instanceof Offer offer) {
            offer(offer.terms());
        } else if (command instanceof Reported reported) {
            rota.grant(reported.report().lease()).ifPresent(grant -> count(grant.point(), reported.report()));
        } else if (command instanceof Heard heard) {
            hear(heard.notice());
        } else if (command instanceof Revoke revoke) {
            rota = rota.returned(revoke.lease(), List.of(), Effort.NONE);
            campaign.tell(new CampaignSupervisor.Settled(revoke.lease(), 0, 0));
        } else if (command instanceof Retry retry) {
            rota = rota.entered(retry.point(), Course.Phase.RUNNING);
        } else if (command instanceof Open open) {
            open(open.forgive());
        } else if (command instanceof Flush) {
            flush();
        } else if (command instanceof Flushed) {
            opened = true;
            campaign.tell(new CampaignSupervisor.Flushed());
        }
        if (opened && !awaitsOffer && !rota.ready().isEmpty()) {
            awaitsOffer = true;
            campaign.tell(new CampaignSupervisor.Ready(context.getSelf()));
        }
    }

    private void open(boolean forgive) {
        rota = Rota.of(plans.stream().map(this::paceOf).toList());
        unopened.set(0, plans.size());
        unended.set(0, plans.size());
        sources.forEach(source -> source.aggregator().tell(new PointAggregator.Open()));
        if (forgive && !state().givenUp().isEmpty()) {
            persist(new SweepHistory.Forgiven(), () -> {});
        }
    }

    private Pace paceOf(PointPlan plan) {
        Pace guess =
                Pace.guess(plan.measurement().stepsPerTick(), plan.measurement().memory());
        return state().paces().getOrDefault(plan.key(), guess);
    }

    private void flush() {
        aggregator.tell(new SweepAggregator.Flush(
                context.messageAdapter(SweepAggregator.Flushed.class, flushed -> new Flushed())));
    }

    private void offer(Terms terms) {
        awaitsOffer = false;
        rota.next(terms)
                .ifPresentOrElse(this::grant, () -> campaign.tell(new CampaignSupervisor.Declined(terms.lease())));
    }

    private void grant(Rota.Grant grant) {
        rota = rota.granted(grant);
        PointPlan plan = plans.get(grant.point());
        long nanos = (long) (grant.seconds() * 1e9);
        campaign.tell(new CampaignSupervisor.Granted(new Lease(
                grant.lease(),
                plan.point(),
                plan.key(),
                plan.budget().replicas(),
                grant.target(),
                nanos,
                grant.posts())));
    }

    private void count(int point, Report report) {
        double spent = rota.course(point).pace().after(report.effort()).spent();
        boolean sync = spent / plans.get(point).budget().replicas() >= SECONDS_WORTH_A_SYNC;
        sources.get(point).aggregator().tell(new PointAggregator.Count(report, sync));
    }

    private void hear(PointAggregator.Notice notice) {
        if (notice instanceof PointAggregator.Stored stored) {
            rota.grant(stored.report().lease()).ifPresent(grant -> settle(grant.point(), stored));
        } else if (notice instanceof PointAggregator.Standing standing) {
            aim(standing);
            markOpened(standing.point());
        } else if (notice instanceof PointAggregator.Stuck stuck) {
            giveUp(stuck.point(), stuck.cause());
            markOpened(stuck.point());
        }
    }

    private void aim(PointAggregator.Standing standing) {
        int point = standing.point();
        if (standing.target().isEmpty()) {
            end(point, Status.FINISHED);
        } else if (state().givenUp().containsKey(plans.get(point).key())) {
            end(point, Status.GIVEN_UP);
        } else {
            rota = rota.aimed(point, standing.target().getAsLong(), standing.behind());
            aggregator.tell(new SweepAggregator.Changed(point, Status.RUNNING));
        }
    }

    private void markOpened(int point) {
        if (unopened.get(point)) {
            unopened.clear(point);
            if (unopened.isEmpty()) {
                flush();
            }
        }
    }

    private void settle(int point, PointAggregator.Stored stored) {
        Report report = stored.report();
        rota = rota.returned(report.lease(), stored.advanced(), report.effort());
        aggregator.tell(new SweepAggregator.Changed(point, Status.RUNNING));
        campaign.tell(
                new CampaignSupervisor.Settled(report.lease(), stored.advanced().size(), stored.bytes()));
        Course course = rota.course(point);
        if (report.failure().isPresent() && course.phase() != Course.Phase.GIVEN_UP) {
            retry(point, report.failure().get());
            return;
        }
        if (course.hasArrived()) {
            sources.get(point).aggregator().tell(new PointAggregator.Survey());
        }
        if (state().isNews(plans.get(point).key(), course.pace())) {
            persist(new SweepHistory.Paced(plans.get(point).key(), course.pace()), () -> {});
        }
    }

    private void retry(int point, Report.Fault fault) {
        rota = rota.failed(point, fault.replica());
        int attempt = rota.course(point).failuresOf(fault.replica());
        if (attempt > BACK_OFF.size()) {
            giveUp(point, "replica " + fault.replica() + " failed " + attempt + " times: " + fault.cause());
            return;
        }
        Duration pause = BACK_OFF.get(attempt - 1);
        surroundings.announce(
                new RunEvent.WalkerRestarted(plans.get(point).point(), fault.replica(), attempt, pause, fault.cause()));
        context.scheduleOnce(pause, context.getSelf(), new Retry(point));
    }

    private void giveUp(int point, String cause) {
        rota = rota.entered(point, Course.Phase.GIVEN_UP);
        surroundings.announce(new RunEvent.PointFailed(plans.get(point).point(), cause));
        end(point, Status.GIVEN_UP);
        persist(new SweepHistory.GivenUp(plans.get(point).key(), cause), () -> {});
    }

    private void end(int point, Status status) {
        aggregator.tell(new SweepAggregator.Changed(point, status));
        unended.clear(point);
        if (unended.isEmpty()) {
            campaign.tell(new CampaignSupervisor.Ended());
        }
    }
}
