package plateau.app.plot;

import java.util.Map;

/** What a figure of the report shows: a plot, or any other picture. */
public interface Drawing {
    /**
     * A drawing, ready for use.
     *
     * @param markup one {@code svg} or {@code img} element for a page; an image in it is a {@code data:} address
     * @param files its files, by their extensions, in the order of their links
     */
    record Rendered(String markup, Map<String, byte[]> files) {}

    /** The caption. */
    String title();

    /** Whether there is nothing to see. */
    boolean isEmpty();

    Rendered render();
}
