package plateau.actors.store;

/** A value and its place in a sequence: an event, a chunk, or a state with the number of events behind it. */
public record Numbered<T>(long number, T value) {}
