package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.Optional;

/** Turns {@code --set KEY=VALUE} into HOCON. */
final class SetOption {
    private SetOption() {}

    static Source source(String override) {
        String name = Location.OPTION + override;
        int equals = override.indexOf('=');
        if (equals <= 0 || override.substring(equals + 1).isBlank()) {
            throw new Mistake(new Location(name, 0), "Write KEY=VALUE, as in --set sweeps.NAME.time=1e5.");
        }
        String key = "campaign." + override.substring(0, equals).strip();
        String value = override.substring(equals + 1).strip();
        boolean path = key.endsWith(".graph.file") || key.endsWith(".graph." + NetworkKeys.DEATH_RATES);
        boolean freeText = key.equals("campaign.name")
                || key.endsWith(".graph.separator")
                || (path && !value.matches("(?s)\\[.*]|\\{.*}"));
        if (freeText && !value.startsWith("\"") && !value.equals("null")) {
            value = ConfigUtil.quoteString(value);
        }
        // The null makes a new range or graph replace the old one, where HOCON would merge the two.
        return new Source(name, List.of(key + " = null", key + " = " + value), 0);
    }

    /** The value of an override that consists only of variables that may be absent, such as <code>${?SEED}</code>. */
    static Optional<String> optionalValue(String override) {
        return Optional.of(override.substring(override.indexOf('=') + 1))
                .filter(value -> value.matches("(\\s*\\$\\{\\?[\\w-]+(\\.[\\w-]+)*})+\\s*"));
    }
}
