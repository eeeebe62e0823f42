package plateau.actors.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import plateau.actors.api.RunEvent;
import plateau.actors.api.WorkerSettings;
import plateau.actors.system.Handlers;

/**
 * Starts the cluster, admits workers, and removes those that have gone silent. Only the coordinator removes members,
 * and never itself, so no partition can end the campaign.
 */
final class WorkerRegistry extends AbstractBehavior<WorkerRegistry.Command> {
    /** Workers of every release look for this name, if only to be told that their version differs. */
    static final String NAME = "reception";

    /** What the registry can be told. */
    sealed interface Command permits Close, ProxyStopped, Observed, Wire.Hello {}

    /** Tells every worker that the run has ended, and completes once all have gone. */
    record Close(Wire.Ending ending, CompletableFuture<Boolean> gone) implements Command {}

    /** A proxy has ended. */
    private record ProxyStopped(Address address) implements Command {}

    private record Observed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private record Admitted(String name, ActorRef<WorkerProxy.Command> proxy) {}

    private final CoordinatorContext coordinator;
    private final Cluster cluster;
    private final Set<Address> members = new HashSet<>();
    private final Set<Address> refused = new HashSet<>();
    private final Map<Address, Admitted> workers = new HashMap<>();
    private @Nullable Close closing;

    private WorkerRegistry(ActorContext<Command> context, CoordinatorContext coordinator) {
        super(context);
        this.coordinator = coordinator;
        this.cluster = Cluster.get(context.getSystem());
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Observed::new),
                        ClusterEvent.ClusterDomainEvent.class));
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
    }

    static Behavior<Command> create(CoordinatorContext coordinator) {
        return Behaviors.setup(context -> new WorkerRegistry(context, coordinator));
    }

    @Override
    public Receive<Command> createReceive() {
        return new Handlers<Command>()
                .on(Wire.Hello.class, this::greet)
                .on(Observed.class, observed -> observe(observed.event()))
                .on(ProxyStopped.class, stopped -> part(stopped.address()))
                .on(Close.class, this::close)
                .covering(Command.class)
                .receive(() -> this)
                .onSignal(PostStop.class, stop -> {
                    coordinator.environment().abort(new IllegalStateException("the registry of workers has ended"));
                    return this;
                })
                .build();
    }

    private void observe(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.UnreachableMember unreachable) {
            giveUp(unreachable.member());
        } else if (event instanceof ClusterEvent.MemberRemoved removed) {
            giveUp(removed.member());
            refused.remove(removed.member().address());
        } else if (event instanceof ClusterEvent.MemberJoined joined) {
            members.add(joined.member().address());
        } else if (event instanceof ClusterEvent.MemberUp up) {
            members.add(up.member().address());
        }
    }

    private void giveUp(Member member) {
        if (!member.hasRole(ClusterNode.COORDINATOR)) {
            Admitted admitted = workers.get(member.address());
            if (admitted != null) {
                admitted.proxy().tell(new Wire.Goodbye("it stopped answering"));
            }
            expel(member.address());
        }
    }

    private void expel(Address address) {
        members.remove(address);
        cluster.manager().tell(new Down(address));
    }

    private void greet(Wire.Hello hello) {
        ActorRef<Wire.ToWorker> worker =
                ActorRefResolver.get(getContext().getSystem()).resolveActorRef(hello.worker());
        Address address = worker.path().address();
        if (closing != null) {
            worker.tell(new Wire.RunEnded(closing.ending()));
        } else if (!hello.version().equals(Wire.VERSION)) {
            refuse(
                    hello,
                    worker,
                    "the worker is Plateau " + hello.version() + " and the coordinator is Plateau " + Wire.VERSION
                            + "; install the same version on both");
        } else if (hello.threads() < 1 || hello.threads() > WorkerSettings.MOST_THREADS) {
            refuse(
                    hello,
                    worker,
                    "a worker has from 1 to " + WorkerSettings.MOST_THREADS + " threads; change --threads");
        } else if (members.contains(address)) {
            Admitted admitted = workers.containsKey(address) ? workers.get(address) : admit(hello, worker);
            admitted.proxy().tell(hello);
        }
    }

    private void refuse(Wire.Hello hello, ActorRef<Wire.ToWorker> worker, String reason) {
        worker.tell(new Wire.Refused(reason));
        if (refused.add(worker.path().address())) {
            coordinator.environment().announce(new RunEvent.WorkerRefused(hello.name(), reason));
        }
    }

    private Admitted admit(Wire.Hello hello, ActorRef<Wire.ToWorker> worker) {
        Set<String> taken = new HashSet<>();
        workers.values().forEach(admitted -> taken.add(admitted.name()));
        String name = hello.name();
        for (int copy = 2; taken.contains(name); copy++) {
            name = hello.name() + "-" + copy;
        }
        ActorRef<WorkerProxy.Command> proxy = getContext()
                .spawnAnonymous(
                        WorkerProxy.create(coordinator, name, hello.threads(), worker), DispatcherSelector.blocking());
        getContext().watchWith(proxy, new ProxyStopped(worker.path().address()));
        Admitted admitted = new Admitted(name, proxy);
        workers.put(worker.path().address(), admitted);
        return admitted;
    }

    private void part(Address address) {
        workers.remove(address);
        expel(address);
        checkGone();
    }

    private void close(Close close) {
        closing = close;
        workers.values().forEach(admitted -> admitted.proxy().tell(new Wire.RunEnded(close.ending())));
        checkGone();
    }

    private void checkGone() {
        if (closing != null && workers.isEmpty()) {
            closing.gone().complete(true);
        }
    }
}
