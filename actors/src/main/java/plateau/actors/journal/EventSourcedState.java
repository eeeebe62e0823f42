package plateau.actors.journal;

import java.util.function.BiFunction;
import plateau.physics.codec.Codec;

/**
 * The definition of a persistent state: its start, how events change it, and how both are stored.
 *
 * @param fold gives the state after an event
 */
public record EventSourcedState<E, S>(S empty, BiFunction<S, E, S> fold, Codec<E> events, Codec<S> snapshots) {}
