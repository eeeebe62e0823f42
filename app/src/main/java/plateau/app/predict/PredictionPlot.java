package plateau.app.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.app.error.Refusal;
import plateau.app.plot.Axis;
import plateau.app.plot.Dash;
import plateau.app.plot.Plot;
import plateau.app.plot.Series;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.question.Answer;

/** Draws predictions: curves as they are, and numbers against the last parameter that varies. */
final class PredictionPlot {
    private static final int MOST_MARKERS = 20;

    private final PredictRequest request;
    private final List<NumberOption> varied;
    private final List<Prediction> predictions;

    private PredictionPlot(PredictRequest request, List<Prediction> predictions) {
        this.request = request;
        this.predictions = predictions.stream().filter(Prediction::isAnswered).toList();
        varied = request.varied();
    }

    static Plot of(PredictRequest request, List<Prediction> predictions) {
        PredictionPlot figure = new PredictionPlot(request, predictions);
        return figure.predictions.get(0).hasCurve() ? figure.curves() : figure.numbers();
    }

    private Plot curves() {
        boolean stationary = !request.lists().containsKey(NumberOption.TIME);
        return switch (request.quantity()) {
            case RATE_FUNCTION ->
                plot(
                        Axis.linear("ρ").range(0, 1),
                        Axis.linear(stationary ? "π*(ρ)" : "π(ρ, t)"),
                        lines("density", "pi"));
            case RELAXATION ->
                plot(Axis.linear("t").range(0, Double.NaN), Axis.linear("ρ(t)").including(0), lines("time", "density"));
            case DISTRIBUTION ->
                plot(Axis.linear("ρ = n/N").range(0, 1), Axis.linear("ln P(n)"), lines("density", "log_probability"));
            default -> request.portrait() ? portrait() : PathPlot.paths(request, predictions);
        };
    }

    private Plot portrait() {
        if (!varied.isEmpty()) {
            throw Refusal.badInput("A figure holds one phase portrait. Give one value of each option.");
        }
        return PathPlot.portrait(predictions.get(0));
    }

    private List<Series> lines(String x, String y) {
        return IntStream.range(0, predictions.size())
                .mapToObj(i -> {
                    Prediction each = predictions.get(i);
                    Table curve = each.curve();
                    Series line = curve.has(Answer.UNCERTAINTY)
                            ? band(curve.column(x), curve.column(y), curve.column(Answer.UNCERTAINTY))
                            : Series.line(curve.column(x), curve.column(y));
                    return styled(line, each.given(), varied, i);
                })
                .toList();
    }

    private Plot numbers() {
        if (varied.isEmpty()) {
            throw Refusal.badInput("One number makes no figure. Give a list or a range, as in --lambda 1:4:0.05 or"
                    + " --dimension 2:10:1, or ask for a whole curve.");
        }
        NumberOption across = varied.get(varied.size() - 1);
        List<NumberOption> others = varied.subList(0, varied.size() - 1);
        Map<String, List<Prediction>> groups = predictions.stream()
                .sorted(Comparator.comparingDouble(each -> each.given().require(across)))
                .collect(Collectors.groupingBy(
                        each -> each.given().describe(others), LinkedHashMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        for (List<Prediction> group : groups.values()) {
            series.add(styled(trace(group, across), group.get(0).given(), others, series.size()));
        }
        if (request.quantity() == Quantity.CRITICAL_POINT) {
            series.addAll(bounds(groups.values().iterator().next(), across));
        }
        return plot(Axis.linear(across.symbol()), Axis.linear(request.quantity().symbol()), series);
    }

    private static List<Series> bounds(List<Prediction> group, NumberOption across) {
        double[] x = abscissas(group, across);
        return List.of(
                Series.line(x, ordinates(group, "lower_bound"))
                        .colour(Series.BLACK)
                        .dash(Dash.DOTTED)
                        .label("rigorous bounds"),
                Series.line(x, ordinates(group, "upper_bound"))
                        .colour(Series.BLACK)
                        .dash(Dash.DOTTED)
                        .backdrop());
    }

    private Series trace(List<Prediction> group, NumberOption across) {
        Series line =
                band(abscissas(group, across), ordinates(group, Answer.VALUE), ordinates(group, Answer.UNCERTAINTY));
        return group.size() <= MOST_MARKERS ? line.marked() : line;
    }

    /** Leaves out the values whose uncertainty makes them useless. */
    private Series band(double[] x, double[] y, double[] uncertainty) {
        Predicate<Estimate> isUseful =
                request.quantity() == Quantity.RELAXATION ? BestEstimate::isUsefulDensity : BestEstimate::isUseful;
        double[] useful = IntStream.range(0, y.length)
                .mapToDouble(i -> Double.isNaN(uncertainty[i]) || isUseful.test(new Estimate(y[i], uncertainty[i]))
                        ? y[i]
                        : Double.NaN)
                .toArray();
        return Series.band(x, useful, uncertainty);
    }

    private static double[] abscissas(List<Prediction> group, NumberOption across) {
        return group.stream().mapToDouble(each -> each.given().require(across)).toArray();
    }

    private static double[] ordinates(List<Prediction> group, String name) {
        return group.stream().mapToDouble(each -> each.number(name)).toArray();
    }

    /** Among finite degrees, the infinite one is dashed. */
    private Series styled(Series series, Case given, List<NumberOption> named, int colour) {
        boolean infinite = named.stream().anyMatch(parameter -> Double.isInfinite(given.require(parameter)));
        return series.label(given.label(named, request)).colour(colour).dash(infinite ? Dash.DASHED : Dash.SOLID);
    }

    private Plot plot(Axis x, Axis y, List<Series> series) {
        return new Plot("Predicted " + request.quantity().label(), x, y, series);
    }
}
