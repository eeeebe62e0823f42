package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import plateau.actors.api.Outcome;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.supervisor.CampaignSupervisor;

/** Lets workers join a running campaign, and tells them when it ends. */
public final class ClusterListener {
    private static final long SECONDS_FOR_GOODBYES = 3;

    private final ActorRef<WorkerRegistry.Command> registry;
    private final String address;

    /** The system must have the settings of {@link ClusterNode#coordinator}. */
    public ClusterListener(
            ActorSystem<CampaignSupervisor.Command> system,
            ActorEnvironment environment,
            Function<String, Path> networks) {
        registry = system.systemActorOf(
                WorkerRegistry.create(new CoordinatorContext(system, environment, networks)),
                WorkerRegistry.NAME,
                Props.empty());
        address = system.address().getHost().orElseThrow() + ":"
                + system.address().getPort().orElseThrow();
    }

    /** The HOST:PORT at which workers join. */
    public String address() {
        return address;
    }

    /** Tells the workers how the run has ended. Completes when they have gone, or soon in any case. */
    public CompletableFuture<Boolean> close(Outcome outcome) {
        Wire.Ending ending = Wire.Ending.FAILED;
        if (outcome instanceof Outcome.Complete) {
            ending = Wire.Ending.COMPLETE;
        } else if (outcome instanceof Outcome.Stopped) {
            ending = Wire.Ending.STOPPED;
        }
        CompletableFuture<Boolean> gone = new CompletableFuture<>();
        registry.tell(new WorkerRegistry.Close(ending, gone));
        return gone.completeOnTimeout(false, SECONDS_FOR_GOODBYES, TimeUnit.SECONDS);
    }
}
