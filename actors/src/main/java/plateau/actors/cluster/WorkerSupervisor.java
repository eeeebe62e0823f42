package plateau.actors.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import akka.cluster.ClusterEvent;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.time.Duration;
import java.util.Optional;
import plateau.actors.api.Outcome;
import plateau.actors.walker.Lease;

/** The top actor of a worker: it joins the cluster, registers with the coordinator and runs its leases. */
final class WorkerSupervisor extends AbstractBehavior<WorkerSupervisor.Command> {
    private static final Duration HELLO_INTERVAL = Duration.ofMillis(250);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(2);
    private static final Duration JOIN_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration GOODBYE_TIMEOUT = Duration.ofMillis(500);

    /** What a worker supervisor can be told. */
    interface Command {}

    /** Hand in the work in progress, and leave. */
    record Leave() implements Command {}

    record Fetched(int slot, Lease lease) implements Command {}

    /** Nothing more is to be done for a lease. */
    record Delivered(long lease) implements Command {}

    /** A lease cannot be worked on here. */
    record Unusable(String cause) implements Command {}

    private record Tick() implements Command {}

    private record Observed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private final WorkerConnection connection;
    private final TimerScheduler<Command> timers;
    private final ActorRefResolver resolver;
    private Optional<Address> coordinator = Optional.empty();
    private Optional<WalkerPool> pool = Optional.empty();
    private long lastHeard = System.nanoTime();
    private boolean leaving;

    private WorkerSupervisor(
            ActorContext<Command> context, TimerScheduler<Command> timers, WorkerConnection connection) {
        super(context);
        this.connection = connection;
        this.timers = timers;
        this.resolver = ActorRefResolver.get(context.getSystem());
        Cluster cluster = Cluster.get(context.getSystem());
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Observed::new),
                        ClusterEvent.ClusterDomainEvent.class));
        cluster.manager()
                .tell(Join.create(ClusterNode.address(connection.settings().coordinator())));
        timers.startTimerWithFixedDelay(new Tick(), HELLO_INTERVAL);
    }

    static Behavior<Command> create(WorkerConnection connection) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new WorkerSupervisor(context, timers, connection)));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Tick.class, tick -> tick())
                .onMessage(Observed.class, observed -> observe(observed.event()))
                .onMessage(Wire.class, this::hear)
                .onMessage(Fetched.class, this::start)
                .onMessage(Delivered.class, this::delivered)
                .onMessage(Unusable.class, unusable -> fail(unusable.cause()))
                .onMessage(Leave.class, leave -> leave())
                .onSignal(ChildFailed.class, failed -> fail("A walker failed: " + failed.getCause() + "."))
                .build();
    }

    private Behavior<Command> tick() {
        Duration silence =
                ClusterNode.silence(getContext().getSystem().settings().config());
        if (System.nanoTime() - lastHeard
                > (pool.isPresent() ? silence.plus(HEARTBEAT_INTERVAL) : JOIN_TIMEOUT).toNanos()) {
            return lose("it does not answer");
        }
        pool.ifPresentOrElse(WalkerPool::heartbeat, () -> coordinator.ifPresent(this::greet));
        return this;
    }

    private void greet(Address address) {
        ActorRef<Wire> registry = resolver.resolveActorRef(address + "/system/" + WorkerRegistry.NAME);
        String self = resolver.toSerializationFormat(getContext().getSelf());
        registry.tell(new Wire.Hello(
                connection.version(), connection.name(), connection.settings().threads(), self));
    }

    private Behavior<Command> observe(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.MemberEvent change && change.member().hasRole(ClusterNode.COORDINATOR)) {
            coordinator = Optional.of(change.member().address());
            return pool.isEmpty() ? tick() : this;
        }
        return this;
    }

    private Behavior<Command> hear(Wire message) {
        lastHeard = System.nanoTime();
        if (message instanceof Wire.Answer answer) {
            pool.ifPresent(each -> each.answered(answer));
        } else if (message instanceof Wire.Orders orders && !leaving) {
            pool.ifPresent(each -> each.follow(orders));
        } else if (message instanceof Wire.Welcome welcome && pool.isEmpty()) {
            pool = Optional.of(
                    new WalkerPool(getContext(), resolver.resolveActorRef(welcome.proxy()), connection.settings()));
            timers.startTimerWithFixedDelay(new Tick(), HEARTBEAT_INTERVAL);
            connection.welcomed().complete(true);
        } else if (message instanceof Wire.Refused refused) {
            return fail("The coordinator refuses this worker: " + refused.reason() + ".");
        } else if (message instanceof Wire.Goodbye) {
            return lose("it has given this worker up");
        } else if (message instanceof Wire.RunEnded runEnded) {
            return dismissed(runEnded.ending());
        }
        return this;
    }

    private Behavior<Command> dismissed(Wire.Ending ending) {
        return switch (ending) {
            case COMPLETE -> end(new WorkerConnection.Over(new Outcome.Complete()), "the campaign is complete");
            case STOPPED -> lose("it has stopped");
            case FAILED -> fail("The campaign has ended with a failure. The coordinator's log has the cause.");
        };
    }

    private Behavior<Command> start(Fetched fetched) {
        pool.ifPresent(each -> each.start(fetched.slot(), fetched.lease()));
        return this;
    }

    private Behavior<Command> delivered(Delivered delivered) {
        pool.ifPresent(each -> each.delivered(delivered.lease()));
        return leaveIfIdle();
    }

    private Behavior<Command> leave() {
        leaving = true;
        pool.ifPresent(WalkerPool::halt);
        return leaveIfIdle();
    }

    private Behavior<Command> leaveIfIdle() {
        return leaving && pool.map(WalkerPool::isIdle).orElse(true)
                ? end(new WorkerConnection.Over(new Outcome.Stopped(true)), "it was told to stop")
                : this;
    }

    private Behavior<Command> lose(String reason) {
        return end(new WorkerConnection.Lost(reason), "it lost the coordinator");
    }

    private Behavior<Command> fail(String cause) {
        return end(new WorkerConnection.Over(new Outcome.Failed(cause)), cause);
    }

    /** Sends a goodbye, and waits briefly for the coordinator to acknowledge it. */
    private Behavior<Command> end(WorkerConnection.End end, String reason) {
        pool.ifPresent(each -> each.close(reason));
        timers.startSingleTimer(new Tick(), pool.isPresent() ? GOODBYE_TIMEOUT : Duration.ZERO);
        return Behaviors.receive(Command.class)
                .onMessage(Wire.Goodbye.class, echo -> finish(end))
                .onMessage(Tick.class, tick -> finish(end))
                .onSignal(ChildFailed.class, walker -> Behaviors.same())
                .build();
    }

    private Behavior<Command> finish(WorkerConnection.End end) {
        connection.ended().complete(end);
        return Behaviors.stopped();
    }
}
