package plateau.physics.plan;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The numbers that a key takes.
 *
 * @param open whether {@code least} itself is left out
 * @param whyNotLess the reason for the lower bound, as a sentence; empty where it is plain
 */
public record Bounds(long least, boolean open, long most, boolean whole, String whyNotLess) {
    public static Bounds wholeFrom(long least, long most) {
        return new Bounds(least, false, most, true, "");
    }

    static Bounds between(long least, long most) {
        return new Bounds(least, false, most, false, "");
    }

    static Bounds aboveZero(long most) {
        return new Bounds(0, true, most, false, "");
    }

    Bounds because(String reason) {
        return new Bounds(least, open, most, whole, reason + " ");
    }

    /** What is wrong with a number, and what to give instead; empty if it is within the bounds. */
    public Optional<String> fault(BigDecimal number) {
        if (whole && number.stripTrailingZeros().scale() > 0) {
            return refusal(number, "is not a whole number. ");
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < (open ? 1 : 0)) {
            return refusal(number, "is too small. " + whyNotLess);
        }
        return number.compareTo(BigDecimal.valueOf(most)) > 0
                ? refusal(number, "is past the limit. ")
                : Optional.empty();
    }

    private Optional<String> refusal(BigDecimal number, String fault) {
        String shown = Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
        return Optional.of(shown + " " + fault + "Give a " + (whole ? "whole " : "") + "number "
                + (open ? "above " + least + ", up to " : "from " + least + " to ") + most + ".");
    }
}
