package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.actors.api.RunEvent;
import plateau.actors.api.StateException;
import plateau.actors.supervisor.CampaignSupervisor;
import plateau.actors.walker.Report;
import plateau.actors.walker.Walker;

/**
 * Stands in for one worker on the coordinator. To the campaign supervisor it shows ordinary walkers; to the worker it
 * gives, and from it takes, only what belongs to the worker's present leases.
 */
final class Liaison extends AbstractBehavior<Liaison.Command> {
    /** What a liaison can be told. */
    interface Command {}

    private record ForSlot(int slot, Walker.Command command) implements Command {}

    private final Coordinator coordinator;
    private final String name;
    private final ActorRef<Wire> foreman;
    private final List<Long> orders;
    private final Map<Long, Dossier> dossiers = new HashMap<>();
    private boolean halted;
    private Optional<Wire.Farewell> farewell = Optional.empty();
    private String reason = "it sent what could not be used";

    private Liaison(
            ActorContext<Command> context, Coordinator coordinator, String name, int threads, ActorRef<Wire> foreman) {
        super(context);
        this.coordinator = coordinator;
        this.name = name;
        this.foreman = foreman;
        this.orders = new ArrayList<>(Collections.nCopies(threads, 0L));
        List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
        while (walkers.size() < threads) {
            walkers.add(context.spawnAnonymous(standIn(walkers.size(), context.getSelf())));
        }
        coordinator.surroundings().announce(new RunEvent.WorkerJoined(name, threads));
        coordinator.campaign().tell(new CampaignSupervisor.MachineJoined(name, List.copyOf(walkers)));
    }

    static Behavior<Command> create(Coordinator coordinator, String name, int threads, ActorRef<Wire> foreman) {
        return Behaviors.setup(context -> new Liaison(context, coordinator, name, threads, foreman));
    }

    private static Behavior<Walker.Command> standIn(int slot, ActorRef<Command> liaison) {
        return Behaviors.receiveMessage(command -> {
            liaison.tell(new ForSlot(slot, command));
            return Behaviors.same();
        });
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Hello.class, hello -> welcome())
                .onMessage(ForSlot.class, this::order)
                .onMessage(Wire.Beat.class, this::beat)
                .onMessage(Wire.Read.class, this::read)
                .onMessage(Wire.Write.class, this::write)
                .onMessage(Wire.Farewell.class, this::dismiss)
                .onMessage(Wire.Goodbye.class, this::leave)
                .onSignal(PostStop.class, stop -> cleanUp())
                .build();
    }

    private Behavior<Command> welcome() {
        ActorRefResolver resolver = ActorRefResolver.get(getContext().getSystem());
        foreman.tell(
                new Wire.Welcome(resolver.toSerializationFormat(getContext().getSelf())));
        return sendOrders();
    }

    private Behavior<Command> order(ForSlot order) {
        if (order.command() instanceof Walker.Walk walk) {
            dossiers.put(walk.lease().id(), new Dossier(walk.lease(), coordinator));
            orders.set(order.slot(), walk.lease().id());
        } else if (halted) {
            return this;
        } else {
            halted = true;
        }
        return sendOrders();
    }

    private Behavior<Command> beat(Wire.Beat beat) {
        beat.pulses().stream()
                .filter(pulse -> dossiers.containsKey(pulse.lease()))
                .forEach(pulse ->
                        coordinator.campaign().tell(new CampaignSupervisor.Pulsed(pulse.lease(), pulse.effort())));
        return sendOrders();
    }

    private Behavior<Command> sendOrders() {
        foreman.tell(farewell.isPresent() ? farewell.get() : new Wire.Orders(List.copyOf(orders), halted));
        return this;
    }

    private Behavior<Command> read(Wire.Read read) {
        Optional<Chunk> chunk = dossiers.values().stream()
                .filter(dossier -> dossier.covers(read.item()))
                .findFirst()
                .flatMap(dossier -> dossier.read(read.item(), read.offset()));
        foreman.tell(new Wire.Answer(read.call(), chunk.isPresent(), chunk.orElse(Chunk.EMPTY)));
        return this;
    }

    /** A write that is late or repeated is acknowledged and dropped. */
    private Behavior<Command> write(Wire.Write write) throws IOException {
        Dossier dossier = dossiers.get(write.item().lease());
        foreman.tell(new Wire.Answer(write.call(), true, Chunk.EMPTY));
        if (dossier != null && dossier.covers(write.item())) {
            try {
                dossier.write(write.item(), write.offset(), write.chunk()).ifPresent(this::report);
            } catch (StateException e) {
                coordinator.surroundings().abort(e);
            }
        }
        return this;
    }

    private void report(Report report) {
        dossiers.remove(report.lease());
        Optional<Report.Fault> failure =
                report.failure().map(fault -> new Report.Fault(fault.replica(), fault.cause() + " on " + name));
        coordinator
                .campaign()
                .tell(new CampaignSupervisor.Reported(
                        new Report(report.lease(), report.legs(), report.damaged(), failure, report.effort())));
    }

    private Behavior<Command> dismiss(Wire.Farewell message) {
        farewell = Optional.of(message);
        return sendOrders();
    }

    private Behavior<Command> leave(Wire.Goodbye goodbye) {
        reason = goodbye.reason();
        foreman.tell(goodbye);
        return Behaviors.stopped();
    }

    private Behavior<Command> cleanUp() {
        coordinator.campaign().tell(new CampaignSupervisor.MachineLeft(name));
        coordinator.surroundings().announce(new RunEvent.WorkerLeft(name, reason));
        dossiers.values().forEach(Dossier::discard);
        return this;
    }
}
