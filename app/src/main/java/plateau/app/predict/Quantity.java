package plateau.app.predict;

import static plateau.app.predict.NumberOption.INITIAL;
import static plateau.app.predict.NumberOption.LAMBDA;
import static plateau.app.predict.NumberOption.PSI;
import static plateau.app.predict.NumberOption.TIME;
import static plateau.app.predict.NumberOption.UNTIL;

import java.util.Set;
import plateau.physics.plan.Labelled;

/** What can be predicted. */
enum Quantity implements Labelled {
    DENSITY("ρ*", Integer.MAX_VALUE),
    CRITICAL_POINT("λ_{c}", Integer.MAX_VALUE),
    VARIANCE("N Var(ρ)", 1),
    RATE_FUNCTION("π(ρ)", 1),
    LIFETIME("ln lifetime", 1),
    RELAXATION("ρ(t)", 1),
    DISTRIBUTION("P(n)", 0),
    INSTANTON("action", 1);

    private static final Set<NumberOption> GRAPH =
            Set.of(NumberOption.DIMENSION, NumberOption.DEGREE, NumberOption.SIZE, NumberOption.ORDER);

    private final String symbol;
    private final int highestOrder;

    Quantity(String symbol, int highestOrder) {
        this.symbol = symbol;
        this.highestOrder = highestOrder;
    }

    /** Its name in a figure. */
    String symbol() {
        return symbol;
    }

    /** The highest power of 1/z to which it is known; unlimited where the exact series gives it. */
    int highestOrder() {
        return highestOrder;
    }

    boolean takes(NumberOption parameter) {
        Set<NumberOption> own = switch (this) {
            case CRITICAL_POINT -> Set.of();
            case DENSITY, VARIANCE -> Set.of(LAMBDA);
            case RATE_FUNCTION -> Set.of(LAMBDA, INITIAL, TIME, NumberOption.DENSITY);
            case LIFETIME -> Set.of(LAMBDA, INITIAL);
            case RELAXATION -> Set.of(LAMBDA, INITIAL, TIME, UNTIL);
            case DISTRIBUTION -> Set.of(LAMBDA, INITIAL, TIME);
            case INSTANTON -> Set.of(LAMBDA, INITIAL, PSI, TIME);
        };
        return GRAPH.contains(parameter) || own.contains(parameter);
    }
}
