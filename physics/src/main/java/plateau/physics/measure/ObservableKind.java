package plateau.physics.measure;

/**
 * An observable that a measure gives, and how figures label it. The constants are those that several measures share.
 * Fits and the figures across sweeps know an observable by its constant, never by its name alone.
 *
 * @param name the word for it in summary.csv
 * @param symbol the label of its axis; {@code ^{}} and {@code _{}} raise and lower text
 */
public record ObservableKind(String name, String caption, String symbol, Scale scale) {
    /** The density of the stationary state. */
    public static final ObservableKind DENSITY = new ObservableKind("density", "Density", "ρ");

    public static final ObservableKind VARIANCE = new ObservableKind("variance", "Variance of the density", "N Var(ρ)");

    public static final ObservableKind MOMENT_RATIO =
            new ObservableKind("moment_ratio", "Moment ratio", "⟨n^{2}⟩/⟨n⟩^{2}");

    public static final ObservableKind SUSCEPTIBILITY =
            new ObservableKind("susceptibility", "Susceptibility", "χ = Var(n)/⟨n⟩");

    public static final ObservableKind LOG_LIFETIME =
            new ObservableKind("log_lifetime", "Logarithm of the lifetime", "ln τ", Scale.EXTENSIVE);

    public static final ObservableKind LIFETIME =
            new ObservableKind("lifetime", LOG_LIFETIME.caption, LOG_LIFETIME.symbol, Scale.EXPONENTIAL);

    public static final ObservableKind SURVIVAL =
            new ObservableKind("survival", "Survival probability", "P_{surv}").atLastTime();

    /** How its values are drawn. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** It grows in proportion to the number of sites, and is drawn against that number where it can be. */
        EXTENSIVE,
        /** Its logarithm is extensive, and is drawn in its place. */
        EXPONENTIAL
    }

    public ObservableKind(String name, String caption, String symbol) {
        this(name, caption, symbol, Scale.LINEAR);
    }

    /** The last value of a series. */
    public ObservableKind atLastTime() {
        return new ObservableKind(name, caption + " at the last time", symbol, scale);
    }
}
