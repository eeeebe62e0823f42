package plateau.app.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import plateau.app.report.TheoryCurves.Kind;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.network.NetworkMethod;

/** Vertical lines at thresholds, in a figure against λ. Those beyond its points are left out. */
final class ThresholdLines {

    private final TheoryCurves curves;
    private final DoubleSummaryStatistics range;
    private final int colour;

    ThresholdLines(TheoryCurves curves, double[] lambdas, int colour) {
        this.curves = curves;
        this.range = Arrays.stream(lambdas).summaryStatistics();
        this.colour = colour;
    }

    void addPairThreshold(Entry entry) {
        add(entry, NetworkMethod.PAIR, Kind.PAIR_THRESHOLD);
    }

    void addAllOfTheory(Entry entry) {
        add(entry, NetworkMethod.SPECTRAL, Kind.SPECTRAL_THRESHOLD);
        addPairThreshold(entry);
        add(entry, NetworkMethod.DEGREE, Kind.DEGREE_THRESHOLD);
        add(BestEstimate.criticalPoint(entry.point()).value(), Kind.SERIES_THRESHOLD);
    }

    /** Those of the fits that are peaks on a point's graph. */
    void addPeaks(List<Extrapolation> fits, Point point) {
        fits.stream()
                .filter(fit -> fit.kind() == LimitKind.PEAK && fit.group().includes(point))
                .forEach(fit -> add(fit.estimate().value(), Kind.PEAK));
    }

    private void add(Entry entry, NetworkMethod method, Kind kind) {
        entry.result().thresholds().stream()
                .filter(each -> each.method().equals(method.label()))
                .forEach(each -> add(each.estimate().value(), kind));
    }

    private void add(double lambda, Kind kind) {
        if (lambda >= range.getMin() && lambda <= range.getMax()) {
            curves.addVertical(kind, lambda, colour);
        }
    }
}
