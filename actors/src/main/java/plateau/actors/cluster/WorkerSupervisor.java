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
import plateau.actors.system.Handlers;
import plateau.actors.walker.Lease;

/** The top actor of a worker: it joins the cluster, registers with the coordinator and runs its leases. */
final class WorkerSupervisor extends AbstractBehavior<WorkerSupervisor.Command> {
    private static final Duration HELLO_INTERVAL = Duration.ofMillis(250);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(2);
    private static final Duration JOIN_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration GOODBYE_TIMEOUT = Duration.ofMillis(500);

    /** What a worker supervisor can be told. */
    sealed interface Command permits Leave, Fetched, Delivered, Unusable, Timeout, Observed, Wire.ToWorker {}

    /** Hand in the work in progress, and leave. */
    record Leave() implements Command {}

    record Fetched(int slot, Lease lease) implements Command {}

    /** Nothing more is to be done for a lease. */
    record Delivered(long lease) implements Command {}

    /** A lease cannot be worked on here. */
    record Unusable(String cause) implements Command {}

    private record Timeout() implements Command {}

    private record Observed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private final WorkerConnection connection;
    private final TimerScheduler<Command> timers;
    private final ActorRefResolver resolver;
    private Optional<Address> coordinator = Optional.empty();
    private Optional<WalkerPool> pool = Optional.empty();
    private long lastHeard = System.nanoTime();
    private boolean leaving;
    private Behavior<Command> next = Behaviors.same();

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
        cluster.manager().tell(Join.create(connection.coordinator()));
        timers.startTimerWithFixedDelay(new Timeout(), HELLO_INTERVAL);
    }

    static Behavior<Command> create(WorkerConnection connection) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new WorkerSupervisor(context, timers, connection)));
    }

    @Override
    public Receive<Command> createReceive() {
        return new Handlers<Command>()
                .on(Timeout.class, timeout -> keepInTouch())
                .on(Observed.class, observed -> observe(observed.event()))
                .on(Wire.Welcome.class, this::welcome)
                .on(Wire.Orders.class, this::follow)
                .on(Wire.Answer.class, this::answered)
                .on(
                        Wire.Refused.class,
                        refused -> fail("The coordinator refuses this worker: " + refused.reason() + "."))
                .on(Wire.Goodbye.class, goodbye -> lose("it has given this worker up"))
                .on(Wire.RunEnded.class, ended -> dismissed(ended.ending()))
                .on(Fetched.class, this::start)
                .on(Delivered.class, this::delivered)
                .on(Unusable.class, unusable -> fail(unusable.cause()))
                .on(Leave.class, leave -> leave())
                .covering(Command.class)
                .receive(() -> next)
                .onSignal(ChildFailed.class, failed -> {
                    fail("A walker failed: " + failed.getCause() + ".");
                    return next;
                })
                .build();
    }

    private void keepInTouch() {
        Duration silence =
                ClusterNode.silence(getContext().getSystem().settings().config());
        if (System.nanoTime() - lastHeard
                > (pool.isPresent() ? silence.plus(HEARTBEAT_INTERVAL) : JOIN_TIMEOUT).toNanos()) {
            lose("it does not answer");
        } else {
            pool.ifPresentOrElse(WalkerPool::heartbeat, () -> coordinator.ifPresent(this::greet));
        }
    }

    private void greet(Address address) {
        ActorRef<Wire.Hello> registry = resolver.resolveActorRef(address + "/system/" + WorkerRegistry.NAME);
        String self = resolver.toSerializationFormat(getContext().getSelf());
        registry.tell(new Wire.Hello(
                connection.version(), connection.name(), connection.settings().threads(), self));
    }

    private void observe(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.MemberEvent change && change.member().hasRole(ClusterNode.COORDINATOR)) {
            coordinator = Optional.of(change.member().address());
            if (pool.isEmpty()) {
                keepInTouch();
            }
        }
    }

    private void welcome(Wire.Welcome welcome) {
        lastHeard = System.nanoTime();
        if (pool.isEmpty()) {
            pool = Optional.of(
                    new WalkerPool(getContext(), resolver.resolveActorRef(welcome.proxy()), connection.settings()));
            timers.startTimerWithFixedDelay(new Timeout(), HEARTBEAT_INTERVAL);
            connection.welcomed().complete(true);
        }
    }

    private void follow(Wire.Orders orders) {
        lastHeard = System.nanoTime();
        pool.filter(each -> !leaving).ifPresent(each -> each.follow(orders));
    }

    private void answered(Wire.Answer answer) {
        lastHeard = System.nanoTime();
        pool.ifPresent(each -> each.answered(answer));
    }

    private void dismissed(Wire.Ending ending) {
        switch (ending) {
            case COMPLETE -> end(new WorkerConnection.Over(new Outcome.Complete()), "the campaign is complete");
            case STOPPED -> lose("it has stopped");
            case FAILED -> fail("The campaign has ended with a failure. The coordinator's log has the cause.");
        }
    }

    private void start(Fetched fetched) {
        pool.ifPresent(each -> each.admit(fetched.slot(), fetched.lease())
                .ifPresentOrElse(this::fail, () -> each.start(fetched.slot(), fetched.lease())));
    }

    private void delivered(Delivered delivered) {
        pool.ifPresent(each -> each.delivered(delivered.lease()));
        leaveIfIdle();
    }

    private void leave() {
        leaving = true;
        pool.ifPresent(WalkerPool::halt);
        leaveIfIdle();
    }

    private void leaveIfIdle() {
        if (leaving && pool.map(WalkerPool::isIdle).orElse(true)) {
            end(new WorkerConnection.Over(new Outcome.Stopped(true)), "it was told to stop");
        }
    }

    private void lose(String reason) {
        end(new WorkerConnection.Lost(reason), "it lost the coordinator");
    }

    private void fail(String cause) {
        end(new WorkerConnection.Over(new Outcome.Failed(cause)), cause);
    }

    /** Sends a goodbye, and waits briefly for the coordinator to acknowledge it. */
    private void end(WorkerConnection.End end, String reason) {
        pool.ifPresent(each -> each.close(reason));
        timers.startSingleTimer(new Timeout(), pool.isPresent() ? GOODBYE_TIMEOUT : Duration.ZERO);
        next = Behaviors.receive(Command.class)
                .onMessage(Wire.Goodbye.class, echo -> finish(end))
                .onMessage(Timeout.class, timeout -> finish(end))
                .onSignal(ChildFailed.class, walker -> Behaviors.same())
                .build();
    }

    private Behavior<Command> finish(WorkerConnection.End end) {
        connection.ended().complete(end);
        return Behaviors.stopped();
    }
}
