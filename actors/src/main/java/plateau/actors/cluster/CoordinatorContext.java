package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import java.nio.file.Path;
import java.util.function.Function;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.supervisor.CampaignSupervisor;

/** The parts of a run that the coordinator's cluster actors use. */
record CoordinatorContext(
        ActorRef<CampaignSupervisor.Command> campaign, ActorEnvironment environment, Function<String, Path> networks) {}
