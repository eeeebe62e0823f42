package plateau.actors.aggregator;

import akka.actor.typed.ActorRef;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.theory.TheoryActor;
import plateau.physics.plan.Graphs;

/** What the aggregators of a campaign work with. */
public record AggregatorContext(
        ActorEnvironment environment, LatestResults results, Graphs graphs, ActorRef<TheoryActor.Request> theory) {}
