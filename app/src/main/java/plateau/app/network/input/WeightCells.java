package plateau.app.network.input;

import java.util.Optional;
import java.util.regex.Pattern;
import plateau.app.network.input.ReadOptions.Weights;

/** Reads the weights of edges as the key {@code weights} asks. */
public final class WeightCells {
    // Sums and ratios of weights in this range stay far from the ends of a double.
    private static final double LIGHTEST = 1e-100;
    private static final double HEAVIEST = 1e100;

    /** Fortran writes D before the exponent. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    /** graph-tool writes its floats so. */
    private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?0x\\p{XDigit}++(\\.\\p{XDigit}*+)?p[+-]?\\d++");

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ZERO = Pattern.compile("[+-]?[0.,x]++([eEdDp].*)?");

    private final NetworkText text;
    private final Weights rule;
    private boolean decimalComma;
    private boolean ignoredAny;

    public WeightCells(NetworkText text, Weights rule) {
        this.text = text;
        this.rule = rule;
    }

    /** The value of a cell, with a decimal point or comma; NaN if it is no number. */
    public static double number(String cell) {
        if (cell.length() == 1) {
            return cell.charAt(0) >= '0' && cell.charAt(0) <= '9' ? cell.charAt(0) - '0' : Double.NaN;
        }
        if (NUMBER.matcher(cell).matches()) {
            return Double.parseDouble(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        }
        return cell.contains("0x") && HEXADECIMAL.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** Whether a cell is 0, and not merely too small for a double. */
    public static boolean isZero(String cell) {
        return cell.equals("0") || (number(cell) == 0 && ZERO.matcher(cell).matches());
    }

    /** Learns from a cell such as 0,5 that the 1,234 of another is no thousand. */
    public void preview(String cell) {
        decimalComma |= cell.indexOf(',') >= 0
                && isNumber(cell)
                && !THOUSANDS.matcher(cell).matches();
    }

    /** The weight that an edge gets. The cell is empty if the file gives it none. */
    public double weight(String cell, Place place) {
        if (rule == Weights.USE) {
            return used(cell, place);
        }
        if (!cell.isEmpty() && !ignoredAny && number(cell) != 1) {
            if (rule == Weights.REFUSE) {
                throw text.error(
                        place,
                        "gives an edge the weight " + Place.quoted(cell) + ". In the graph block, set weights = use,"
                                + " or weights = ignore to give all edges the same.");
            }
            ignoredAny = true;
            text.note("ignored the weights in the file.");
        }
        return 1;
    }

    private double used(String cell, Place place) {
        if (cell.isEmpty()) {
            throw text.error(place, "has no weight. With weights = use, each edge needs one.");
        }
        double weight = number(cell);
        preview(cell);
        if (Double.isNaN(weight)) {
            throw wrong(cell, place, "which is not a number. Correct it, or remove the edge.");
        }
        if (weight == 0 && isZero(cell)) {
            return 0;
        }
        if (cell.charAt(0) == '-') {
            throw wrong(cell, place, "and a rate cannot be negative. Correct it, or remove the edge.");
        }
        if (weight < LIGHTEST || weight > HEAVIEST) {
            throw wrong(cell, place, "outside the limits of 1e-100 and 1e100. Rescale the weights.");
        }
        Optional<String> doubt = doubtAboutMark(cell);
        if (doubt.isPresent()) {
            throw wrong(cell, place, doubt.get());
        }
        return weight;
    }

    /** Why the comma or the point in a number cannot be trusted, by the cells {@link #preview previewed} so far. */
    public Optional<String> doubtAboutMark(String cell) {
        if (!decimalComma && cell.indexOf(',') >= 0) {
            return Optional.of("whose comma may mark thousands or decimals. Write it with a point, or without.");
        }
        return decimalComma && cell.indexOf('.') >= 0 && THOUSANDS.matcher(cell).matches()
                ? Optional.of("whose point may mark thousands, since others have a decimal comma. Remove it.")
                : Optional.empty();
    }

    private NetworkFileException wrong(String cell, Place place, String cause) {
        return text.error(place, "has the weight " + Place.quoted(cell) + ", " + cause);
    }
}
