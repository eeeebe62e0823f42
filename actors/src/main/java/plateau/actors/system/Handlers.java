package plateau.actors.system;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ReceiveBuilder;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** An actor's handlers, one for each kind of message. Java 17 cannot check that none is missing, so this does. */
public final class Handlers<C> {
    private final Map<Class<?>, Handler<C>> byType = new HashMap<>();

    /** Handles one kind of message. */
    public interface Handler<M> {
        void handle(M message) throws IOException;
    }

    public <M extends C> Handlers<C> on(Class<M> type, Handler<M> handler) {
        byType.put(type, message -> handler.handle(type.cast(message)));
        return this;
    }

    /** Throws unless every kind of the sealed type has a handler, so that such an actor fails as it starts. */
    public Handlers<C> covering(Class<?> type) {
        if (type.isSealed()) {
            Arrays.stream(type.getPermittedSubclasses()).forEach(this::covering);
        } else if (!byType.containsKey(type)) {
            throw new IllegalStateException("no handler for " + type.getName());
        }
        return this;
    }

    public void handle(C message) throws IOException {
        Objects.requireNonNull(byType.get(message.getClass()), message::toString)
                .handle(message);
    }

    /** These handlers for an actor, which goes on with the supplied behavior after each message. */
    public ReceiveBuilder<C> receive(Supplier<Behavior<C>> next) {
        return ReceiveBuilder.<C>create().onAnyMessage(message -> {
            handle(message);
            return next.get();
        });
    }
}
