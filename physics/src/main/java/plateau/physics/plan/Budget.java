package plateau.physics.plan;

import java.util.OptionalDouble;

/**
 * How much work a point gets. Raising it only lengthens the replicas or adds new ones.
 *
 * @param ticks the length of one replica after its warm-up: whole units of time, or runs
 * @param precision the error of the first observable at which the point stops early
 */
public record Budget(int replicas, long ticks, OptionalDouble precision) {
    public static Budget of(int replicas, long ticks) {
        return new Budget(replicas, ticks, OptionalDouble.empty());
    }
}
