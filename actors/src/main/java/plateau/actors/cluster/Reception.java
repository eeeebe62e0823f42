package plateau.actors.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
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

/**
 * Founds the cluster, takes workers on, and gives up those that the failure detector finds unreachable. The coordinator
 * alone removes members, and never itself, so no partition can end the campaign.
 */
final class Reception extends AbstractBehavior<Reception.Command> {
    static final String NAME = "reception";

    /** What the reception can be told. */
    interface Command {}

    /** Sends every worker away, and completes once all have gone. */
    record Close(Wire.Ending ending, CompletableFuture<Boolean> gone) implements Command {}

    /** A liaison has ended. */
    private record Parted(Address address) implements Command {}

    private record Observed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private record Guest(String name, ActorRef<Liaison.Command> liaison) {}

    private final Coordinator coordinator;
    private final Cluster cluster;
    private final Set<Address> members = new HashSet<>();
    private final Set<Address> refused = new HashSet<>();
    private final Map<Address, Guest> guests = new HashMap<>();
    private @Nullable Close closing;

    private Reception(ActorContext<Command> context, Coordinator coordinator) {
        super(context);
        this.coordinator = coordinator;
        this.cluster = Cluster.get(context.getSystem());
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Observed::new),
                        ClusterEvent.ClusterDomainEvent.class));
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
    }

    static Behavior<Command> create(Coordinator coordinator) {
        return Behaviors.setup(context -> new Reception(context, coordinator));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Hello.class, this::greet)
                .onMessage(Observed.class, observed -> observe(observed.event()))
                .onMessage(Parted.class, parted -> part(parted.address()))
                .onMessage(Close.class, this::close)
                .build();
    }

    private Behavior<Command> observe(ClusterEvent.ClusterDomainEvent event) {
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
        return this;
    }

    private void giveUp(Member member) {
        if (!member.hasRole(Node.COORDINATOR)) {
            Guest guest = guests.get(member.address());
            if (guest != null) {
                guest.liaison().tell(new Wire.Goodbye("it stopped answering"));
            }
            expel(member.address());
        }
    }

    private void expel(Address address) {
        members.remove(address);
        cluster.manager().tell(new Down(address));
    }

    private Behavior<Command> greet(Wire.Hello hello) {
        ActorRef<Wire> foreman = ActorRefResolver.get(getContext().getSystem()).resolveActorRef(hello.foreman());
        Address address = foreman.path().address();
        if (closing != null) {
            foreman.tell(new Wire.Farewell(closing.ending()));
        } else if (!hello.version().equals(Wire.VERSION)) {
            refuse(
                    hello,
                    foreman,
                    "the worker is Plateau " + hello.version() + " and the coordinator is Plateau " + Wire.VERSION
                            + "; install the same version on both");
        } else if (hello.threads() < 1 || hello.threads() > WorkerSettings.MOST_THREADS) {
            refuse(
                    hello,
                    foreman,
                    "a worker has from 1 to " + WorkerSettings.MOST_THREADS + " threads; change --threads");
        } else if (members.contains(address)) {
            Guest guest = guests.containsKey(address) ? guests.get(address) : admit(hello, foreman);
            guest.liaison().tell(hello);
        }
        return this;
    }

    private void refuse(Wire.Hello hello, ActorRef<Wire> foreman, String reason) {
        foreman.tell(new Wire.Refused(reason));
        if (refused.add(foreman.path().address())) {
            coordinator.surroundings().announce(new RunEvent.WorkerRefused(hello.name(), reason));
        }
    }

    private Guest admit(Wire.Hello hello, ActorRef<Wire> foreman) {
        Set<String> taken = new HashSet<>();
        guests.values().forEach(guest -> taken.add(guest.name()));
        String name = hello.name();
        for (int copy = 2; taken.contains(name); copy++) {
            name = hello.name() + "-" + copy;
        }
        ActorRef<Liaison.Command> liaison = getContext()
                .spawnAnonymous(
                        Liaison.create(coordinator, name, hello.threads(), foreman), DispatcherSelector.blocking());
        getContext().watchWith(liaison, new Parted(foreman.path().address()));
        Guest guest = new Guest(name, liaison);
        guests.put(foreman.path().address(), guest);
        return guest;
    }

    private Behavior<Command> part(Address address) {
        guests.remove(address);
        expel(address);
        return checkGone();
    }

    private Behavior<Command> close(Close close) {
        closing = close;
        guests.values().forEach(guest -> guest.liaison().tell(new Wire.Farewell(close.ending())));
        return checkGone();
    }

    private Behavior<Command> checkGone() {
        if (closing != null && guests.isEmpty()) {
            closing.gone().complete(true);
        }
        return this;
    }
}
