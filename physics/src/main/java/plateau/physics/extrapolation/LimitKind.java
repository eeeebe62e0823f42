package plateau.physics.extrapolation;

import java.util.stream.Stream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;

/** Every limit that a sweep can give: its name in result files, its figure, and the theory that goes into that figure. */
public enum LimitKind {
    CRITICAL_POINT("lambda_c", "n", "λc from infinitely many particles", "λ", 0),
    SECOND_ORDER("second_order", "z", "The coefficient of 1/z² in λc", "z^{2} (λ_{c} − 1 − 1/z)", 2),
    THIRD_ORDER(
            "third_order",
            "z",
            "The coefficient of 1/z³ in λc, given the exact coefficient a of 1/z²",
            "z^{3} (λ_{c} − 1 − 1/z − a/z^{2})",
            3),
    DENSITY_SECOND_ORDER(
            "density_second_order", "z", "The coefficient of 1/z² in ρ*", "z^{2} (ρ* − 1 + 1/λ + 1/(λ^{2}z))", 2),
    DENSITY("density", "N", "The density at infinite size", "ρ", 0),
    LIFETIME_RATE(
            "lifetime_rate", "N", "The growth rate of ln τ; γ is ½, or ½ − 1/D on a torus", "(ln τ + γ ln N)/N", 0);

    private final String quantity;
    private final String scale;
    private final String caption;
    private final String ordinate;
    private final int order;

    LimitKind(String quantity, String scale, String caption, String ordinate, int order) {
        this.quantity = quantity;
        this.scale = scale;
        this.caption = caption;
        this.ordinate = ordinate;
        this.order = order;
    }

    public static LimitKind of(Extrapolation fit) {
        return Stream.of(values())
                .filter(kind -> kind.quantity.equals(fit.quantity()))
                .findAny()
                .orElseThrow();
    }

    /** The word for it in result files. */
    public String quantity() {
        return quantity;
    }

    /** The letter of the scale that tends to infinity. */
    public String scale() {
        return scale;
    }

    public String caption() {
        return caption;
    }

    /** What is drawn against the inverse of the scale. */
    public String ordinate() {
        return ordinate;
    }

    /** Whether it is a coefficient of a series in 1/z. */
    public boolean isCoefficient() {
        return order > 0;
    }

    /** For a coefficient, z^order times what the best estimate on a graph has beyond the lower orders. */
    public Estimate remainder(Expansion graph, double lambda) {
        BestEstimate best = new BestEstimate(graph);
        Expansion lower = new Expansion(graph.family(), graph.degree(), order - 1);
        Estimate all = this == DENSITY_SECOND_ORDER ? best.density(lambda) : best.criticalPoint();
        double known = this == DENSITY_SECOND_ORDER ? lower.density(lambda) : lower.criticalPoint();
        double factor = Math.pow(graph.degree(), order);
        return new Estimate(factor * (all.value() - known), factor * all.error());
    }

    /** The coefficient as the paper has it, from its exact value; NaN if the paper has none. */
    public double inPaper(double exact, double lambda) {
        return switch (this) {
            case SECOND_ORDER -> exact;
            case DENSITY_SECOND_ORDER -> exact + Expansion.papersMistake(lambda);
            default -> Double.NaN;
        };
    }
}
