package plateau.app.predict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.error.Refusal;

/** Reads an option's text: numbers and ranges FROM:TO:STEP, joined by commas. */
final class NumberLists {
    /** The most predictions that one command makes. */
    static final int MOST = 2000;

    private static final Set<String> INFINITY = Set.of("inf", "infinity", "∞");

    private NumberLists() {}

    static List<Double> parse(NumberOption parameter, String text) {
        return Stream.of(text.split(",", -1))
                .flatMap(item -> item(parameter, item.strip()))
                .distinct()
                .toList();
    }

    static Refusal tooMany() {
        return Refusal.badInput("That asks for more than " + MOST + " predictions. Give fewer values.");
    }

    private static Stream<Double> item(NumberOption parameter, String item) {
        List<Double> values = item.contains(":") ? range(parameter, item) : List.of(number(parameter, item));
        values.forEach(value -> parameter.check(value, item));
        return values.stream();
    }

    private static double number(NumberOption parameter, String item) {
        try {
            return INFINITY.contains(item) ? Double.POSITIVE_INFINITY : new BigDecimal(item).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw parameter.refusal(item);
        }
    }

    /** In exact decimals, so that the end is met. A range may descend. */
    private static List<Double> range(NumberOption parameter, String item) {
        double[] parts = Stream.of(item.split(":", -1))
                .mapToDouble(part -> number(parameter, part))
                .toArray();
        if (parts.length != 3 || parts[2] == 0 || !Double.isFinite(parts[0] + parts[1] + parts[2])) {
            throw Refusal.badInput(parameter.option() + " cannot be '" + item + "'. Write a range as FROM:TO:STEP.");
        }
        BigDecimal from = BigDecimal.valueOf(parts[0]);
        BigDecimal step = BigDecimal.valueOf(Math.copySign(parts[2], parts[1] - parts[0]));
        double steps = BigDecimal.valueOf(parts[1])
                .subtract(from)
                .divide(step, MathContext.DECIMAL64)
                .doubleValue();
        if (steps >= MOST) {
            throw tooMany();
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
                .toList();
    }
}
