package plateau.app.csv;

import java.util.regex.Pattern;

/** Text as a cell. */
public final class CsvText {
    private static final Pattern FORMULA = Pattern.compile("^(?:[\\s\\p{Z}]*[-=+@＝＋－＠]|[\\t\\r\\n])");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\"\\t\\r\\n]");

    private CsvText() {}

    /** A user's text as one cell. An apostrophe keeps a spreadsheet from running it as a formula. */
    public static String of(String text) {
        String inert = FORMULA.matcher(text).find() ? "'" + text : text;
        return SEPARATOR.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
