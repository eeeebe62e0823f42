package plateau.app.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.measure.Measure;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;

/**
 * One quantity that a sweep has found, for the top of the report.
 *
 * @param values one for each graph, or for each value of the swept keys that it depends on
 */
record Answer(String title, List<Value> values) {
    /**
     * One number.
     *
     * @param where what tells it from the other values, or limits it
     * @param fit the fit that gave it, if any
     */
    record Value(String symbol, Estimate estimate, String where, List<Flag> flags, Optional<Extrapolation> fit) {}

    private record Name(String quantity, String title, String symbol) {}

    /** In the order in which a sweep's answers are shown. */
    private static final List<Name> NAMES = List.of(
            new Name("lambda_c", "Threshold", "λ_{c}"),
            new Name("lambda_peak", "Peak of the susceptibility", "λ_{peak}"),
            new Name("beta", "Exponent of the density", "β"),
            new Name("field_exponent", "Exponent of the field", "1/δ_{h}"),
            new Name("delta", "Exponent of survival", "δ"),
            new Name("eta", "Exponent of the population", "η"),
            new Name("zeta", "Exponent of the radius", "ζ"),
            new Name("nu_parallel", "Exponent of the correlation time", "ν∥"),
            new Name("beta_over_nu_perp", "Exponent of the density at λ_{c}", "β/ν⊥"),
            new Name("dynamic_exponent", "Dynamic exponent", "ν∥/ν⊥"),
            new Name("nu_perp", "Exponent of the correlation length", "ν⊥"),
            new Name("moment_ratio", "Moment ratio at λ_{c}", "⟨n^{2}⟩/⟨n⟩^{2}"),
            new Name("density", "Density at infinite size", "ρ"),
            new Name("lifetime_rate", "Growth of ln τ per site", "c"),
            new Name("second_order", "Coefficient of 1/z^{2} in λ_{c}", "a"),
            new Name("third_order", "Coefficient of 1/z^{3} in λ_{c}", "b"),
            new Name("density_second_order", "Coefficient of 1/z^{2} in ρ*", "c"));

    /** The limits of a sweep; then the main observable of a lone point, and the local slopes at the threshold. */
    static List<Answer> of(SweepResult sweep) {
        Stream<Answer> limits = Panel.groups(sweep.extrapolations(), Extrapolation::quantity).stream()
                .sorted(Comparator.comparingInt(fits -> rank(name(fits.get(0)))))
                .map(fits -> new Answer(
                        name(fits.get(0)).title(),
                        fits.stream()
                                .sorted(Comparator.comparing(
                                        fit -> Double.isNaN(fit.estimate().value())))
                                .map(fit -> value(sweep, fit))
                                .toList()));
        return Stream.concat(limits, sweep.isSearch() ? Stream.of() : observables(sweep))
                .toList();
    }

    private static int rank(Name name) {
        return NAMES.contains(name) ? NAMES.indexOf(name) : NAMES.size();
    }

    private static Name name(Extrapolation fit) {
        return NAMES.stream()
                .filter(each -> each.quantity().equals(fit.quantity()))
                .findFirst()
                .orElse(new Name(fit.quantity(), fit.kind().caption(), fit.quantity()));
    }

    private static Value value(SweepResult sweep, Extrapolation fit) {
        List<Point> points = sweep.sweep().points();
        List<Parameter<?>> telling = SweptParameters.varying(points).stream()
                .filter(fit.group().fixed()::contains)
                .toList();
        String where = SweptParameters.label(telling, fit.group().first(), points);
        return new Value(name(fit).symbol(), fit.estimate(), where, fit.flags(), Optional.of(fit));
    }

    private static Stream<Answer> observables(SweepResult sweep) {
        List<Entry> entries = sweep.points();
        Measure measure = Measures.declaration(entries.get(0).point());
        List<ObservableKind> kinds = measure.isOneRun() ? List.of() : measure.observables();
        boolean lone = entries.size() == 1;
        return kinds.stream()
                .map(kind -> new Answer(
                        kind.equals(ObservableKind.LIFETIME) ? "Lifetime" : kind.caption(),
                        entries.stream()
                                .filter(entry -> SlopeWindow.isSlope(kind.name())
                                        ? tendsToExponent(entry.point(), lone)
                                        : lone && kind.equals(kinds.get(0)))
                                .flatMap(entry -> value(sweep, entry, kind).stream())
                                .toList()))
                .filter(answer -> !answer.values().isEmpty());
    }

    /** Without {@code lambda-c}, a lone point on a lattice is taken to be meant as critical. */
    private static boolean tendsToExponent(Point point, boolean lone) {
        Parameters given = point.parameters();
        return !given.isSet(Parameter.LAMBDA_CHANGES)
                && !given.isSet(Parameter.FIELD)
                && given.find(Parameter.LAMBDA_C)
                        .map(given.get(Parameter.LAMBDA)::equals)
                        .orElse(lone && point.graph().isLattice());
    }

    private static Optional<Value> value(SweepResult sweep, Entry entry, ObservableKind kind) {
        List<Point> points = sweep.sweep().points();
        String where = Stream.concat(
                        Stream.of(SweptParameters.label(SweptParameters.varying(points), entry.point(), points)),
                        SlopeWindow.of(entry.result(), kind.name()).map(Notation::of).stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        String symbol = kind.equals(ObservableKind.LIFETIME) ? "τ" : kind.symbol();
        return entry.result()
                .observable(kind.name())
                .map(found -> new Value(
                        symbol, found.estimate(), where, entry.result().flagsOf(kind.name()), Optional.empty()));
    }
}
