package plateau.actors.cluster;

import akka.actor.typed.ActorRef;
import java.nio.file.Path;
import java.util.function.Function;
import plateau.actors.store.Surroundings;
import plateau.actors.supervisor.CampaignSupervisor;

/** What remote workers are given access to. */
record Coordinator(
        ActorRef<CampaignSupervisor.Command> campaign, Surroundings surroundings, Function<String, Path> networks) {}
