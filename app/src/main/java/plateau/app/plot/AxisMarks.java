package plateau.app.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, with labels that do not touch. */
final class AxisMarks {
    private static final double GAP = 14;
    private static final int MOST_LABELS = 7;
    private static final int[] ROUND = {1, 2, 5};

    /**
     * One mark.
     *
     * @param label empty for a minor mark
     */
    record Mark(double value, String label) {}

    private AxisMarks() {}

    /** Marks for a vertical axis. */
    static List<Mark> of(Scale scale) {
        return of(scale, MOST_LABELS);
    }

    /** Marks for a horizontal axis of the given length, where wide labels need more room. */
    static List<Mark> along(Scale scale, double length) {
        for (int most = MOST_LABELS; ; most--) {
            List<Mark> marks = of(scale, most);
            if (most == 3 || fit(marks, scale, length)) {
                return marks;
            }
        }
    }

    private static boolean fit(List<Mark> marks, Scale scale, double length) {
        double free = Double.NEGATIVE_INFINITY;
        for (Mark mark : marks) {
            if (!mark.label().isEmpty()) {
                double centre = scale.share(mark.value()) * length;
                double half = Label.width(mark.label()) / 2;
                if (centre - half < free) {
                    return false;
                }
                free = centre + half + GAP;
            }
        }
        return true;
    }

    private static List<Mark> of(Scale scale, int most) {
        List<Mark> marks;
        if (!scale.logarithmic()) {
            marks = even(scale.from(), scale.to(), most);
        } else if (scale.to() - scale.from() < 0.8) {
            marks = even(Math.pow(10, scale.from()), Math.pow(10, scale.to()), most);
        } else {
            marks = decades(scale, most);
        }
        return marks.stream()
                .filter(mark -> Math.abs(scale.share(mark.value()) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }

    private static List<Mark> even(double from, double to, int most) {
        BigDecimal step = step((to - from) / most);
        int parts = step.unscaledValue().intValue() == 2 ? 4 : 5;
        double minor = step.doubleValue() / parts;
        double largest = Math.max(Math.abs(from), Math.abs(to));
        boolean plain = largest >= 1e-3 && largest < 1e5;
        List<Mark> marks = new ArrayList<>();
        for (long index = (long) Math.floor(from / minor); index <= (long) Math.ceil(to / minor); index++) {
            String label = index % parts == 0 ? number(step.multiply(BigDecimal.valueOf(index / parts)), plain) : "";
            marks.add(new Mark(index * minor, label));
        }
        return marks;
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than the given step. */
    private static BigDecimal step(double least) {
        for (int exponent = (int) Math.floor(Math.log10(least)); ; exponent++) {
            for (int digit : ROUND) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                if (step.doubleValue() >= least) {
                    return step;
                }
            }
        }
    }

    private static List<Mark> decades(Scale scale, int most) {
        double span = scale.to() - scale.from();
        int stride = span <= most ? 1 : step(span / most).intValue();
        boolean plain = scale.from() > -3.5 && scale.to() < 4.5;
        List<Mark> marks = new ArrayList<>();
        for (int exponent = (int) Math.floor(scale.from()); exponent <= scale.to(); exponent++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                boolean named = digit == 1 ? exponent % stride == 0 : span < 2 && (digit == 2 || digit == 5);
                if (named || stride <= 5) {
                    marks.add(new Mark(value.doubleValue(), named ? number(value, plain) : ""));
                }
            }
        }
        return marks;
    }

    private static String number(BigDecimal value, boolean plain) {
        if (value.signum() == 0) {
            return "0";
        }
        return (plain ? value.toPlainString() : scientific(value.stripTrailingZeros())).replace('-', '−');
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        String mantissa = value.scaleByPowerOfTen(-exponent).toPlainString();
        return (mantissa.equals("1") ? "" : mantissa + "×") + "10^{" + exponent + "}";
    }
}
