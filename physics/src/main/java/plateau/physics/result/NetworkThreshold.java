package plateau.physics.result;

/**
 * The threshold that one approximation predicts for a network.
 *
 * @param method the word for the approximation, such as {@code pair}
 * @param estimate NaN where it finds none; its error is known only for a mean over drawn graphs
 */
public record NetworkThreshold(String method, Estimate estimate) {}
