package plateau.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The theory in the figure of a fit: the series itself where a coefficient is fitted, and otherwise its limit. */
final class FitTheory {
    /** Beyond this degree the rounding of the sum, times z³, would show. */
    private static final int LARGEST_DEGREE = 5000;
    /** A limit that lies further off than this many spans of the data would flatten them. */
    private static final double NEAR = 1;

    private final Extrapolation fit;
    private final TheoryCurves theory = new TheoryCurves();
    private final double[] ends;

    private FitTheory(Extrapolation fit) {
        this.fit = fit;
        ends = new double[] {0, fit.data().column("x")[0]};
    }

    /** The point is any of those behind the fit. */
    static TheoryCurves of(Extrapolation fit, Point point) {
        FitTheory curves = new FitTheory(fit);
        Expansion.of(point).ifPresentOrElse(graph -> curves.add(graph.family()), curves::addLimit);
        return curves.theory;
    }

    private void add(Family family) {
        switch (fit.quantity()) {
            case "second_order" -> {
                addSeries(family, 2, BestEstimate::criticalPoint, Expansion::criticalPoint);
                addPapers(fit.theory());
            }
            case "third_order" -> addSeries(family, 3, BestEstimate::criticalPoint, Expansion::criticalPoint);
            case "density_second_order" -> {
                double lambda = fit.group().number(Parameter.LAMBDA);
                addSeries(family, 2, series -> series.density(lambda), sum -> sum.density(lambda));
                addPapers(fit.theory() + Expansion.papersMistake(lambda));
            }
            default -> addLimit();
        }
    }

    /** z^order times what the best estimate has beyond the lower orders. */
    private void addSeries(
            Family family, int order, Function<BestEstimate, Estimate> best, ToDoubleFunction<Expansion> partialSum) {
        List<Expansion> graphs = DegreeGrid.from(new Expansion(family, (int) Math.round(1 / ends[1]), order - 1));
        List<Estimate> values = new ArrayList<>();
        for (Expansion graph : graphs) {
            double scale = Math.pow(graph.degree(), order);
            Estimate all = best.apply(new BestEstimate(graph));
            Estimate rest = new Estimate(scale * (all.value() - partialSum.applyAsDouble(graph)), scale * all.error());
            values.add(graph.degree() > LARGEST_DEGREE ? fit.prediction().estimate() : rest);
        }
        theory.add(Kind.SERIES, DegreeGrid.inverseDegrees(graphs), values, Style.BACKDROP, 0);
    }

    private void addPapers(double coefficient) {
        theory.add(Kind.PAPER, ends, new double[] {coefficient, coefficient}, Style.CURVE, Series.BLACK);
    }

    private void addLimit() {
        DoubleSummaryStatistics data = DoubleStream.concat(
                        Arrays.stream(fit.data().column("value")),
                        DoubleStream.of(fit.estimate().value()))
                .summaryStatistics();
        Estimate limit = fit.prediction().estimate();
        double reach = Math.abs(limit.value() - fit.estimate().value()) + limit.error();
        if (fit.quantity().equals("lifetime_rate") || reach <= NEAR * (data.getMax() - data.getMin())) {
            theory.add(Kind.of(fit.prediction().method()), ends, List.of(limit, limit), Style.CURVE, 0);
        }
    }
}
