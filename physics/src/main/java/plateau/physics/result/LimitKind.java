package plateau.physics.result;

/** Every fit across points that a sweep can give: its name in result files, and the labels of its figure. */
public enum LimitKind {
    CRITICAL_POINT("lambda_c", "n", "λc from infinitely many particles", "λ", Layout.INVERSE_SCALE),
    SECOND_ORDER("second_order", "z", "The coefficient of 1/z² in λc", "z^{2} (λ_{c} − 1 − 1/z)", Layout.INVERSE_SCALE),
    THIRD_ORDER(
            "third_order",
            "z",
            "The coefficient of 1/z³ in λc, given the exact coefficient a of 1/z²",
            "z^{3} (λ_{c} − 1 − 1/z − a/z^{2})",
            Layout.INVERSE_SCALE),
    DENSITY_SECOND_ORDER(
            "density_second_order",
            "z",
            "The coefficient of 1/z² in ρ*",
            "z^{2} (ρ* − 1 + 1/λ + 1/(λ^{2}z))",
            Layout.INVERSE_SCALE),
    DENSITY("density", "N", "The density at infinite size", "ρ", Layout.INVERSE_SCALE),
    LIFETIME_RATE(
            "lifetime_rate",
            "N",
            "The growth rate of ln τ; γ is ½, or ½ − 1/D on a torus",
            "(ln τ + γ ln N)/N",
            Layout.INVERSE_SCALE),
    CROSSING("lambda_c", "λ", "The crossing of the moment ratios", "⟨n^{2}⟩/⟨n⟩^{2}", Layout.LINEAR),
    DENSITY_EXPONENT("beta_over_nu_perp", "L", "The density at λc, whose slope is −β/ν⊥", "ρ", Layout.LOG_LOG),
    DYNAMIC_EXPONENT(
            "dynamic_exponent", "L", "The lifetime at λc, whose slope is the dynamic exponent", "τ", Layout.LOG_LOG),
    LENGTH_EXPONENT("nu_perp", "ln(λ/λ_{c}) L^{1/ν⊥}", "The data collapse of the density", "ρ L^{β/ν⊥}", Layout.LINEAR),
    MOMENT_RATIO("moment_ratio", "L", "The moment ratio at λc", "⟨n^{2}⟩/⟨n⟩^{2}", Layout.INVERSE_SCALE),
    PEAK("lambda_peak", "λ", "A peak of the susceptibility", "χ = Var(n)/⟨n⟩", Layout.LINEAR),
    LIMIT_OF_PEAKS("lambda_c", "N", "λc from the peaks of the susceptibility", "λ_{peak}", Layout.INVERSE_SCALE),
    BETA("beta", "λ − λ_{c}", "The density above the threshold, whose slope tends to β", "ρ", Layout.LOG_LOG),
    FIELD_EXPONENT("field_exponent", "h", "The density against the field at the threshold", "ρ", Layout.LOG_LOG);

    /** The axes of a fit's figure. */
    public enum Layout {
        /** The limit is read off at 0, where the scale is infinite. */
        INVERSE_SCALE,
        LINEAR,
        LOG_LOG
    }

    private final String quantity;
    private final String scale;
    private final String caption;
    private final String ordinate;
    private final Layout layout;

    LimitKind(String quantity, String scale, String caption, String ordinate, Layout layout) {
        this.quantity = quantity;
        this.scale = scale;
        this.caption = caption;
        this.ordinate = ordinate;
        this.layout = layout;
    }

    /** The word for it in result files. */
    public String quantity() {
        return quantity;
    }

    /** The symbol of what varies among the fitted points. */
    public String scale() {
        return scale;
    }

    public String caption() {
        return caption;
    }

    /** What is drawn against the scale. */
    public String ordinate() {
        return ordinate;
    }

    public Layout layout() {
        return layout;
    }

    /** For a coefficient of a series in 1/z, its order; else 0. */
    public int order() {
        return switch (this) {
            case SECOND_ORDER, DENSITY_SECOND_ORDER -> 2;
            case THIRD_ORDER -> 3;
            default -> 0;
        };
    }
}
