package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import plateau.actors.api.HeapDemand;
import plateau.actors.api.WorkerSettings;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Walker;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.KernelVersion;

/** The walkers of a worker, and their channel to the coordinator. Only the worker supervisor calls it. */
final class WalkerPool {
    private final ActorContext<WorkerSupervisor.Command> context;
    private final ActorRef<Wire.ToProxy> proxy;
    private final ChunkChannel channel;
    private final RemoteCoordinatorPort port;
    private final List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
    private final long[] latestLeases;
    private final Map<Integer, HeapDemand.Walkers> held = new HashMap<>();
    private final Set<Long> underway = new HashSet<>();
    private boolean halted;

    WalkerPool(ActorContext<WorkerSupervisor.Command> context, ActorRef<Wire.ToProxy> proxy, WorkerSettings settings) {
        ActorRef<WorkerSupervisor.Command> worker = context.getSelf();
        this.context = context;
        this.proxy = proxy;
        this.channel = new ChunkChannel(proxy::tell);
        this.port = new RemoteCoordinatorPort(channel, settings.rest(), worker::tell);
        this.latestLeases = new long[settings.threads()];
        Graphs graphs = port.graphs();
        while (walkers.size() < settings.threads()) {
            walkers.add(context.spawn(Walker.create(port, graphs), "walker-" + walkers.size(), Walker.THREAD));
        }
        walkers.forEach(context::watch);
    }

    /** Fetches the leases that are new. */
    void follow(Wire.Orders orders) {
        Executor waiters = context.getSystem().dispatchers().lookup(DispatcherSelector.blocking());
        for (int each = 0; each < latestLeases.length; each++) {
            int slot = each;
            long id = orders.leases().get(slot);
            if (id > latestLeases[slot]) {
                latestLeases[slot] = id;
                underway.add(id);
                context.pipeToSelf(
                        CompletableFuture.supplyAsync(() -> fetch(slot, id), waiters),
                        (fetched, failure) -> failure == null
                                ? fetched
                                : new WorkerSupervisor.Unusable("The worker cannot read its lease (" + failure + ")."));
            }
        }
        if (orders.halt()) {
            halt();
        }
    }

    private WorkerSupervisor.Command fetch(int slot, long id) {
        return port.lease(id)
                .<WorkerSupervisor.Command>map(lease -> new WorkerSupervisor.Fetched(slot, lease))
                .orElse(new WorkerSupervisor.Delivered(id));
    }

    /** Why this worker cannot run a lease beside what its other walkers hold, if it cannot. */
    Optional<String> admit(int slot, Lease lease) {
        try {
            held.put(slot, HeapDemand.Walkers.of(lease.point(), lease.replicas()));
        } catch (InvalidPointException e) {
            return Optional.of("The worker lacks the kernel '"
                    + lease.point().pinnedKernel().map(KernelVersion::toString).orElse("")
                    + "'. Install the same version as on the coordinator.");
        }
        return refusal(
                Set.copyOf(held.values()), walkers.size(), Runtime.getRuntime().maxMemory());
    }

    static Optional<String> refusal(Set<HeapDemand.Walkers> points, int threads, long heap) {
        HeapDemand demand = new HeapDemand(points, 0);
        int fit = demand.threads(threads, heap);
        if (fit == threads) {
            return Optional.empty();
        }
        return Optional.of("The worker's heap of " + (heap >> 20) + " MiB is too small for "
                + demand.largest().id() + ". Give Java " + ((demand.heap(threads) >> 20) + 1) + " MiB or more"
                + (fit > 0 ? ", or use --threads " + fit + "." : "."));
    }

    void start(int slot, Lease lease) {
        walkers.get(slot).tell(new Walker.Walk(lease));
        if (halted) {
            walkers.get(slot).tell(new Walker.Halt());
        }
    }

    void delivered(long lease) {
        underway.remove(lease);
    }

    boolean isIdle() {
        return underway.isEmpty();
    }

    void halt() {
        halted = true;
        port.wake();
        walkers.forEach(walker -> walker.tell(new Walker.Halt()));
    }

    void heartbeat() {
        proxy.tell(new Wire.Heartbeat(port.turns()));
    }

    void answered(Wire.Answer answer) {
        channel.answered(answer);
    }

    /** Frees the walkers that wait for the coordinator, and tells it that the worker leaves. */
    void close(String reason) {
        channel.close();
        port.wake();
        proxy.tell(new Wire.Goodbye(reason));
    }
}
