package plateau.physics.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One version of one kernel, spelt {@code stationary-scalar/2} where it is stored. It fixes all that a point computes: its random
 * path, its checkpoints, its estimates, and where a {@code precision} stops it.
 */
public record KernelVersion(String name, int number) {
    private static final Pattern FORM = Pattern.compile("(.+)/([0-9]{1,9})");

    /** A text of another form gives a version that no kernel has. */
    public static KernelVersion parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? new KernelVersion(parts.group(1), Integer.parseInt(parts.group(2)))
                : new KernelVersion(text, 0);
    }

    @Override
    public String toString() {
        return name + "/" + number;
    }
}
