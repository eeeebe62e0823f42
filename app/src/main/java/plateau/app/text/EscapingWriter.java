package plateau.app.text;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Writes control characters as Unicode escapes, so that a name from a file or a worker cannot steer the terminal. */
public final class EscapingWriter extends PrintWriter {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t\\r]]|\\r(?!\\n)");

    private final PrintWriter raw;

    public EscapingWriter(PrintWriter raw) {
        super(raw, true);
        this.raw = raw;
    }

    /** The writer for Plateau's own terminal codes. */
    public static PrintWriter raw(PrintWriter writer) {
        return writer instanceof EscapingWriter escaping ? escaping.raw : writer;
    }

    /** JSON and HOCON read such an escape back as the character. */
    public static String escape(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }

    @Override
    public void write(String text, int offset, int length) {
        raw.write(escape(text.substring(offset, offset + length)));
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }
}
