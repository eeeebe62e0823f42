package plateau.physics.extrapolation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.measure.ObservableKind;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.CriticalExponents;

/**
 * The exponent b of ln ρ = b ln x + c + a₁ x^p + a₂ x^2p + …, where x measures the way to the critical point.
 *
 * <p>Divided by ln x, this is a limit with corrections that vanish with x. So {@link FitRule} chooses how many corrections to
 * take and how many far points to leave out, and keeps one correction to spare. Each x enters with its largest size,
 * unless even that feels the size.
 */
final class PowerLawFit {
    private static final int FEWEST_POINTS = 3;

    /** With fewer points, neither the corrections nor the threshold can be checked. */
    private static final int FEWEST_CHECKED = 5;

    private static final int MOST_CORRECTIONS = 3;

    /** The size moves all points the same way, so it counts this many times in their errors. */
    private static final double SIZE_EFFECTS = 2;

    /** Freeing the threshold may lower χ² by this much, which is three errors. */
    private static final double LARGEST_GAIN = 9;

    private static final int CURVE_STEPS = 40;

    /** The constant c. */
    private static final Term AMPLITUDE = new Term(0, -1);

    private final FitGroup group;
    private final CriticalApproach approach;
    private final GraphSpec graph;
    private final List<Entry> all;
    private final List<Entry> largest;

    private PowerLawFit(FitGroup group, CriticalApproach approach, List<Entry> entries) {
        this.group = group;
        this.approach = approach;
        graph = group.first().graph();
        all = entries.stream()
                .filter(entry -> approach.distanceOf(entry) > 0 && approach.x(entry) < 1)
                .toList();
        Comparator<Entry> bySize =
                Comparator.comparingLong(entry -> entry.point().graph().sites().orElseThrow());
        largest = List.copyOf(all.stream()
                .filter(entry -> density(entry).isUsable() && density(entry).value() > 0)
                .collect(Collectors.toMap(approach::x, entry -> entry, BinaryOperator.maxBy(bySize), TreeMap::new))
                .values());
    }

    /** The exponents that a stationary sweep with {@code lambda-c} asks for. One that has fields may well have no points for β. */
    static Stream<Extrapolation> of(List<Entry> entries) {
        if (!entries.get(0).point().parameters().isSet(Parameter.LAMBDA_C)) {
            return Stream.of();
        }
        List<Entry> plain = entries.stream()
                .filter(entry -> !entry.point().parameters().isSet(Parameter.FIELD))
                .toList();
        List<Entry> driven = entries.stream()
                .filter(entry -> entry.point().parameters().isSet(Parameter.FIELD))
                .toList();
        Stream<Extrapolation> beta = plain.stream()
                .limit(1)
                .map(Entry::point)
                .map(first ->
                        new PowerLawFit(FitGroup.overLambdaAndSizes(first), CriticalApproach.byLambda(first), plain))
                .filter(fit -> driven.isEmpty() || fit.all.size() >= FEWEST_POINTS)
                .map(PowerLawFit::result);
        return driven.isEmpty() ? beta : Stream.concat(beta, Stream.of(fieldExponent(driven)));
    }

    private static Extrapolation fieldExponent(List<Entry> driven) {
        List<Entry> critical = driven.stream()
                .filter(entry ->
                        entry.point().number(Parameter.LAMBDA) == entry.point().number(Parameter.LAMBDA_C))
                .toList();
        if (critical.isEmpty()) {
            Point first = driven.get(0).point();
            FitGroup wanted =
                    FitGroup.overFieldAndSizes(first.with(Parameter.LAMBDA, first.number(Parameter.LAMBDA_C)));
            return Extrapolation.none(
                    wanted,
                    LimitKind.FIELD_EXPONENT,
                    "no point in a field has lambda = lambda-c",
                    List.of(Flag.TOO_FEW_POINTS));
        }
        Point first = critical.get(0).point();
        return new PowerLawFit(FitGroup.overFieldAndSizes(first), CriticalApproach.byField(first), critical).result();
    }

    private static Estimate density(Entry entry) {
        return entry.result().estimate(ObservableKind.DENSITY.name());
    }

    private Extrapolation result() {
        List<Entry> clear = largest.stream().filter(SizeEffect::isSmall).toList();
        List<Flag> flags = new ArrayList<>();
        if (all.stream().anyMatch(entry -> entry.result().flags().contains(Flag.PARTIAL))) {
            flags.add(Flag.PARTIAL);
        }
        if (clear.size() < FEWEST_CHECKED) {
            flags.add(
                    largest.size() >= FEWEST_POINTS && clear.size() < FEWEST_POINTS
                            ? Flag.CRITICAL_REGION
                            : Flag.TOO_FEW_POINTS);
        }
        return clear.size() < FEWEST_POINTS
                ? withoutFit(flags)
                : fitted(Sample.usable(clear.stream().map(this::sample).toList()), flags);
    }

    private Sample sample(Entry entry) {
        double x = approach.x(entry);
        Estimate logarithm = density(entry).logarithm();
        double error = StrictMath.hypot(logarithm.error(), SIZE_EFFECTS * SizeEffect.share(entry));
        return new Sample(
                1 / x,
                new Estimate(logarithm.value() / StrictMath.log(x), error / -StrictMath.log(x)),
                entry.result().flags());
    }

