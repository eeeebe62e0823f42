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
    private static final int LONGEST_LABEL = 100_000;
    private static final int LINES_OF_HEAD = 1200;
    private static final int CHARACTERS_OF_HEAD = 1 << 16;

    private record Piece(String text, boolean goesOn) {}

    private final String name;
    private final TextLines lines;
    private final Deque<Piece> ahead = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();
    private long line;
    private String last = "";
    private boolean goesOn;
    private boolean ended;

    public NetworkText(String name, TextLines lines) {
        this.name = name;
        this.lines = lines;
    }

    /** Null at the end of the file. */
    public @Nullable String next() throws IOException {
        String next = nextPiece();
        if (next != null) {
            checkLength(goesOn ? Long.MAX_VALUE : next.length(), "a line");
        }
        return next;
    }

    /** As {@link #next}, for a format whose lines may have any length: one that {@link #goesOn goes on} comes in pieces. */
    public @Nullable String nextPiece() throws IOException {
        Piece piece = ahead.poll();
        String next = piece == null ? lines.next() : piece.text();
        if (next != null) {
            line += goesOn ? 0 : 1;
            last = next;
            goesOn = piece == null ? lines.goesOn() : piece.goesOn();
        }
        return next;
    }

    public boolean goesOn() {
        return goesOn;
    }

    /** Refuses a line, a cell or an attribute of so many characters if it is too long to hold. */
    public void checkLength(long characters, String what) {
        if (characters > TextLines.LONGEST_LINE) {
            throw tooLong(what, TextLines.LONGEST_LINE);
        }
    }

    public void checkLabel(String label) {
        if (label.length() > LONGEST_LABEL) {
            throw tooLong("the label " + Place.quoted(label), LONGEST_LABEL);
        }
    }

    private NetworkFileException tooLong(String what, int limit) {
        return error("passes the limit of " + limit + " characters with " + what + ", at or before line " + line
                + ". Check that the file is a network, with its line ends and quotes in place.");
    }

    /** The start of what is still to be read. */
    public String head() throws IOException {
        int characters = ahead.stream().mapToInt(piece -> piece.text().length()).sum();
        while (ahead.size() < LINES_OF_HEAD && characters < CHARACTERS_OF_HEAD) {
            String next = lines.next();
            if (next == null) {
                ended = true;
                break;
            }
            ahead.addLast(new Piece(next, lines.goesOn()));
            characters += Math.min(next.length(), CHARACTERS_OF_HEAD);
        }
        StringBuilder head = new StringBuilder();
        ahead.forEach(
                piece -> head.append(piece.text(), 0, Math.min(piece.text().length(), CHARACTERS_OF_HEAD))
                        .append('\n'));
        return head.toString();
    }

    /** Whether the last {@link #head} reached the end of the file. */
    public boolean isAllInHead() {
        return ended;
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
