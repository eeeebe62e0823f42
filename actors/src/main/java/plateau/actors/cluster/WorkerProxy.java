package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.util.ByteString;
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
import plateau.actors.system.Handlers;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.Walker;

/**
 * Represents one worker on the coordinator, where it looks like ordinary walkers to the campaign supervisor. The worker
 * can read and write only what belongs to its current leases.
 */
final class WorkerProxy extends AbstractBehavior<WorkerProxy.Command> {
    /** What a proxy can be told. */
    sealed interface Command permits ForSlot, Wire.ToProxy {}

    private record ForSlot(int slot, Walker.Command command) implements Command {}

    private final CoordinatorContext coordinator;
    private final String name;
    private final ActorRef<Wire.ToWorker> worker;
    private final List<Long> orders;
    private final Map<Long, LeaseTransfer> transfers = new HashMap<>();
    private boolean halted;
    private boolean left;
    private Optional<Wire.RunEnded> runEnded = Optional.empty();
    private String reason = "it sent what could not be used";

    private WorkerProxy(
            ActorContext<Command> context,
            CoordinatorContext coordinator,
            String name,
            int threads,
            ActorRef<Wire.ToWorker> worker) {
        super(context);
        this.coordinator = coordinator;
        this.name = name;
        this.worker = worker;
        this.orders = new ArrayList<>(Collections.nCopies(threads, 0L));
        List<ActorRef<Walker.Command>> walkers = new ArrayList<>();
        while (walkers.size() < threads) {
            walkers.add(context.spawnAnonymous(forwarder(walkers.size(), context.getSelf())));
        }
        coordinator.environment().announce(new RunEvent.WorkerJoined(name, threads));
        coordinator.campaign().tell(new CampaignSupervisor.MachineJoined(name, List.copyOf(walkers)));
    }

    static Behavior<Command> create(
            CoordinatorContext coordinator, String name, int threads, ActorRef<Wire.ToWorker> worker) {
        return Behaviors.setup(context -> new WorkerProxy(context, coordinator, name, threads, worker));
    }

    private static Behavior<Walker.Command> forwarder(int slot, ActorRef<Command> proxy) {
        return Behaviors.receiveMessage(command -> {
            proxy.tell(new ForSlot(slot, command));
            return Behaviors.same();
        });
    }

    @Override
    public Receive<Command> createReceive() {
        return new Handlers<Command>()
                .on(Wire.Hello.class, hello -> welcome())
                .on(ForSlot.class, this::order)
                .on(Wire.Heartbeat.class, this::heartbeat)
                .on(Wire.Read.class, this::read)
                .on(Wire.Write.class, this::write)
                .on(Wire.RunEnded.class, this::dismiss)
                .on(Wire.Goodbye.class, this::leave)
                .covering(Command.class)
                .receive(() -> left ? Behaviors.stopped() : this)
                .onSignal(PostStop.class, stop -> cleanUp())
                .build();
    }

    private void welcome() {
        ActorRefResolver resolver = ActorRefResolver.get(getContext().getSystem());
        worker.tell(new Wire.Welcome(resolver.toSerializationFormat(getContext().getSelf())));
        sendOrders();
    }

    private void order(ForSlot order) {
        if (order.command() instanceof Walker.Walk walk) {
            transfers.put(walk.lease().id(), new LeaseTransfer(walk.lease(), coordinator));
            orders.set(order.slot(), walk.lease().id());
        } else if (halted) {
            return;
        } else {
            halted = true;
        }
        sendOrders();
    }

    private void heartbeat(Wire.Heartbeat heartbeat) {
        heartbeat.turns().stream()
                .filter(turn -> transfers.containsKey(turn.lease()))
                .forEach(turn ->
                        coordinator.campaign().tell(new CampaignSupervisor.TurnProgressed(turn.lease(), turn.work())));
        sendOrders();
    }

    private void sendOrders() {
        worker.tell(runEnded.isPresent() ? runEnded.get() : new Wire.Orders(List.copyOf(orders), halted));
    }

    private void read(Wire.Read read) {
        Optional<ByteString> chunk = transfers.values().stream()
                .filter(transfer -> transfer.covers(read.item()))
                .findFirst()
                .flatMap(transfer -> transfer.read(read.item(), read.offset()));
        worker.tell(new Wire.Answer(read.call(), chunk.isPresent(), chunk.orElse(ByteString.emptyByteString())));
    }

    /** A write that is late or repeated is acknowledged and dropped. */
    private void write(Wire.Write write) throws IOException {
        LeaseTransfer transfer = transfers.get(write.item().lease());
        worker.tell(new Wire.Answer(write.call(), true, ByteString.emptyByteString()));
        if (transfer != null && transfer.covers(write.item())) {
            try {
                transfer.write(write.item(), write.offset(), write.chunk()).ifPresent(this::report);
            } catch (StateException e) {
                coordinator.environment().abort(e);
            }
        }
    }

    private void report(LeaseReport report) {
        transfers.remove(report.lease());
        Optional<LeaseReport.Fault> failure =
                report.failure().map(fault -> new LeaseReport.Fault(fault.replica(), fault.cause() + " on " + name));
        coordinator
                .campaign()
                .tell(new CampaignSupervisor.Reported(
                        new LeaseReport(report.lease(), report.advances(), report.damaged(), failure, report.work())));
    }

    private void dismiss(Wire.RunEnded message) {
        runEnded = Optional.of(message);
        sendOrders();
    }

    private void leave(Wire.Goodbye goodbye) {
        reason = goodbye.reason();
        worker.tell(goodbye);
        left = true;
    }

    private Behavior<Command> cleanUp() {
        coordinator.campaign().tell(new CampaignSupervisor.MachineLeft(name));
        coordinator.environment().announce(new RunEvent.WorkerLeft(name, reason));
        transfers.values().forEach(LeaseTransfer::discard);
        return this;
    }
}
