package plateau.app.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.extrapolation.LimitKind;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The theory in the figure of a fit: the series itself where a coefficient is fitted, and otherwise its limit. */
final class FitTheory {
    /** Beyond this degree the rounding of the sum, times z³, would show. */
    private static final int LARGEST_DEGREE = 5000;
    /** A limit that lies further off than this many spans of the data would flatten them. */
    private static final double NEAR = 1;

    private FitTheory() {}

    /** The point is any of those behind the fit. */
    static TheoryCurves of(Extrapolation fit, Point point) {
        TheoryCurves theory = new TheoryCurves();
        double[] ends = {0, fit.data().column("x")[0]};
        Expansion.of(point)
                .filter(graph -> LimitKind.of(fit).isCoefficient())
                .ifPresentOrElse(
                        graph -> addSeries(theory, fit, graph.family(), ends), () -> addLimit(theory, fit, ends));
        return theory;
    }

    private static void addSeries(TheoryCurves theory, Extrapolation fit, Family family, double[] ends) {
        LimitKind kind = LimitKind.of(fit);
        double lambda = fit.group().number(Parameter.LAMBDA);
        List<Expansion> graphs = DegreeGrid.from(new Expansion(family, (int) Math.round(1 / ends[1]), 0));
        List<Estimate> values = graphs.stream()
                .map(graph ->
                        graph.degree() > LARGEST_DEGREE ? fit.prediction().estimate() : kind.remainder(graph, lambda))
                .toList();
        theory.add(Kind.SERIES, DegreeGrid.inverseDegrees(graphs), values, Style.BACKDROP, 0);
        double papers = kind.inPaper(fit.theory(), lambda);
        theory.add(Kind.PAPER, ends, new double[] {papers, papers}, Style.CURVE, Series.BLACK);
    }

    private static void addLimit(TheoryCurves theory, Extrapolation fit, double[] ends) {
        DoubleSummaryStatistics data = DoubleStream.concat(
                        Arrays.stream(fit.data().column("value")),
                        DoubleStream.of(fit.estimate().value()))
                .summaryStatistics();
        Estimate limit = fit.prediction().estimate();
        double reach = Math.abs(limit.value() - fit.estimate().value()) + limit.error();
        if (LimitKind.of(fit) == LimitKind.LIFETIME_RATE || reach <= NEAR * (data.getMax() - data.getMin())) {
            theory.add(Kind.of(fit.prediction().method()), ends, List.of(limit, limit), Style.CURVE, 0);
        }
    }
}
