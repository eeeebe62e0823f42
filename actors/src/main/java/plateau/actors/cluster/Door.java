package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import plateau.actors.api.Outcome;
import plateau.actors.store.Surroundings;
import plateau.actors.supervisor.CampaignSupervisor;

/** Opens a running campaign to workers, and sends them away at its end. */
public final class Door {
    private static final long SECONDS_FOR_GOODBYES = 3;

    private final ActorRef<Reception.Command> reception;
    private final String address;

    /** The system must have the settings of {@link Node#coordinator}. */
    public Door(
            ActorSystem<CampaignSupervisor.Command> system,
            Surroundings surroundings,
            Function<String, Path> networks) {
        reception = system.systemActorOf(
                Reception.create(new Coordinator(system, surroundings, networks)), Reception.NAME, Props.empty());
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
        reception.tell(new Reception.Close(ending, gone));
        return gone.completeOnTimeout(false, SECONDS_FOR_GOODBYES, TimeUnit.SECONDS);
    }
}
