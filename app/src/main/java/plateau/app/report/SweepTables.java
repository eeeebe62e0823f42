package plateau.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.text.Amounts;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.SearchResult;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;

/** What the terminal and the page both say about a sweep. */
final class SweepTables {
    static final String OBSERVABLE = "observable";
    static final String FLAGS = "flags";
    private static final String ON_NETWORKS = """
            On a network, the spectral density is too high except where the process keeps dying. The spectral
            threshold is a lower bound, and the pair threshold improves on it.
            """;
    private static final String HOW_TO_READ = """
            1.234(56) means 1.234 with a standard error of 0.056. The theory is exact on the complete graph.
            On other regular graphs it is a series in 1/z for infinite size, given with its uncertainty.
            """;

    private SweepTables() {}

    /** The process, the measure, the graph and the values that all points share. */
    static String subject(SweepResult sweep, Function<Parameter<?>, String> name) {
        List<Point> points = sweep.sweep().points();
        Point first = points.get(0);
        String shared = SweptParameters.describe(SweptParameters.fixed(points), first, name);
        return first.process().label() + " " + first.measure() + ", "
                + first.graph().description() + (shared.isEmpty() ? "" : ", " + shared);
    }

    /** A row for each observable. A point's parameters and flags stand in its first row. */
    static Grid points(SweepResult sweep, Function<Parameter<?>, String> name) {
        List<Parameter<?>> varying = SweptParameters.varying(Panel.points(sweep.points()));
        List<List<String>> rows = new ArrayList<>();
        for (SweepResult.Entry entry : sweep.points()) {
            List<String> parameters =
                    varying.stream().map(each -> entry.point().text(each)).toList();
            String flags = flags(entry);
            List<Observable> observables = entry.result().observables();
            for (Observable each :
                    observables.isEmpty() ? List.of(new Observable("", Estimate.UNKNOWN)) : observables) {
                rows.add(join(parameters, comparison(each.name(), each.estimate(), each.prediction()), List.of(flags)));
                parameters = Collections.nCopies(varying.size(), "");
                flags = "";
            }
        }
        List<String> header = join(varying.stream().map(name).toList(), compared(OBSERVABLE), List.of(FLAGS));
        return new Grid(header, rows).withoutBlankColumns();
    }

    static String flags(SweepResult.Entry entry) {
        return entry.result().flags().stream()
                .map(flag -> flag == Flag.PARTIAL ? flag.label() + " " + percent(entry.progress()) : flag.label())
                .collect(Collectors.joining(", "));
    }

    private static String percent(double share) {
        return (int) (100 * share) + "%";
    }

    /** A row for each extrapolation. */
    static Grid extrapolations(SweepResult sweep, Function<Parameter<?>, String> name) {
        List<Point> points = sweep.sweep().points();
        List<Parameter<?>> set = points.get(0).sweepable().stream()
                .filter(each ->
                        points.stream().anyMatch(point -> point.valuesOf(each).isSet(each)))
                .toList();
        List<String> parameters = set.stream().map(name).toList();
        List<String> header = join(parameters, compared("limit"), List.of("chi2/dof", "fit", FLAGS));
        return new Grid(
                        header,
                        sweep.extrapolations().stream()
                                .map(each -> row(each, set))
                                .toList())
                .withoutBlankColumns();
    }

    private static List<String> row(Extrapolation each, List<Parameter<?>> columns) {
        FitGroup group = each.group();
        List<String> parameters = columns.stream()
                .map(column -> group.fixed().contains(column) ? group.first().text(column) : "")
                .toList();
        String quality = each.degreesOfFreedom() == 0
                ? "-"
                : String.format(Locale.ROOT, "%.1f/%d", each.chiSquared(), each.degreesOfFreedom());
        return join(
                parameters,
                comparison(each.quantity(), each.estimate(), each.prediction()),
                List.of(
                        quality,
                        each.method(),
                        each.flags().stream().map(Flag::label).collect(Collectors.joining(", "))));
    }

    private static List<String> compared(String name) {
        return List.of(name, "value(error)", "theory", "value - theory");
    }

    private static List<String> comparison(String name, Estimate estimate, TheoryValue theory) {
        double difference = estimate.value() - theory.value();
        double error = theory.error() > 0 ? Math.hypot(estimate.error(), theory.error()) : estimate.error();
        return List.of(
                name,
                Notation.of(estimate),
                Double.isFinite(theory.value()) ? text(theory, estimate) : "",
                Double.isFinite(difference) ? Notation.of(new Estimate(difference, error)) : "");
    }

    /** An uncertainty that would not show in the digits of the estimate beside it is left out. */
    private static String text(TheoryValue theory, Estimate estimate) {
        boolean shows = theory.error() > (estimate.error() > 0 ? estimate.error() / 100 : 1e-8);
        String number = shows ? Notation.of(theory.estimate()) : Notation.beside(theory.value(), estimate);
        boolean approximate =
                theory.method() == TheoryValue.Method.SPECTRAL || theory.method() == TheoryValue.Method.MEAN_FIELD;
        return approximate ? number + " " + theory.method().label() : number;
    }

    /** A row for each network of a sweep, and a column for each method. Empty on regular graphs. */
    static Optional<Grid> thresholds(SweepResult sweep, Function<Parameter<?>, String> name) {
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
                                .map(each -> Notation.ofMean(each.estimate()))
                                .toList(),
                        List.of()))
                .distinct()
                .toList();
        return Optional.of(new Grid(join(varying.stream().map(name).toList(), methods, List.of()), rows));
    }

    /** What the searches of a sweep have visited. */
    static String visited(SweepResult sweep) {
        int rounds = sweep.searches().stream().mapToInt(SearchResult::rounds).sum();
        return Amounts.count(sweep.points().size(), "point") + " in " + Amounts.count(rounds, "round");
    }

    /** How to read the tables of a campaign. */
    static String howToRead(CampaignResult result) {
        boolean networks = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .anyMatch(entry -> !entry.result().thresholds().isEmpty());
        return networks ? HOW_TO_READ + ON_NETWORKS : HOW_TO_READ;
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
                .flatMap(entry -> entry.result().flags().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
