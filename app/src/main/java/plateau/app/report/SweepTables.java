package plateau.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.text.Amounts;
import plateau.physics.extrapolation.Lifetimes;
import plateau.physics.measure.ObservableKind;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.SearchResult;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;

/** What the terminal and the page both say about a sweep. */
final class SweepTables {
    static final String OBSERVABLE = "observable";
    static final String FLAGS = "flags";
    /** An uncertainty this many times below the error beside it would not show in that error's digits. */
    private static final double NEGLIGIBLE = 100;

    private static final double ROUNDING = 1e-8;

    private SweepTables() {}

    /** A row for each observable. A point's parameters and flags stand in its first row, and a flag of one observable in its own. */
    static Grid points(SweepResult sweep, Medium medium) {
        List<Parameter<?>> varying = SweptParameters.varying(Panel.points(sweep.points()));
        List<List<String>> rows = new ArrayList<>();
        for (SweepResult.Entry entry : sweep.points()) {
            List<String> parameters =
                    varying.stream().map(each -> entry.point().text(each)).toList();
            List<Flag> said = List.of();
            List<Observable> observables = entry.result().observables();
            for (Observable each :
                    observables.isEmpty() ? List.of(new Observable("", Estimate.UNKNOWN)) : shown(observables)) {
                List<Flag> flags = new ArrayList<>(entry.result().flagsOf(each.name()));
                flags.removeAll(said);
                rows.add(join(
                        parameters,
                        comparison(name(entry, each), each.estimate(), each.prediction(), entry.point(), medium),
                        List.of(labels(entry, flags))));
                parameters = Collections.nCopies(varying.size(), "");
                said = entry.result().flags();
            }
        }
        List<String> header = join(varying.stream().map(medium::name).toList(), compared(OBSERVABLE), List.of(FLAGS));
        return new Grid(header, rows).withoutBlankColumns();
    }

    /** A lifetime that is predicted only to within a factor is compared by its logarithm, in a row of its own. */
    private static List<Observable> shown(List<Observable> observables) {
        return observables.stream()
                .flatMap(each -> each.name().equals(ObservableKind.LIFETIME.name())
                                && Double.isFinite(each.theory())
                                && each.prediction().method() != TheoryValue.Method.EXACT
                        ? Stream.of(
                                new Observable(each.name(), each.estimate()),
                                new Observable(
                                        "ln lifetime",
                                        each.estimate().logarithm(),
                                        Lifetimes.logarithm(each).prediction()))
                        : Stream.of(each))
                .toList();
    }

    private static String name(SweepResult.Entry entry, Observable observable) {
        return observable.name()
                + SlopeWindow.of(entry.result(), observable.name())
                        .map(window -> " (local slope, " + Notation.of(window) + ")")
                        .orElse("");
    }

    static String flags(SweepResult.Entry entry) {
        return labels(entry, entry.result().flags());
    }

    private static String labels(SweepResult.Entry entry, List<Flag> flags) {
        return flags.stream().map(flag -> Doubts.label(entry, flag)).collect(Collectors.joining(", "));
    }

    /** A row for each extrapolation. */
    static Grid extrapolations(SweepResult sweep, Medium medium) {
        List<Point> points = sweep.sweep().points();
        List<Parameter<?>> set = points.get(0).sweepable().stream()
                .filter(each ->
                        points.stream().anyMatch(point -> point.valuesOf(each).isSet(each)))
                .toList();
        List<String> parameters = set.stream().map(medium::name).toList();
        List<String> header = join(parameters, compared("limit"), List.of("chi2/dof", "fit", FLAGS));
        return new Grid(
                        header,
                        sweep.extrapolations().stream()
                                .map(each -> row(each, set, medium))
                                .toList())
                .withoutBlankColumns();
    }

