package plateau.app.report;

import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;

/** Where a table is shown. A terminal gets ASCII, so that any locale shows it. */
enum Medium {
    TERMINAL(" +- ", "~"),
    PAGE(" ± ", "≈ ");

    private final String plusMinus;
    private final String about;

    Medium(String plusMinus, String about) {
        this.plusMinus = plusMinus;
        this.about = about;
    }

    String name(Parameter<?> parameter) {
        return this == PAGE && parameter.isSwept() ? parameter.symbol() : parameter.key();
    }

    /** A value with the uncertainty of a theory, which is no standard error and so gets no brackets. */
    String uncertain(Estimate estimate) {
        return Notation.spelledOut(estimate, plusMinus);
    }

    /** A value whose error nobody knows. */
    String approximate(double value) {
        return Double.isFinite(value) ? about + Notation.rough(value) : "-";
    }
}
