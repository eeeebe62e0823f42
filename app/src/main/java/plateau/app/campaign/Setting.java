package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import plateau.app.text.Durations;
import plateau.physics.plan.Bounds;

/**
 * One value of a campaign file. Numbers are read from their text, because the library rounds and clamps in silence.
 *
 * @param path its key, relative to {@code campaign}
 */
record Setting(String path, ConfigValue value) {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,60}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][+-]?\\d{1,3})?");
    private static final int LONGEST_QUOTED = 60;
    private static final int LARGEST_EXPONENT = 100;

    Location location() {
        return Location.of(value.origin());
    }

    Mistake mistake(String sentence) {
        return new Mistake(location(), path + ": " + sentence);
    }

    String text() {
        if (value instanceof ConfigObject || value instanceof ConfigList) {
            throw mistake("This key takes one value, not a list or a block. For several, write a sweep for each.");
        }
        if (value.valueType() == ConfigValueType.NULL) {
            throw mistake("null is not a value here. Remove it.");
        }
        return value.atKey("value").getString("value");
    }

    BigDecimal decimal() {
        String text = text().strip().replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            String cure = text.matches("-?\\d+,\\d+")
                    ? "Write a decimal point, not a comma."
                    : "Write it like 2.5, 10000 or 1e4.";
            throw mistake(quoted() + " is not a number. " + cure);
        }
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        if (Math.abs(number.precision() - number.scale()) > LARGEST_EXPONENT) {
            throw mistake(text + " is out of range. Keep it between 1e-100 and 1e100.");
        }
        return number;
    }

    BigDecimal number(Bounds bounds) {
        return within(bounds, decimal());
    }

    BigDecimal within(Bounds bounds, BigDecimal number) {
        Optional<String> fault = bounds.fault(number);
        if (fault.isPresent()) {
            throw mistake(fault.get());
        }
        return number;
    }

    /** One of some words, in any letter case. */
    <T> T choice(List<T> options, Function<T, String> label) {
        String word = text().strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
        List<String> labels = options.stream().map(label).toList();
        if (labels.contains(word)) {
            return options.get(labels.indexOf(word));
        }
        String guess = Spelling.closest(word, labels)
                .map(near -> " Did you mean " + near + "?")
                .orElse("");
        throw mistake(quoted() + " is not known." + guess + " Choose from " + String.join(", ", labels) + ".");
    }

    Duration duration() {
        return Durations.parse(text())
                .filter(duration -> duration.compareTo(Duration.ofDays(365)) <= 0)
                .orElseThrow(() -> mistake(quoted() + " is not a duration from 1ms to 365d. " + Durations.ADVICE));
    }

    private String quoted() {
        String text = text();
        return '"' + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + '"';
    }
}
