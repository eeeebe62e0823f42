package plateau.app.campaign;

import com.typesafe.config.ConfigOrigin;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where something was written.
 *
 * @param source a file's name, or a {@code --set} option
 * @param line 0 where there is none
 */
record Location(String source, int line) {
    /** The library joins the descriptions of merged values in free text, so each source's name is fenced by NULs. */
    private static final Pattern FENCED = Pattern.compile("\0([^\0]*)\0(?:: (\\d+))?");

    static final String OPTION = "--set ";

    /** The origin description under which a source is parsed. */
    static String describe(String source) {
        return '\0' + source + '\0';
    }

    /** Of a value merged from several places, the first that was written. */
    static Location of(@Nullable ConfigOrigin origin) {
        if (origin == null) {
            return new Location("the campaign", 0);
        }
        Location location = new Location(origin.description(), 0);
        Matcher fenced = FENCED.matcher(origin.description());
        while (fenced.find()) {
            location = new Location(fenced.group(1), fenced.group(2) == null ? 0 : Integer.parseInt(fenced.group(2)));
        }
        return location;
    }

    boolean isOption() {
        return source.startsWith(OPTION);
    }

    @Override
    public String toString() {
        return line == 0 || isOption() ? source : source + ":" + line;
    }
}
