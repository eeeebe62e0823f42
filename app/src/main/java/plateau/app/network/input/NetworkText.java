package plateau.app.network.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plateau.app.files.TextLines;

/** The numbered lines of a network file, read once, and all that is said to the user about them. */
public final class NetworkText {
    private static final int LINES_OF_HEAD = 200;
    private static final int CHARACTERS_OF_HEAD = 1 << 16;

    private final String name;
    private final TextLines lines;
    private final Deque<String> ahead = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();
    private long line;
    private String last = "";

    public NetworkText(String name, TextLines lines) {
        this.name = name;
        this.lines = lines;
    }

    /** Null at the end of the file. */
    public @Nullable String next() throws IOException {
        String next = ahead.isEmpty() ? lines.next() : ahead.removeFirst();
        if (next != null) {
            line++;
            last = next;
        }
        return next;
    }

    /** The start of what is still to be read. */
    public String head() throws IOException {
        int characters = ahead.stream().mapToInt(String::length).sum();
        while (ahead.size() < LINES_OF_HEAD && characters < CHARACTERS_OF_HEAD) {
            String next = lines.next();
            if (next == null) {
                break;
            }
            ahead.addLast(next);
            characters += Math.min(next.length(), CHARACTERS_OF_HEAD);
        }
        StringBuilder head = new StringBuilder();
        ahead.forEach(text -> head.append(text, 0, Math.min(text.length(), CHARACTERS_OF_HEAD))
                .append('\n'));
        return head.toString();
    }

    /** The number of the line that was read last. */
    public long line() {
        return line;
    }

    /** The line that was read last. */
    public Place place() {
        return Place.of(line, last);
    }

    /** An error whose sentence has the file as its subject. */
    public NetworkFileException error(String sentence) {
        return new NetworkFileException(name + " " + sentence);
    }

    /** An error whose sentence has the line as its subject. */
    public NetworkFileException error(Place place, String sentence) {
        return new NetworkFileException(about(place, sentence));
    }

    private String about(Place place, String sentence) {
        return name + ":" + place.line() + ": " + Place.quoted(place.text()) + " " + sentence;
    }

    /** Says what was read, ahead of all other notes. */
    public void summarise(String sentence) {
        notes.add(0, name + ": " + sentence);
    }

    public void note(String sentence) {
        notes.add(name + ": " + sentence);
    }

    public void noteHeading(Place place) {
        notes.add(name + ":" + place.line() + ": skipped the heading " + Place.quoted(place.text()) + ".");
    }

    public void warn(String sentence) {
        notes.add("Warning: " + name + ": " + sentence);
    }

    public void warn(Place place, String sentence) {
        notes.add("Warning: " + about(place, sentence));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
