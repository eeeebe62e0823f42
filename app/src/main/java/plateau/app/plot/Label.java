package plateau.app.plot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets text as a journal would. <code>_{c}</code> is a subscript and <code>^{2}</code> a superscript; a letter that
 * stands alone is a symbol, and is set in italics.
 */
public final class Label {
    static final double SIZE = 13;

    private static final double SCRIPT = 0.75;
    private static final Pattern SCRIPTS = Pattern.compile("([_^])\\{([^}]*)}");
    private static final Pattern SYMBOL = Pattern.compile("(?<![\\p{L}&#'])\\p{L}(?!\\p{L})");

    private Label() {}

    /** The content of an SVG text element. */
    static String markup(String text) {
        StringBuilder markup = new StringBuilder();
        Matcher scripts = SCRIPTS.matcher(text);
        int done = 0;
        double offset = 0;
        while (scripts.find()) {
            if (scripts.start() > done) {
                markup.append(onBaseline(text.substring(done, scripts.start()), offset));
                offset = 0;
            }
            // Only browsers agree on baseline-shift, so scripts move by dy.
            double next = scripts.group(1).equals("^") ? -5 : 3;
            markup.append("<tspan dy=\"" + Svg.number(next - offset) + "\" font-size=\"" + Svg.number(SCRIPT * SIZE))
                    .append("\">" + Markup.escape(scripts.group(2)) + "</tspan>");
            offset = next;
            done = scripts.end();
        }
        return markup.append(onBaseline(text.substring(done), offset)).toString();
    }

    private static String onBaseline(String text, double offset) {
        String set = SYMBOL.matcher(Markup.escape(text)).replaceAll("<tspan font-style=\"italic\">$0</tspan>");
        return offset == 0 || text.isEmpty() ? set : "<tspan dy=\"" + Svg.number(-offset) + "\">" + set + "</tspan>";
    }

    /** The text without the braces of its scripts. */
    static String plain(String text) {
        return SCRIPTS.matcher(text).replaceAll("$1$2");
    }

    /** The text as HTML. */
    public static String html(String text) {
        return SCRIPTS.matcher(Markup.escape(text))
                .replaceAll(script -> script.group(1).equals("^") ? "<sup>$2</sup>" : "<sub>$2</sub>");
    }

    /** A generous guess at the width of the text in a sans-serif font. */
    static double width(String text) {
        return SIZE
                * SCRIPTS.matcher(text)
                        .replaceAll("$2")
                        .chars()
                        .mapToDouble(Label::ems)
                        .sum();
    }

    private static double ems(int character) {
        if (" .,:;/()[]ijlftr".indexOf(character) >= 0) {
            return 0.33;
        }
        return Character.isUpperCase(character) || "mw∞→".indexOf(character) >= 0 ? 0.8 : 0.58;
    }
}
