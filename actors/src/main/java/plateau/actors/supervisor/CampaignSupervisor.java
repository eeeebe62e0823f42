package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import plateau.actors.aggregator.AggregatorContext;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.journal.JournalDamage;
import plateau.actors.journal.Journaled;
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

/** Takes a run through its phases: it opens the sweeps, starts the walkers, tells the progress, and stops with all work saved. */
public final class CampaignSupervisor
        extends Journaled<CampaignSupervisor.Command, KernelRegister.Planned, KernelRegister> {
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(1);

    /** How long a stop waits for a walker. One that is still building a graph has nothing to save. */
    private static final Duration GRACE = Duration.ofMillis(2800);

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

    private record ProgressDue() implements Command {}

    private record GraceOver() implements Command {}

    private enum Phase {
        OPENING,
        RUNNING,
        DRAINING,
        CLOSING
    }

    private final RunContext run;

    private final ProgressMeter meter;
    private final LeaseDispatcher leases;
    private final List<ActorRef<SweepSupervisor.Command>> sweeps = new ArrayList<>();

    private Phase phase = Phase.OPENING;
    private int unflushed;
    private int ended;
    private long intervalsToCheckpointEvent;
    private boolean allSaved = true;

    private CampaignSupervisor(ActorContext<Command> context, RunContext run) {
        super(context, run.environment(), "campaign", KernelRegister.DEFINITION);
        this.run = run;
        meter = new ProgressMeter(run.results());
        leases = new LeaseDispatcher(run.campaign().checkpointInterval(), meter);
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
                .on(ProgressDue.class, due -> announceProgress())
                .on(MachineJoined.class, joined -> leases.join(joined.name(), joined.walkers()))
                .on(MachineLeft.class, left -> leases.leave(left.name()))
                .on(Ready.class, sweep -> leases.enqueue(sweep.sweep()))
                .on(Granted.class, granted -> leases.granted(granted.lease()))
                .on(Declined.class, declined -> leases.declined(declined.lease()))
                .on(TurnProgressed.class, turn -> leases.progressed(turn.lease(), turn.work()))
                .on(Reported.class, reported -> leases.reported(reported.report()))
                .on(Settled.class, settled -> leases.settled(settled.lease(), settled.checkpoints(), settled.bytes()))
                .on(Added.class, added -> meter.planned(added.points()))
                .on(Expected.class, expected -> meter.expect(expected.search(), expected.steps()))
                .on(Ended.class, sweep -> ended++)
                .on(Stop.class, stop -> drain())
                .on(GraceOver.class, over -> allSaved = !leases.revokeAll())
                .on(Flushed.class, flushed -> flushed())
                .covering(Command.class);
    }

    @Override
    protected void afterCommand() {
        if (ended == sweeps.size()) {
            drain();
        }
        if (phase == Phase.DRAINING && leases.isSettled()) {
            phase = Phase.CLOSING;
            run.saved().complete(allSaved);
            unflushed = sweeps.size();
            sweeps.forEach(sweep -> sweep.tell(new SweepSupervisor.Flush()));
        }
        if (phase == Phase.RUNNING) {
            leases.offerSlots();
        }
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
            leases.join("local", walkers);
        }
        context.scheduleOnce(PROGRESS_INTERVAL, context.getSelf(), new ProgressDue());
    }

    private void announceProgress() {
        if (phase != Phase.RUNNING) {
            return;
        }
        environment.announce(meter.read());
        if (--intervalsToCheckpointEvent <= 0) {
            meter.takeCheckpoints().ifPresent(event -> {
                environment.announce(event);
                intervalsToCheckpointEvent = run.campaign().checkpointInterval().dividedBy(PROGRESS_INTERVAL);
            });
        }
        context.scheduleOnce(PROGRESS_INTERVAL, context.getSelf(), new ProgressDue());
    }

    private void drain() {
        if (phase != Phase.RUNNING) {
            return;
        }
        phase = Phase.DRAINING;
        leases.halt();
        context.scheduleOnce(GRACE, context.getSelf(), new GraceOver());
    }
}
