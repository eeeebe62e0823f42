package plateau.app.campaign;

import java.math.BigDecimal;

/**
 * The numbers that a key takes.
 *
 * @param open whether {@code least} itself is left out
 */
record Bounds(long least, boolean open, long most, boolean whole) {
    static Bounds wholeFrom(long least, long most) {
        return new Bounds(least, false, most, true);
    }

    static Bounds fromZero(long most) {
        return new Bounds(0, false, most, false);
    }

    static Bounds aboveZero(long most) {
        return new Bounds(0, true, most, false);
    }

    BigDecimal check(BigDecimal number, Setting setting) {
        if (whole && number.stripTrailingZeros().scale() > 0) {
            throw refusal(number, "is not a whole number", setting);
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < (open ? 1 : 0)) {
            throw refusal(number, "is too small", setting);
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw refusal(number, "is past the limit", setting);
        }
        return number;
    }

    private Mistake refusal(BigDecimal number, String fault, Setting setting) {
        String shown = Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
        return setting.mistake(shown + " " + fault + ". Give a " + (whole ? "whole " : "") + "number "
                + (open ? "above " + least + ", up to " : "from " + least + " to ") + most + ".");
    }
}
