package plateau.app.network.input;

/** A line of a network file that a message can point to. */
public interface Place {
    int LONGEST_QUOTED = 60;

    /** Counted from 1. */
    long line();

    String text();

    static Place of(long line, String text) {
        record Line(long line, String text) implements Place {}
        return new Line(line, text);
    }

    /** Text from the file, shortened and safe to print. */
    static String quoted(String text) {
        String stripped = text.strip();
        String shown = stripped.length() > LONGEST_QUOTED ? stripped.substring(0, LONGEST_QUOTED) + "..." : stripped;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