    private static List<String> row(Extrapolation each, List<Parameter<?>> columns, Medium medium) {
        FitGroup group = each.group();
        List<String> parameters = columns.stream()
                .map(column -> group.fixed().contains(column) ? group.first().text(column) : "")
                .toList();
        String quality = each.degreesOfFreedom() == 0
                ? "-"
                : String.format(Locale.ROOT, "%.1f/%d", each.chiSquared(), each.degreesOfFreedom());
        return join(
                parameters,
                comparison(each.quantity(), each.estimate(), each.prediction(), group.first(), medium),
                List.of(quality, each.method(), labels(each.flags())));
    }

    static String labels(List<Flag> flags) {
        return flags.stream().map(Flag::label).collect(Collectors.joining(", "));
    }

    private static List<String> compared(String name) {
        return List.of(name, "value(error)", "theory", "value - theory");
    }

    private static List<String> comparison(
            String name, Estimate estimate, TheoryValue theory, Point point, Medium medium) {
        if (!Double.isFinite(theory.value())) {
            return List.of(name, Notation.of(estimate), "", "");
        }
        double difference = estimate.value() - theory.value();
        String predicted;
        String apart;
        if (theory.method() == TheoryValue.Method.SPECTRAL || isCrude(theory.method(), point)) {
            predicted = medium.approximate(theory.value());
            apart = medium.approximate(difference);
        } else if (theory.error() > (estimate.error() > 0 ? estimate.error() / NEGLIGIBLE : ROUNDING)) {
            predicted = medium.uncertain(theory.estimate());
            apart = medium.uncertain(new Estimate(difference, Math.hypot(estimate.error(), theory.error())));
        } else {
            predicted = Notation.beside(theory.value(), estimate);
            apart = Notation.of(new Estimate(difference, estimate.error()));
        }
        String method = Double.isNaN(theory.error()) ? " " + theory.method().label() : "";
        return List.of(name, Notation.of(estimate), predicted + method, Double.isFinite(difference) ? apart : "");
    }

    /** Mean field is nearly exact on a complete graph, and can be far off on any other. */
    static boolean isCrude(TheoryValue.Method method, Point point) {
        return method == TheoryValue.Method.MEAN_FIELD && !point.graph().isComplete();
    }

    /** A row for each network of a sweep, and a column for each method. Empty on regular graphs. */
    static Optional<Grid> thresholds(SweepResult sweep, Medium medium) {
        List<SweepResult.Entry> networks = sweep.points().stream()
                .filter(entry -> !entry.result().thresholds().isEmpty())
                .toList();
        if (networks.isEmpty()) {
            return Optional.empty();
        }
        List<Parameter<?>> varying = SweptParameters.varying(sweep.sweep().points()).stream()
                .filter(networks.get(0).point().graph().declaration().parameters()::contains)
                .toList();
        List<String> methods = networks.get(0).result().thresholds().stream()
                .map(each -> each.method() + " threshold")
                .toList();
        List<List<String>> rows = networks.stream()
                .map(entry -> join(
                        varying.stream().map(each -> entry.point().text(each)).toList(),
                        entry.result().thresholds().stream()
                                .map(each -> medium.approximate(each.estimate().value()))
                                .toList(),
                        List.of()))
                .distinct()
                .toList();
        return Optional.of(new Grid(join(varying.stream().map(medium::name).toList(), methods, List.of()), rows));
    }

    /** What the searches of a sweep have visited. */
    static String visited(SweepResult sweep) {
        int rounds = sweep.searches().stream().mapToInt(SearchResult::rounds).sum();
        return Amounts.count(sweep.points().size(), "point") + " in " + Amounts.count(rounds, "round");
    }

    /** The flags of a sweep's points and limits, in their declared order. The answers of a search carry those that matter. */
    static List<Flag> raisedFlags(SweepResult sweep) {
        return Stream.concat(
                        raisedFlags(sweep.isSearch() ? List.of() : sweep.points()).stream(),
                        sweep.extrapolations().stream().flatMap(each -> each.flags().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The flags that some of the points carry, in their declared order. */
    static List<Flag> raisedFlags(List<SweepResult.Entry> entries) {
        return entries.stream()
                .flatMap(entry -> Doubts.anywhere(entry).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
