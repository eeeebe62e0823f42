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
import java.util.Set;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.aggregator.Workshop;
import plateau.actors.journal.JournalDamage;
import plateau.actors.journal.Journaled;
import plateau.actors.schedule.Terms;
import plateau.actors.store.Disk;
import plateau.actors.store.StateFolder;
import plateau.actors.theory.TheoryActor;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Report;
import plateau.actors.walker.Walker;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Sweep;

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
    public record Pulsed(long lease, Effort effort) implements Command {}

    /** A walker has ended a lease. */
    public record Reported(Report report) implements Command {}

    record Ready(ActorRef<SweepSupervisor.Command> sweep) implements Command {}

    record Granted(Lease lease) implements Command {}

    record Declined(long lease) implements Command {}

    /** Nothing more will come of a lease. */
    record Settled(long lease, int checkpoints, long bytes) implements Command {}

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

    private final Commission commission;

    private final Meter meter;
    private final Slots slots = new Slots();
    private final List<ActorRef<SweepSupervisor.Command>> sweeps = new ArrayList<>();
    private final Deque<ActorRef<SweepSupervisor.Command>> ready = new ArrayDeque<>();
    private final Set<Long> unsettled = new HashSet<>();
    private Phase phase = Phase.OPENING;
    private int unflushed;
    private int ended;
    private long ticksToCheckpointEvent;
    private boolean allSaved = true;

    private CampaignSupervisor(ActorContext<Command> context, Commission commission) {
        super(context, commission.surroundings(), "campaign", KernelRegister.CHRONICLE);
        this.commission = commission;
        this.meter = new Meter(commission.scoreboard());
    }

    /** The supervisor under a guardian, which passes commands on and tells why the supervisor failed if it does. */
    public static Behavior<Command> guarded(Commission commission) {
        return Behaviors.setup(guardian -> {
            ActorRef<Command> supervisor =
                    guardian.spawn(Behaviors.setup(context -> new CampaignSupervisor(context, commission)), "campaign");
            guardian.watch(supervisor);
            supervisor.tell(new Open());
            return Behaviors.receive(Command.class)
                    .onAnyMessage(command -> {
                        supervisor.tell(command);
                        return Behaviors.same();
                    })
                    .onSignal(ChildFailed.class, failed -> {
                        commission.surroundings().abort(failed.getCause());
                        return Behaviors.same();
                    })
                    .build();
        });
    }

    @Override
    protected void receive(Command command) throws IOException {
        followLeases(command);
        followMachines(command);
        followRun(command);
        if (phase == Phase.RUNNING && ended == sweeps.size()) {
            drain();
        }
        if (phase == Phase.DRAINING && unsettled.isEmpty()) {
            phase = Phase.CLOSING;
            unflushed = sweeps.size();
            sweeps.forEach(sweep -> sweep.tell(new SweepSupervisor.Flush()));
        }
        offerSlots();
    }

    private void followLeases(Command command) {
        if (command instanceof Ready sweep) {
            ready.addLast(sweep.sweep());
        } else if (command instanceof Granted granted) {
            slots.engagement(granted.lease().id()).ifPresent(engagement -> dispatch(granted.lease(), engagement));
        } else if (command instanceof Declined declined) {
            slots.release(declined.lease());
            unsettled.remove(declined.lease());
        } else if (command instanceof Pulsed pulsed) {
            measure(pulsed.lease(), pulsed.effort());
        } else if (command instanceof Reported reported) {
            Report report = reported.report();
            measure(report.lease(), report.effort());
            slots.release(report.lease()).ifPresent(over -> over.sweep().tell(new SweepSupervisor.Reported(report)));
        } else if (command instanceof Settled settled) {
            unsettled.remove(settled.lease());
            meter.settled(settled.lease(), settled.checkpoints(), settled.bytes());
        }
    }

    private void followMachines(Command command) {
        if (command instanceof MachineJoined joined) {
            join(joined.name(), joined.walkers());
        } else if (command instanceof MachineLeft left) {
            slots.remove(left.name()).forEach(this::revoke);
            meter.left(left.name());
        }
    }

    private void followRun(Command command) throws IOException {
        if (command instanceof Open) {
            open();
        } else if (command instanceof Begin begin && phase == Phase.OPENING) {
            begin(begin.threads());
        } else if (command instanceof Tick && phase == Phase.RUNNING) {
            tick();
        } else if (command instanceof Ended) {
            ended++;
        } else if (command instanceof Stop && phase == Phase.RUNNING) {
            drain();
        } else if (command instanceof GraceOver) {
            allSaved = slots.engagements().isEmpty();
            slots.engagements().forEach(late -> slots.release(late.lease()).ifPresent(this::revoke));
        } else if (command instanceof Flushed && --unflushed == 0) {
            flushed();
        }
    }

    private void flushed() {
        if (phase == Phase.OPENING) {
            commission.opened().complete(meter.read());
        } else {
            meter.takeCheckpoints().ifPresent(surroundings::announce);
            surroundings.announce(meter.read());
            commission.closed().complete(allSaved);
        }
    }

    private void open() throws IOException {
        StateFolder folder = surroundings.folder();
        if (state().kernels().isEmpty() && !Disk.list(folder.snapshots()).isEmpty()) {
            surroundings.abort(new JournalDamage("its list of the points is missing"));
            return;
        }
        Campaign campaign = state().pin(commission.campaign(), folder);
        commission.scoreboard().reset(campaign);
        List<List<PointPlan>> plans =
                campaign.sweeps().stream().map(PointPlan::of).toList();
        List<PointPlan> points = plans.stream().flatMap(List::stream).toList();
        meter.planned(points);
        // A mere reading begins no point, but it may rebuild the ledger of one that has checkpoints.
        KernelRegister.Planned added = state().admit(points.stream()
                .filter(plan -> commission.simulate()
                        || Files.isDirectory(folder.checkpoints(plan.key()).folder()))
                .toList());
        if (added.kernels().isEmpty()) {
            openSweeps(campaign, plans);
        } else {
            persist(added, () -> openSweeps(campaign, plans));
        }
    }

    private void openSweeps(Campaign campaign, List<List<PointPlan>> plans) {
        ActorRef<TheoryActor.Request> theory = context.spawn(TheoryActor.create(), "theory");
        context.watch(theory);
        Workshop workshop = new Workshop(surroundings, commission.scoreboard(), commission.graphs(), theory);
        for (Sweep sweep : campaign.sweeps()) {
            ActorRef<SweepSupervisor.Command> supervisor = context.spawn(
                    SweepSupervisor.create(sweep, plans.get(sweeps.size()), workshop, context.getSelf()),
                    "sweep-" + sweeps.size());
            context.watch(supervisor);
            supervisor.tell(new SweepSupervisor.Open(commission.simulate()));
            sweeps.add(supervisor);
        }
        unflushed = sweeps.size();
    }

    private void begin(int threads) {
        phase = Phase.RUNNING;
        LocalDesk desk = new LocalDesk(surroundings, context.getSelf());
        List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
        while (walkers.size() < threads) {
            walkers.add(
                    context.spawn(Walker.create(desk, commission.graphs()), "walker-" + walkers.size(), Walker.THREAD));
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
        surroundings.announce(meter.read());
        if (--ticksToCheckpointEvent <= 0) {
            meter.takeCheckpoints().ifPresent(event -> {
                surroundings.announce(event);
                ticksToCheckpointEvent =
                        commission.campaign().checkpointInterval().dividedBy(TICK);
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
            long lease = slots.engage(sweep);
            unsettled.add(lease);
            sweep.tell(new SweepSupervisor.Offer(
                    new Terms(lease, slots.count(), commission.campaign().checkpointInterval())));
        }
    }

    private void dispatch(Lease lease, Slots.Engagement engagement) {
        if (phase == Phase.RUNNING) {
            meter.granted(lease);
            engagement.slot().walker().tell(new Walker.Walk(lease));
        } else {
            slots.release(lease.id()).ifPresent(this::revoke);
        }
    }

    private void measure(long lease, Effort effort) {
        slots.engagement(lease)
                .ifPresent(engagement -> meter.worked(engagement.slot().machine(), lease, effort));
    }

    private void revoke(Slots.Engagement engagement) {
        engagement.sweep().tell(new SweepSupervisor.Revoke(engagement.lease()));
    }

    private void drain() {
        phase = Phase.DRAINING;
        slots.engagements().forEach(engagement -> engagement.slot().walker().tell(new Walker.Halt()));
        context.scheduleOnce(GRACE, context.getSelf(), new GraceOver());
    }
}
