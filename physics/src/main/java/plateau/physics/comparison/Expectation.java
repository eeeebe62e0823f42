package plateau.physics.comparison;

import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;

/** What the theory expects of one measure at one point. It is immutable. */
public interface Expectation {
    /** Covers the tables of a rate function. */
    int SMALL = 8192;

    /** For a measure that has no theory. */
    static Expectation none(TheoryPoint point) {
        return observable -> TheoryValue.NONE;
    }

    /** The prediction for an observable. */
    TheoryValue value(String observable);

    /** The measure's curve with the theory's columns. */
    default Table extend(Table curve) {
        return curve;
    }

    /** Roughly the bytes held. */
    default int memory() {
        return SMALL;
    }
}
