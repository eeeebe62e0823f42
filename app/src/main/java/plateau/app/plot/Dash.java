package plateau.app.plot;

/** The pattern of a line. */
public enum Dash {
    SOLID("none"),
    DASHED("6 4"),
    DOTTED("1.5 3"),
    DASH_DOT("8 3 1.5 3");

    private final String pattern;

    Dash(String pattern) {
        this.pattern = pattern;
    }

    String pattern() {
        return pattern;
    }
}
