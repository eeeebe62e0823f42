package plateau.actors.walker;

import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import plateau.actors.system.Handlers;
import plateau.physics.plan.Graphs;

/** Fills one slot: holds one replica at a time, and advances it in short slices so that it always answers a halt. */
public final class Walker extends AbstractBehavior<Walker.Command> {
    /** Gives a walker a thread of its own. */
    public static final Props THREAD = DispatcherSelector.fromConfig("plateau.compute-dispatcher");

    /** What a walker can be told. */
    public sealed interface Command {}

    /** Work on a lease, and report it to the port. */
    public record Walk(Lease lease) implements Command {}

    /** End the present turn now, and report it. */
    public record Halt() implements Command {}

    private record Slice() implements Command {}

    private final CoordinatorPort port;
    private final ReplicaCache cache;
    private @Nullable Turn turn;

    private Walker(ActorContext<Command> context, CoordinatorPort port, Graphs graphs) {
        super(context);
        this.port = port;
        this.cache = new ReplicaCache(port, graphs);
    }

    public static Behavior<Command> create(CoordinatorPort port, Graphs graphs) {
        return Behaviors.setup(context -> new Walker(context, port, graphs));
    }

    @Override
    public Receive<Command> createReceive() {
        return new Handlers<Command>()
                .on(Walk.class, this::walk)
                .on(Slice.class, slice -> advance())
                .on(Halt.class, halt -> halt())
                .covering(Command.class)
                .receive(() -> this)
                .build();
    }

    private void walk(Walk walk) {
        turn = new Turn(walk.lease(), cache, port);
        advance();
    }

    private void advance() {
        if (turn != null && turn.advance()) {
            getContext().getSelf().tell(new Slice());
        } else {
            halt();
        }
    }

    private void halt() {
        if (turn != null) {
            turn.end();
            turn = null;
        }
    }
}
