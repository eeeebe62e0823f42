package plateau.physics.measure;

import java.util.Set;
import java.util.function.Function;
import plateau.physics.plan.Key;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;

/**
 * A measure, as campaign files know it.
 *
 * @param keys those that apply to it; its length is {@code runs} if that is among them, else {@code time}
 * @param required those of the keys that have no default
 * @param defaultTicks its length where a campaign gives none
 */
public record Measure(
        ProcessKind process,
        String name,
        Set<Key> keys,
        Set<Key> required,
        long defaultTicks,
        Function<Point, Measurement> atPoint) {}
