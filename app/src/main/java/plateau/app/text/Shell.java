package plateau.app.text;

import java.nio.file.Path;

/** Paths as they must be typed, for the commands that messages suggest. */
public final class Shell {
    private Shell() {}

    /** Double quotes come first, since a suggested command stands in single ones. */
    public static String quote(Path path) {
        String word = path.toString().replaceFirst("^-", "./-");
        if (word.matches("[\\p{L}\\p{N}_./:,+@%=-]+")) {
            return word;
        }
        return word.matches("[^\"$`\\\\!]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
