package plateau.app.run;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.error.Refusal;

/** Reads {@code --max-time}: one or more numbers with their units, or a batch system's H:MM:SS. */
final class TimeLimit {
    private static final Pattern PART = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) *([a-z]+)");
    private static final double LONGEST_SECONDS = 1e9;

    private TimeLimit() {}

    static Duration parse(String text) {
        String spelled =
                text.strip().toLowerCase(Locale.ROOT).replaceFirst("^([0-9]+):([0-5][0-9]):([0-5][0-9])$", "$1h$2m$3s");
        double seconds = 0;
        for (String part : spelled.split("(?<=[a-z]) *(?=[0-9])", -1)) {
            Matcher amount = PART.matcher(part);
            if (!amount.matches()) {
                throw refusal(text);
            }
            seconds += Double.parseDouble(amount.group(1)) * secondsIn(amount.group(2), text);
        }
        if (seconds == 0) {
            throw refusal(text);
        }
        return Duration.ofMillis(Math.round(1e3 * Math.min(seconds, LONGEST_SECONDS)));
    }

    private static double secondsIn(String unit, String text) {
        return switch (unit) {
            case "ms" -> 1e-3;
            case "s", "sec", "second", "seconds" -> 1;
            case "m", "min", "minute", "minutes" -> 60;
            case "h", "hour", "hours" -> 3600;
            case "d", "day", "days" -> 86_400;
            default -> throw refusal(text);
        };
    }

    private static Refusal refusal(String text) {
        return Refusal.badInput("--max-time " + text + " is not a length of time. Give a positive number with its"
                + " unit, such as 90s, 30m, 1h30m or 2d.");
    }
}
