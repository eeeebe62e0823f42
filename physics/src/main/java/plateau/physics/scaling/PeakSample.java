package plateau.physics.scaling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import plateau.physics.measure.ObservableKind;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult;

/**
 * The susceptibility χ of one graph, or one size of a random graph, at one λ.
 *
 * @param height ln χ
 * @param sharesDraws whether it is an average over the same random graphs as the samples at other λ
 */
record PeakSample(double lambda, Estimate height, boolean sharesDraws, PointResult result) {
    static final String OBSERVABLE = ObservableKind.SUSCEPTIBILITY.name();

    /** A rise or a fall must outweigh this many errors at each of its two ends. */
    private static final double ERRORS = 3;

    /** A smaller change of ln χ may come from the small biases of different kernels and lengths. */
    private static final double LEAST_CHANGE = 0.004;

    /** Runs on a graph of separate parts may each end on another part. */
    private static final double LEAST_CHANGE_OF_PARTS = 0.1;

    /** Those that can be fitted, by λ. */
    static List<PeakSample> of(List<SweepResult.Entry> entries) {
        return entries.stream()
                .map(entry -> new PeakSample(
                        entry.point().number(Parameter.LAMBDA),
                        height(entry.result()),
                        entry.result().residuals().has(OBSERVABLE),
                        entry.result()))
                .filter(sample -> sample.lambda > 0 && sample.height.isUsable())
                .sorted(Comparator.comparingDouble(PeakSample::lambda))
                .toList();
    }

    /** The error of a run that is too short may itself be too small, so it counts double. */
    private static Estimate height(PointResult result) {
        Estimate height = result.estimate(OBSERVABLE).logarithm();
        boolean doubtful =
                !Collections.disjoint(result.flags(), List.of(Flag.TOO_SHORT, Flag.NOT_EQUILIBRATED, Flag.SLOW_MODE));
        return new Estimate(height.value(), (doubtful ? 2 : 1) * height.error());
    }

    double lowerBound() {
        return height.value() - margin();
    }

    double upperBound() {
        return height.value() + margin();
    }

    private double margin() {
        double change = result.flags().contains(Flag.DISCONNECTED) ? LEAST_CHANGE_OF_PARTS : LEAST_CHANGE;
        return ERRORS * height.error() + change;
    }
}
