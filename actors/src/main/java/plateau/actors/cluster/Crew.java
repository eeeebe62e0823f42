package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import plateau.actors.api.WorkerSettings;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Walker;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;

/** A foreman's walkers and their line to the liaison. Only the foreman calls it. */
final class Crew {
    private final ActorContext<Foreman.Command> context;
    private final ActorRef<Wire> liaison;
    private final Line line;
    private final RemoteDesk desk;
    private final List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
    private final long[] latestLeases;
    private final Set<Long> underway = new HashSet<>();
    private boolean halted;

    Crew(ActorContext<Foreman.Command> context, ActorRef<Wire> liaison, WorkerSettings settings) {
        ActorRef<Foreman.Command> foreman = context.getSelf();
        this.context = context;
        this.liaison = liaison;
        this.line = new Line(liaison::tell);
        this.desk = new RemoteDesk(line, settings.rest(), lease -> foreman.tell(new Foreman.Delivered(lease)));
        this.latestLeases = new long[settings.threads()];
        Graphs graphs = desk.graphs();
        while (walkers.size() < settings.threads()) {
            walkers.add(context.spawn(Walker.create(desk, graphs), "walker-" + walkers.size(), Walker.THREAD));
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
                                : new Foreman.Unfit("The worker cannot read its lease (" + failure + ")."));
            }
        }
        if (orders.halt()) {
            halt();
        }
    }

    private Foreman.Command fetch(int slot, long id) {
        Optional<Lease> lease = desk.lease(id);
        if (lease.isEmpty()) {
            return new Foreman.Delivered(id);
        }
        Optional<String> objection =
                objection(lease.get(), latestLeases.length, Runtime.getRuntime().maxMemory());
        return objection.isPresent() ? new Foreman.Unfit(objection.get()) : new Foreman.Fetched(slot, lease.get());
    }

    /** Why a worker must leave a lease to others. If it tried and failed, the point would be given up for all. */
    static Optional<String> objection(Lease lease, int threads, long heap) {
        Measurement measurement;
        try {
            measurement = Measures.of(lease.point());
        } catch (InvalidPointException e) {
            return Optional.of("The worker lacks the kernel '"
                    + lease.point().pinnedKernel().orElse("") + "'. Install the same version as on the coordinator.");
        }
        long fit = (heap - lease.point().graph().memory()) / Math.max(1, measurement.memory());
        if (fit < Math.min(threads, lease.replicas())) {
            return Optional.of("The worker's heap of " + (heap >> 20) + " MiB is too small for " + lease.key()
                    + ". Give Java a larger heap" + (fit > 0 ? ", or use --threads " + fit + "." : "."));
        }
        return Optional.empty();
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
        desk.wake();
        walkers.forEach(walker -> walker.tell(new Walker.Halt()));
    }

    void beat() {
        liaison.tell(new Wire.Beat(desk.pulses()));
    }

    void answered(Wire.Answer answer) {
        line.answered(answer);
    }

    /** Frees the walkers that wait for the coordinator, and takes leave of it. */
    void disband(String reason) {
        line.close();
        desk.wake();
        liaison.tell(new Wire.Goodbye(reason));
    }
}
