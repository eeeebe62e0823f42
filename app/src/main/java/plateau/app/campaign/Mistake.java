package plateau.app.campaign;

/** Something wrong in a campaign, on its way to the {@link Findings}. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location location;

    Mistake(Location location, String sentence) {
        super(sentence, null, false, false);
        this.location = location;
    }

    Location location() {
        return location;
    }

    /** The line that the user reads. */
    String report() {
        return location + ": " + getMessage();
    }
}