    private Extrapolation withoutFit(List<Flag> flags) {
        String why = largest.size() < FEWEST_POINTS
                ? "fewer than three points approach the critical point"
                : "fewer than three points are free of the finite size";
        return new Extrapolation(
                group,
                approach.kind(),
                Estimate.UNKNOWN,
                theory(),
                Double.NaN,
                0,
                "none: " + why,
                flags,
                data(List.of()),
                Table.EMPTY);
    }

    private Extrapolation fitted(List<Sample> samples, List<Flag> flags) {
        FitRule.Choice choice = FitRule.choose(samples, terms(), 1);
        Fit fit = choice.fit();
        List<Entry> used = largest.stream()
                .filter(entry -> fit.samples().stream().anyMatch(sample -> sample.scale() == 1 / approach.x(entry)))
                .toList();
        used.forEach(entry -> flags.addAll(entry.result().flags()));
        flags.addAll(InfiniteSize.doubts(graph));
        if (choice.widening() > 1) {
            flags.add(Flag.NOT_CONVERGED);
        }
        if (!CriticalExponents.holdOn(graph)
                || CriticalExponents.dimension(graph) == CriticalExponents.UPPER_DIMENSION) {
            flags.add(Flag.EFFECTIVE_EXPONENT);
        } else if (samples.size() >= FEWEST_CHECKED && asksForAnotherThreshold(samples)) {
            flags.add(Flag.OFF_THRESHOLD);
        }
        double rounding = fromRounding(fit);
        Estimate exponent = new Estimate(
                choice.limit().value(), StrictMath.hypot(choice.limit().error(), rounding));
        String method = method(choice, used)
                + (rounding > choice.limit().error() ? "; most of the error is the rounding of lambda-c" : "");
        return new Extrapolation(
                group,
                approach.kind(),
                exponent,
                theory(),
                fit.chiSquared(),
                fit.degreesOfFreedom(),
                method,
                flags,
                data(used),
                curve(fit, used));
    }

    private List<Term> terms() {
        Stream<Term> corrections = IntStream.rangeClosed(1, MOST_CORRECTIONS)
                .mapToObj(order -> new Term(order * approach.correction(), -1));
        return Stream.concat(Stream.of(AMPLITUDE), corrections).toList();
    }

    /** A wrong λc adds a term that grows towards the critical point. Without that term, corrections would mimic it. */
    private boolean asksForAnotherThreshold(List<Sample> samples) {
        List<Term> terms = Stream.concat(Stream.of(shift()), terms().stream()).toList();
        Fit free = FitRule.choose(samples, terms, 2).fit();
        Fit held = new Fit(free.samples(), free.terms().subList(1, free.terms().size()));
        return held.chiSquared() - free.chiSquared() > LARGEST_GAIN;
    }

    /** The form in which an error of λc enters. */
    private Term shift() {
        return new Term(-approach.shift(), -1);
    }

    /**
     * The error that the exponent has because {@code lambda-c} was rounded to its last digit. Moving λc by the share ε moves ln ρ by
     * about βε/x^shift. The threshold of the complete graph is exact.
     */
    private double fromRounding(Fit fit) {
        double threshold = group.first().parameters().get(Parameter.LAMBDA_C);
        int decimals = Math.max(0, new BigDecimal(Point.decimal(threshold)).scale());
        double share =
                graph.isComplete() && threshold == 1 ? 0 : StrictMath.pow(10, -decimals) / Math.sqrt(12) / threshold;
        double size = CriticalExponents.assumedOn(graph).beta().value() * share;
        List<Sample> moves = fit.samples().stream()
                .map(sample -> sample.with(
                        size * shift().at(sample.x()), sample.estimate().error()))
                .toList();
        return Math.abs(new Fit(moves, fit.terms()).limit().value());
    }

    private TheoryValue theory() {
        return CriticalExponents.holdOn(graph)
                ? TheoryValue.of(approach.published(), TheoryValue.Method.PUBLISHED)
                : TheoryValue.NONE;
    }

    private String method(FitRule.Choice choice, List<Entry> used) {
        String corrections = choice.fit().terms().stream()
                .skip(1)
                .map(term -> term.power() == 1 ? "x" : "x^" + Point.decimal(Math.rint(100 * term.power()) / 100))
                .collect(Collectors.joining(", "));
        Parameter<Double> varied = approach.varied();
        return "power of x = " + approach.definition() + ", corrected by " + corrections + " on " + varied + " = "
                + used.get(0).point().text(varied) + ".."
                + used.get(used.size() - 1).point().text(varied) + choice.remark();
    }

    private Table data(List<Entry> used) {
        return Table.EMPTY
                .with("x", largest, approach::distanceOf)
                .with("value", largest, entry -> density(entry).value())
                .with("error", largest, entry -> density(entry).error())
                .with("used", largest, entry -> used.contains(entry) ? 1 : 0)
                .with("flagged", largest, entry -> entry.result().flags().isEmpty() ? 0 : 1);
    }

    private Table curve(Fit fit, List<Entry> used) {
        double nearest = approach.distanceOf(used.get(0));
        double ratio = approach.distanceOf(used.get(used.size() - 1)) / nearest;
        List<Double> distances = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> nearest * StrictMath.pow(ratio, (double) step / CURVE_STEPS))
                .toList();
        return Table.EMPTY.with("x", distances, distance -> distance).with("value", distances, distance -> {
            double x = approach.small().applyAsDouble(distance);
            return StrictMath.pow(x, fit.at(x));
        });
    }
}
