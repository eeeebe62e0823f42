package plateau.actors.cluster;

import akka.actor.typed.ActorSystem;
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

/**
 * Connects a worker again whenever it loses the coordinator. An actor system can join only once, so each connection has
 * its own.
 */
public final class ReconnectLoop {
    private static final Duration BETWEEN_PROBES = Duration.ofMillis(500);
    private static final Duration TIME_TO_HAND_IN = Duration.ofMillis(3500);
    private static final Duration TERMINATION = Duration.ofSeconds(1);

    private final WorkerSettings settings;
    private final String version;
    private final Consumer<String> messages;
    private final StopRequest stop;
    private boolean atWork;
    private long lastContact = System.nanoTime();

    /** Its messages are sentences for people. */
    public ReconnectLoop(WorkerSettings settings, Consumer<String> messages, StopRequest stop) {
        this(settings, Wire.VERSION, messages, stop);
    }

    ReconnectLoop(WorkerSettings settings, String version, Consumer<String> messages, StopRequest stop) {
        this.settings = settings;
        this.version = version;
        this.messages = messages;
        this.stop = stop;
    }

    /** Blocks until the campaign ends, the worker is stopped or refused, or its patience runs out. */
    public Outcome run() {
        try {
            CoordinatorProbe probe = new CoordinatorProbe(settings.coordinator());
            // The worker's own name is looked up only once.
            Optional<Endpoint> bind =
                    settings.bind().map(own -> new Endpoint(ClusterNode.host(own.resolve()), own.port(), own.keys()));
            messages.accept("Looking for the coordinator at " + settings.coordinator() + ".");
            while (!stop.isMade()) {
                boolean wasUnknown = probe.hostIsUnknown();
                Optional<WorkerConnection.End> end = probe.connect().map(route -> work(route, bind));
                if (probe.hostIsUnknown() && !wasUnknown) {
                    messages.accept("The host '" + settings.coordinator().host()
                            + "' is unknown just now. Check its spelling; the worker keeps trying.");
                }
                if (end.isPresent() && end.get() instanceof WorkerConnection.Over over) {
                    return over.outcome();
                }
                if (!patienceLeft().isNegative()) {
                    Waiting.forAny(Waiting.after(BETWEEN_PROBES), stop.after(Duration.ZERO));
                } else if (!stop.isMade()) {
                    return giveUp();
                }
            }
            return new Outcome.Stopped(!atWork);
        } catch (StateException e) {
            return new Outcome.Failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError e) {
            return failure(e);
        }
    }

    private static Outcome failure(Throwable cause) {
        LoggerFactory.getLogger(ReconnectLoop.class).warn("The worker cannot go on", cause);
        return new Outcome.Failed(
                cause instanceof OutOfMemoryError
                        ? "The worker ran out of memory. Use fewer --threads, or give Java a larger heap."
                        : "The worker cannot go on: " + cause + ".");
    }

    private WorkerConnection.End work(CoordinatorProbe.Route route, Optional<Endpoint> given) {
        Endpoint bind = given.orElse(new Endpoint(
                route.own().getHostAddress(), 0, settings.coordinator().keys()));
        String name = settings.bind().orElse(bind).host() + "/"
                + ProcessHandle.current().pid();
        WorkerConnection connection = new WorkerConnection(
                settings,
                ClusterNode.address(route.coordinator(), settings.coordinator().port()),
                name,
                version,
                new CompletableFuture<>(),
                new CompletableFuture<>());
        ActorSystem<WorkerSupervisor.Command> system = ClusterNode.start(
                WorkerSupervisor.create(connection),
                ClusterNode.settings(bind, ClusterNode.WORKER),
                bind,
                fatal -> connection.ended().complete(new WorkerConnection.Over(failure(fatal))));
        system.getWhenTerminated()
                .thenRun(() -> connection.ended().complete(new WorkerConnection.Lost("this worker's actors ended")));
        Waiting.forAny(
                connection.welcomed(), connection.ended(), Waiting.after(patienceLeft()), stop.after(Duration.ZERO));
        if (connection.welcomed().isDone()) {
            messages.accept("Joined as " + name + ", with " + settings.threads()
                    + (settings.threads() == 1 ? " thread." : " threads."));
            Waiting.forAny(connection.ended(), stop.after(Duration.ZERO));
            system.tell(new WorkerSupervisor.Leave());
            Waiting.forAny(connection.ended(), stop.after(TIME_TO_HAND_IN));
            lastContact = System.nanoTime();
            atWork = stop.isMade();
        }
        WorkerConnection.End end = connection.ended().getNow(new WorkerConnection.Lost("it does not answer"));
        system.terminate();
        Waiting.forAny(system.getWhenTerminated().toCompletableFuture(), Waiting.after(TERMINATION));
        if (connection.welcomed().isDone() && end instanceof WorkerConnection.Lost lost && !stop.isMade()) {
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
