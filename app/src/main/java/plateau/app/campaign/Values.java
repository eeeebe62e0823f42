package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.Point;

/** Reads a key that takes a value, a range, or a list of both. */
record Values(Hocon hocon, Findings findings) {
    private static final String RANGE_EXAMPLE = "{ from = 1, to = 3, step = 0.5 }";
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d+");
    private static final Pattern COMMA_PAIRS =
            Pattern.compile("\\[\\s*(?:\\d++(?:,\\d++)?,\\s++)++\\d++(?:,\\d++)?\\s*]");
    private static final Pattern COMMA_PAIR = Pattern.compile("\\[[^]]*\\d,\\d");

    /** Distinct and ascending. */
    List<Double> read(Setting setting, Bounds bounds) {
        SortedSet<Double> values = new TreeSet<>();
        for (Setting item : items(setting)) {
            for (BigDecimal exact : item.value() instanceof ConfigObject ? range(item) : List.of(item.decimal())) {
                double value = item.within(bounds, exact).doubleValue();
                if (!values.add(value)) {
                    warn(item, Point.decimal(value) + " is given more than once, and counts once.");
                }
            }
            if (values.size() > Limits.POINTS) {
                throw setting.mistake("This list has more than the limit of " + Limits.POINTS + " points. Shorten it.");
            }
        }
        return List.copyOf(values);
    }

    private List<Setting> items(Setting setting) {
        if (!(setting.value() instanceof ConfigList list)) {
            return List.of(setting);
        }
        if (list.isEmpty() || list.size() > Limits.POINTS) {
            throw setting.mistake("This list has " + list.size() + " points. Give from 1 to " + Limits.POINTS + ".");
        }
        warnOfDecimalCommas(setting);
        return list.stream().map(value -> item(setting, value)).toList();
    }

    private static Setting item(Setting list, ConfigValue value) {
        Setting item = new Setting(list.path(), value);
        if (value instanceof ConfigList) {
            throw item.mistake("A list cannot hold a list. Remove the inner brackets.");
        }
        if (!(value instanceof ConfigObject)
                && LEADING_ZERO.matcher(item.text()).matches()) {
            throw item.mistake(item.text() + " looks like the rest of a number with a comma, but a comma separates the"
                    + " values of a list. Write 1.05 or 1000.");
        }
        return item;
    }

    /** [2,5, 3,5] is a valid list of four values, but its spacing suggests two. */
    private void warnOfDecimalCommas(Setting list) {
        String code = hocon.code(list.location());
        if (COMMA_PAIRS
                .matcher(code)
                .results()
                .anyMatch(match -> COMMA_PAIR.matcher(match.group()).find())) {
            warn(list, "Every comma in a list separates two values. For a decimal comma, write a point.");
        }
    }

    private List<BigDecimal> range(Setting setting) {
        Section range = Section.of(setting, RANGE_EXAMPLE, findings);
        range.refuseOthers(Vocabulary.RANGE);
        if (!range.has("from") || !range.has("to") || range.has("step") == range.has("factor")) {
            throw setting.mistake("A range needs from, to, and either step or factor, as in " + RANGE_EXAMPLE + ".");
        }
        BigDecimal from = decimal(range, "from");
        BigDecimal to = decimal(range, "to");
        try {
            if (range.has("factor")) {
                return Range.geometric(from, to, decimal(range, "factor"));
            }
            List<BigDecimal> values = Range.arithmetic(from, to, decimal(range, "step"));
            BigDecimal last = values.get(values.size() - 1);
            if (last.compareTo(to) != 0) {
                warn(
                        setting,
                        "The steps miss " + to.toPlainString() + ", so the range ends at " + last.toPlainString()
                                + ".");
            }
            return values;
        } catch (IllegalArgumentException invalid) {
            throw setting.mistake(String.valueOf(invalid.getMessage()));
        }
    }

    private static BigDecimal decimal(Section range, String key) {
        return range.find(key).orElseThrow().decimal();
    }

    private void warn(Setting setting, String sentence) {
        findings.warn(setting.location(), setting.path() + ": " + sentence);
    }
}
