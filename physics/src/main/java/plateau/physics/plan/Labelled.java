package plateau.physics.plan;

import java.util.Locale;

/** A constant of an enum that users see as a word: {@code PER_EDGE} is {@code per-edge}. */
public interface Labelled {
    String name();

    /** The word for it in files and on the command line. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
