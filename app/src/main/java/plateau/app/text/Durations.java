package plateau.app.text;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.error.Refusal;

/** Reads a length of time: one or more numbers with their units, or Slurm's H:MM:SS, D-H, D-H:MM or D-H:MM:SS. */
public final class Durations {
    /** The cure for a text that is none. */
    public static final String ADVICE =
            "Give a positive number with its unit, such as 90s, 30m, 1h30m or 2d, or hours, minutes and seconds, as in 12:00:00.";

    private static final Pattern PART = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) *([a-z]+)");
    private static final double LONGEST_MILLIS = 1e12;

    private Durations() {}

    /** Empty unless the text is a millisecond or more. A bare number could mean any unit, so it is not read. */
    public static Optional<Duration> parse(String text) {
        String spelled = text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^([0-9]+-)?([0-9]+):([0-5][0-9]):([0-5][0-9])$", "$1$2h$3m$4s")
                .replaceFirst("^([0-9]+-[0-9]+):([0-5][0-9])$", "$1h$2m")
                .replaceFirst("^[0-9]+-[0-9]+$", "$0h")
                .replaceFirst("^([0-9]+)-(?=[0-9]+h)", "$1d");
        double millis = 0;
        for (String part : spelled.split("(?<=[a-z]) *(?=[0-9])", -1)) {
            Matcher amount = PART.matcher(part);
            millis += amount.matches() ? Double.parseDouble(amount.group(1)) * millisIn(amount.group(2)) : Double.NaN;
        }
        return millis >= 1
                ? Optional.of(Duration.ofMillis(Math.round(Math.min(millis, LONGEST_MILLIS))))
                : Optional.empty();
    }

    /** The value of a command's option, or a refusal that names the option. */
    public static Duration ofOption(String option, String text) {
        return parse(text)
                .orElseThrow(() -> Refusal.badInput(option + " " + text + " is not a length of time. " + ADVICE));
    }

    private static double millisIn(String unit) {
        return switch (unit) {
            case "ms", "milli", "millis", "millisecond", "milliseconds" -> 1;
            case "s", "sec", "secs", "second", "seconds" -> 1000;
            case "m", "min", "mins", "minute", "minutes" -> 60_000;
            case "h", "hour", "hours" -> 3_600_000;
            case "d", "day", "days" -> 86_400_000;
            default -> Double.NaN;
        };
    }
}
