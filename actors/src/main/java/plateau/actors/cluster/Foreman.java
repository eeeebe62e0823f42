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

/** Leads a worker through one shift: joins the cluster, finds the coordinator among its members, and works for it. */
final class Foreman extends AbstractBehavior<Foreman.Command> {
    private static final Duration HELLO_INTERVAL = Duration.ofMillis(250);
    private static final Duration BEAT_INTERVAL = Duration.ofSeconds(2);
    private static final Duration JOINING = Duration.ofSeconds(30);
    private static final Duration PARTING = Duration.ofMillis(500);

    /** What a foreman can be told. */
    interface Command {}

    /** Hand in the work in progress, and leave. */
    record Leave() implements Command {}

    record Fetched(int slot, Lease lease) implements Command {}

    /** Nothing more is to be done for a lease. */
    record Delivered(long lease) implements Command {}

    /** A lease cannot be worked on here. */
    record Unfit(String cause) implements Command {}

    private record Tick() implements Command {}

    private record Observed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private final Shift shift;
    private final TimerScheduler<Command> timers;
    private final ActorRefResolver resolver;
    private Optional<Address> coordinator = Optional.empty();
    private Optional<Crew> crew = Optional.empty();
    private long lastHeard = System.nanoTime();
    private boolean leaving;

    private Foreman(ActorContext<Command> context, TimerScheduler<Command> timers, Shift shift) {
        super(context);
        this.shift = shift;
        this.timers = timers;
        this.resolver = ActorRefResolver.get(context.getSystem());
        Cluster cluster = Cluster.get(context.getSystem());
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Observed::new),
                        ClusterEvent.ClusterDomainEvent.class));
        cluster.manager().tell(Join.create(Node.address(shift.settings().coordinator())));
        timers.startTimerWithFixedDelay(new Tick(), HELLO_INTERVAL);
    }

    static Behavior<Command> create(Shift shift) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> new Foreman(context, timers, shift)));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Tick.class, tick -> tick())
                .onMessage(Observed.class, observed -> observe(observed.event()))
                .onMessage(Wire.class, this::hear)
                .onMessage(Fetched.class, this::start)
                .onMessage(Delivered.class, this::delivered)
                .onMessage(Unfit.class, unfit -> fail(unfit.cause()))
                .onMessage(Leave.class, leave -> leave())
                .onSignal(ChildFailed.class, failed -> fail("A walker failed: " + failed.getCause() + "."))
                .build();
    }

    private Behavior<Command> tick() {
        Duration silence = Node.silence(getContext().getSystem().settings().config());
        if (System.nanoTime() - lastHeard > (crew.isPresent() ? silence.plus(BEAT_INTERVAL) : JOINING).toNanos()) {
            return lose("it does not answer");
        }
        crew.ifPresentOrElse(Crew::beat, () -> coordinator.ifPresent(this::greet));
        return this;
    }

    private void greet(Address address) {
        ActorRef<Wire> reception = resolver.resolveActorRef(address + "/system/" + Reception.NAME);
        String self = resolver.toSerializationFormat(getContext().getSelf());
        reception.tell(
                new Wire.Hello(shift.version(), shift.name(), shift.settings().threads(), self));
    }

    private Behavior<Command> observe(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.MemberEvent change && change.member().hasRole(Node.COORDINATOR)) {
            coordinator = Optional.of(change.member().address());
            return crew.isEmpty() ? tick() : this;
        }
        return this;
    }

    private Behavior<Command> hear(Wire message) {
        lastHeard = System.nanoTime();
        if (message instanceof Wire.Answer answer) {
            crew.ifPresent(each -> each.answered(answer));
        } else if (message instanceof Wire.Orders orders && !leaving) {
            crew.ifPresent(each -> each.follow(orders));
        } else if (message instanceof Wire.Welcome welcome && crew.isEmpty()) {
            crew = Optional.of(new Crew(getContext(), resolver.resolveActorRef(welcome.liaison()), shift.settings()));
            timers.startTimerWithFixedDelay(new Tick(), BEAT_INTERVAL);
            shift.welcomed().complete(true);
        } else if (message instanceof Wire.Refused refused) {
            return fail("The coordinator refuses this worker: " + refused.reason() + ".");
        } else if (message instanceof Wire.Goodbye) {
            return lose("it has given this worker up");
        } else if (message instanceof Wire.Farewell farewell) {
            return dismissed(farewell.ending());
        }
        return this;
    }

    private Behavior<Command> dismissed(Wire.Ending ending) {
        return switch (ending) {
            case COMPLETE -> end(new Shift.Over(new Outcome.Complete()), "the campaign is complete");
            case STOPPED -> lose("it has stopped");
            case FAILED -> fail("The campaign has ended with a failure. The coordinator's log has the cause.");
        };
    }

    private Behavior<Command> start(Fetched fetched) {
        crew.ifPresent(each -> each.start(fetched.slot(), fetched.lease()));
        return this;
    }

    private Behavior<Command> delivered(Delivered delivered) {
        crew.ifPresent(each -> each.delivered(delivered.lease()));
        return leaveIfIdle();
    }

    private Behavior<Command> leave() {
        leaving = true;
        crew.ifPresent(Crew::halt);
        return leaveIfIdle();
    }

    private Behavior<Command> leaveIfIdle() {
        return leaving && crew.map(Crew::isIdle).orElse(true)
                ? end(new Shift.Over(new Outcome.Stopped(true)), "it was told to stop")
                : this;
    }

    private Behavior<Command> lose(String reason) {
        return end(new Shift.Lost(reason), "it lost the coordinator");
    }

    private Behavior<Command> fail(String cause) {
        return end(new Shift.Over(new Outcome.Failed(cause)), cause);
    }

    /** Says goodbye, and waits a moment for the echo that shows it has left this machine. */
    private Behavior<Command> end(Shift.End end, String reason) {
        crew.ifPresent(each -> each.disband(reason));
        timers.startSingleTimer(new Tick(), crew.isPresent() ? PARTING : Duration.ZERO);
        return Behaviors.receive(Command.class)
                .onMessage(Wire.Goodbye.class, echo -> finish(end))
                .onMessage(Tick.class, tick -> finish(end))
                .onSignal(ChildFailed.class, walker -> Behaviors.same())
                .build();
    }

    private Behavior<Command> finish(Shift.End end) {
        shift.ended().complete(end);
        return Behaviors.stopped();
    }
}
