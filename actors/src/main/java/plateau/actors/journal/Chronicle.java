package plateau.actors.journal;

import java.util.function.BiFunction;
import plateau.actors.store.Codec;

/**
 * All that defines a persistent state, free of any actor.
 *
 * @param fold gives the state after an event
 */
public record Chronicle<E, S>(S empty, BiFunction<S, E, S> fold, Codec<E> events, Codec<S> snapshots) {}
