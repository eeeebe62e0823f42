package plateau.actors.aggregator;

import akka.actor.typed.ActorRef;
import plateau.actors.store.Surroundings;
import plateau.actors.theory.TheoryActor;
import plateau.physics.plan.Graphs;

/** What the aggregators of a campaign work with. */
public record Workshop(
        Surroundings surroundings, Scoreboard scoreboard, Graphs graphs, ActorRef<TheoryActor.Request> theory) {}
