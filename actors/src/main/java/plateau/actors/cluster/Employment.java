package plateau.actors.cluster;

import akka.actor.typed.ActorSystem;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import plateau.actors.api.Endpoint;
import plateau.actors.api.Outcome;
import plateau.actors.api.StateException;
import plateau.actors.api.WorkerSettings;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;

/** A worker's whole life: one shift after another, each in a new actor system, since a member can join only once. */
public final class Employment {
    private static final Duration BETWEEN_RINGS = Duration.ofMillis(500);
    private static final Duration TIME_TO_HAND_IN = Duration.ofMillis(3500);
    private static final Duration TERMINATION = Duration.ofSeconds(1);

    private final WorkerSettings settings;
    private final String version;
    private final Consumer<String> messages;
    private final StopRequest stop;
    private boolean atWork;
    private long lastContact = System.nanoTime();

    /** Its messages are sentences for people. */
    public Employment(WorkerSettings settings, Consumer<String> messages, StopRequest stop) {
        this(settings, Wire.VERSION, messages, stop);
    }

    Employment(WorkerSettings settings, String version, Consumer<String> messages, StopRequest stop) {
        this.settings = settings;
        this.version = version;
        this.messages = messages;
        this.stop = stop;
    }

    /** Blocks until the campaign ends, the worker is stopped or refused, or its patience runs out. */
    public Outcome run() {
        try {
            Doorbell doorbell = new Doorbell(settings.coordinator());
            messages.accept("Looking for the coordinator at " + settings.coordinator() + ".");
            while (!stop.isMade()) {
                Optional<Shift.End> end = doorbell.ring().map(this::work);
                if (end.isPresent() && end.get() instanceof Shift.Over over) {
                    return over.outcome();
                }
                if (!patienceLeft().isNegative()) {
                    Waiting.forAny(Waiting.after(BETWEEN_RINGS), stop.after(Duration.ZERO));
                } else if (!stop.isMade()) {
                    return giveUp();
                }
            }
            return new Outcome.Stopped(!atWork);
        } catch (StateException e) {
            return new Outcome.Failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError e) {
            LoggerFactory.getLogger(Employment.class).warn("The worker cannot go on", e);
            return new Outcome.Failed("The worker cannot go on: " + e + ".");
        }
    }

    private Shift.End work(InetAddress own) {
        Endpoint bind = settings.bind()
                .orElse(new Endpoint(
                        own.getHostAddress(), 0, settings.coordinator().keys()));
        String name = bind.host() + "/" + ProcessHandle.current().pid();
        Shift shift = new Shift(settings, name, version, new CompletableFuture<>(), new CompletableFuture<>());
        ActorSystem<Foreman.Command> system = Node.start(Foreman.create(shift), Node.settings(bind, Node.WORKER), bind);
        system.getWhenTerminated().thenRun(() -> shift.ended().complete(new Shift.Lost("this worker's actors ended")));
        Waiting.forAny(shift.welcomed(), shift.ended(), Waiting.after(patienceLeft()), stop.after(Duration.ZERO));
        if (shift.welcomed().isDone()) {
            messages.accept("Joined as " + name + ", with " + settings.threads()
                    + (settings.threads() == 1 ? " thread." : " threads."));
            Waiting.forAny(shift.ended(), stop.after(Duration.ZERO));
            system.tell(new Foreman.Leave());
            Waiting.forAny(shift.ended(), stop.after(TIME_TO_HAND_IN));
            lastContact = System.nanoTime();
            atWork = stop.isMade();
        }
        Shift.End end = shift.ended().getNow(new Shift.Lost("it does not answer"));
        system.terminate();
        Waiting.forAny(system.getWhenTerminated().toCompletableFuture(), Waiting.after(TERMINATION));
        if (shift.welcomed().isDone() && end instanceof Shift.Lost lost && !stop.isMade()) {
            messages.accept("Lost the coordinator: " + lost.reason() + ". Trying again for "
                    + settings.patience().toSeconds() + " s.");
        }
        return end;
    }

    private Duration patienceLeft() {
        return settings.patience().minusNanos(System.nanoTime() - lastContact);
    }

    private Outcome giveUp() {
        return new Outcome.Failed("No coordinator took this worker on at " + settings.coordinator() + " for "
                + settings.patience().toSeconds() + " s. Check that a run listens at that address, that both sides"
                + " have the same --keys, and that it can reach this machine; or raise --give-up-after.");
    }
}
