package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.journal.JournalDamage;
import plateau.actors.journal.Journaled;
import plateau.actors.schedule.SlotOffer;
import plateau.actors.store.Disk;
import plateau.actors.store.StateFolder;
import plateau.actors.system.Handlers;
import plateau.actors.theory.TheoryActor;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.Walker;
import plateau.actors.walker.WorkDone;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Sweep;
import plateau.physics.search.Search;

/** Owns the plan, the sweep supervisors and the slots. It offers each free slot to the sweeps in turn. */
public final class CampaignSupervisor
        extends Journaled<CampaignSupervisor.Command, KernelRegister.Planned, KernelRegister> {
    private static final Duration TICK = Duration.ofSeconds(1);

    /** How long a stop waits for a walker. One that is still building a graph has nothing to save. */
    private static final Duration GRACE = Duration.ofMillis(2800);

    /** Walkers run ahead of the disk by at most this many leases each. */
    private static final int LEASES_PER_SLOT = 4;

    /** What a campaign supervisor can be told. */
    public sealed interface Command {}

    /** Start work, with so many walkers in this process. */
    public record Begin(int threads) implements Command {}

    /** Save everything and close. */
    public record Stop() implements Command {}

    /** A machine's walkers are ready for leases. */
    public record MachineJoined(String name, List<ActorRef<Walker.Command>> walkers) implements Command {}

    /** A machine is gone. Its leases go to others, and whatever it may still report is ignored. */
    public record MachineLeft(String name) implements Command {}

    /** How a long turn is going. */
    public record TurnProgressed(long lease, WorkDone work) implements Command {}

    /** A walker has ended a lease. */
    public record Reported(LeaseReport report) implements Command {}

    record Ready(ActorRef<SweepSupervisor.Command> sweep) implements Command {}

    record Granted(Lease lease) implements Command {}

    record Declined(long lease) implements Command {}

    /** A lease is stored or revoked. */
    record Settled(long lease, int checkpoints, long bytes) implements Command {}

    /** A search has added these points. */
    record Added(List<PointPlan> points) implements Command {}

    /** The steps that a search expects beyond its points; empty once it has ended. */
    record Expected(String search, OptionalDouble steps) implements Command {}

    /** Every point of a sweep has finished or was given up. */
    record Ended() implements Command {}

    record Flushed() implements Command {}

    private record Open() implements Command {}

    private record Tick() implements Command {}

    private record GraceOver() implements Command {}

    private enum Phase {
        OPENING,
        RUNNING,
        DRAINING,
        CLOSING
    }

    private final RunContext run;

    private final ProgressMeter meter;
    private final Slots slots = new Slots();
    private final List<ActorRef<SweepSupervisor.Command>> sweeps = new ArrayList<>();
    private final Deque<ActorRef<SweepSupervisor.Command>> ready = new ArrayDeque<>();
    private final Set<Long> unsettled = new HashSet<>();
    private Phase phase = Phase.OPENING;
    private int unflushed;
    private int ended;
    private long ticksToCheckpointEvent;
    private boolean allSaved = true;

    private CampaignSupervisor(ActorContext<Command> context, RunContext run) {
        super(context, run.environment(), "campaign", KernelRegister.DEFINITION);
        this.run = run;
        this.meter = new ProgressMeter(run.results());
    }

    /** The supervisor under a guardian, which passes commands on and tells why the supervisor failed if it does. */
    public static Behavior<Command> guarded(RunContext run) {
        return Behaviors.setup(guardian -> {
            ActorRef<Command> supervisor = guardian.spawn(
                    Behaviors.setup(context -> new CampaignSupervisor(context, run).behavior(Command.class)),
                    "campaign");
            guardian.watch(supervisor);
            supervisor.tell(new Open());
            return Behaviors.receive(Command.class)
                    .onAnyMessage(command -> {
                        supervisor.tell(command);
                        return Behaviors.same();
                    })
                    .onSignal(ChildFailed.class, failed -> {
                        run.environment().abort(failed.getCause());
                        return Behaviors.same();
                    })
                    .build();
        });
    }

    @Override
    protected Handlers<Command> handlers() {
        return new Handlers<Command>()
                .on(Open.class, open -> open())
                .on(Begin.class, begin -> begin(begin.threads()))
                .on(Tick.class, tick -> tick())
                .on(MachineJoined.class, joined -> join(joined.name(), joined.walkers()))
                .on(MachineLeft.class, left -> leave(left.name()))
                .on(Ready.class, sweep -> ready.addLast(sweep.sweep()))
                .on(Granted.class, granted -> dispatch(granted.lease()))
                .on(Declined.class, declined -> declined(declined.lease()))
                .on(TurnProgressed.class, turn -> measure(turn.lease(), turn.work()))
                .on(Reported.class, reported -> reported(reported.report()))
                .on(Settled.class, this::settled)
                .on(Added.class, added -> meter.planned(added.points()))
                .on(Expected.class, expected -> meter.expect(expected.search(), expected.steps()))
                .on(Ended.class, sweep -> ended++)
                .on(Stop.class, stop -> drain())
                .on(GraceOver.class, over -> revokeLateLeases())
                .on(Flushed.class, flushed -> flushed())
                .covering(Command.class);
    }

    @Override
    protected void afterCommand() {
        if (ended == sweeps.size()) {
            drain();
        }
        if (phase == Phase.DRAINING && unsettled.isEmpty()) {
            phase = Phase.CLOSING;
            run.saved().complete(allSaved);
            unflushed = sweeps.size();
            sweeps.forEach(sweep -> sweep.tell(new SweepSupervisor.Flush()));
        }
        offerSlots();
    }

    private void declined(long lease) {
        slots.release(lease);
        unsettled.remove(lease);
    }

    private void reported(LeaseReport report) {
        measure(report.lease(), report.work());
        slots.release(report.lease()).ifPresent(over -> over.sweep().tell(new SweepSupervisor.Reported(report)));
    }

    private void settled(Settled settled) {
        unsettled.remove(settled.lease());
        meter.settled(settled.lease(), settled.checkpoints(), settled.bytes());
    }

    private void leave(String machine) {
        slots.remove(machine).forEach(this::revoke);
        meter.left(machine);
    }

    private void revokeLateLeases() {
        allSaved = slots.assignments().isEmpty();
        slots.assignments().forEach(late -> slots.release(late.lease()).ifPresent(this::revoke));
    }

    private void flushed() {
        if (--unflushed > 0) {
            return;
        }
        if (phase == Phase.OPENING) {
            run.opened().complete(meter.read());
        } else {
            meter.takeCheckpoints().ifPresent(environment::announce);
            environment.announce(meter.read());
            run.closed().complete(null);
        }
    }

    private void open() throws IOException {
        StateFolder folder = environment.folder();
        if (state().kernels().isEmpty() && !Disk.list(folder.snapshots()).isEmpty()) {
            environment.abort(new JournalDamage("its list of the points is missing"));
            return;
        }
        Campaign campaign = state().pin(run.campaign(), folder);
        run.results().reset(campaign);
        List<List<PointPlan>> plans =
                campaign.sweeps().stream().map(PointPlan::of).toList();
        List<PointPlan> points = plans.stream().flatMap(List::stream).toList();

        // Reading the results begins no point, but it may rebuild the ledger of one that has checkpoints, or the rounds
        // of a search.
        KernelRegister.Planned added = state().admit(points.stream()
                .filter(plan -> run.simulate()
                        || Measures.declaration(plan.point()).isSearch()
                        || Files.isDirectory(folder.checkpoints(plan.key()).folder()))
                .toList());
        if (added.kernels().isEmpty()) {
            openSweeps(campaign, plans);
        } else {
            persist(added, () -> openSweeps(campaign, plans));
        }
    }

    private void openSweeps(Campaign campaign, List<List<PointPlan>> plans) {
        ActorRef<TheoryActor.Request> theory = context.spawn(TheoryActor.create(run.graphs()), "theory");
        context.watch(theory);
        AggregatorContext shared = new AggregatorContext(environment, run.results(), run.graphs(), theory);
        for (Sweep sweep : campaign.sweeps()) {
            // The points of a sweep that searches are registered, but never run.
            List<PointPlan> points = Search.of(sweep).isEmpty() ? plans.get(sweeps.size()) : List.of();
            meter.planned(points);
            ActorRef<SweepSupervisor.Command> supervisor = context.spawn(
                    SweepSupervisor.create(sweep, points, shared, context.getSelf()), "sweep-" + sweeps.size());
            context.watch(supervisor);
            supervisor.tell(new SweepSupervisor.Open(run.simulate()));
            sweeps.add(supervisor);
        }
        unflushed = sweeps.size();
    }

    private void begin(int threads) {
        phase = Phase.RUNNING;
        LocalCoordinatorPort port = new LocalCoordinatorPort(environment, context.getSelf());
        List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
        while (walkers.size() < threads) {
            walkers.add(context.spawn(Walker.create(port, run.graphs()), "walker-" + walkers.size(), Walker.THREAD));
        }
        walkers.forEach(context::watch);
        if (threads > 0) {
            join("local", walkers);
        }
        context.scheduleOnce(TICK, context.getSelf(), new Tick());
    }

    private void join(String machine, List<ActorRef<Walker.Command>> walkers) {
        slots.add(machine, walkers);
        meter.joined(machine, walkers.size());
    }

    private void tick() {
        if (phase != Phase.RUNNING) {
            return;
        }
        environment.announce(meter.read());
        if (--ticksToCheckpointEvent <= 0) {
            meter.takeCheckpoints().ifPresent(event -> {
                environment.announce(event);
                ticksToCheckpointEvent = run.campaign().checkpointInterval().dividedBy(TICK);
            });
        }
        context.scheduleOnce(TICK, context.getSelf(), new Tick());
    }

    private void offerSlots() {
        while (phase == Phase.RUNNING
                && slots.anyFree()
                && !ready.isEmpty()
                && unsettled.size() < LEASES_PER_SLOT * slots.count()) {
            ActorRef<SweepSupervisor.Command> sweep = ready.removeFirst();
            long lease = slots.assign(sweep);
            unsettled.add(lease);
            sweep.tell(new SweepSupervisor.Offer(
                    new SlotOffer(lease, slots.count(), run.campaign().checkpointInterval())));
        }
    }

    private void dispatch(Lease lease) {
        Optional<Slots.Assignment> assignment = slots.assignment(lease.id());
        if (phase == Phase.RUNNING && assignment.isPresent()) {
            meter.granted(lease);
            assignment.get().slot().walker().tell(new Walker.Walk(lease));
        } else {
            slots.release(lease.id()).ifPresent(this::revoke);
        }
    }

    private void measure(long lease, WorkDone work) {
        slots.assignment(lease)
                .ifPresent(assignment -> meter.worked(assignment.slot().machine(), lease, work));
    }

    private void revoke(Slots.Assignment assignment) {
        assignment.sweep().tell(new SweepSupervisor.Revoke(assignment.lease()));
    }

    private void drain() {
        if (phase != Phase.RUNNING) {
            return;
        }
        phase = Phase.DRAINING;
        slots.assignments().forEach(assignment -> assignment.slot().walker().tell(new Walker.Halt()));
        context.scheduleOnce(GRACE, context.getSelf(), new GraceOver());
    }
}
