package plateau.app.plot;

/** Keeps text from being read as SVG or HTML. */
public final class Markup {
    private Markup() {}

    /** The text, fit for an element or a double-quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(forbidden(character) ? ' ' : character);
            }
        });
        return escaped.toString();
    }

    private static boolean forbidden(int character) {
        return character < ' '
                || character == 0xFFFE
                || character == 0xFFFF
                || Character.getType(character) == Character.SURROGATE;
    }
}
