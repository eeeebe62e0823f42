package plateau.physics.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;

/** What is known about the graphs that a point did not simulate. It changes no value and no error, and only adds a flag. */
public sealed interface DrawSurvey {
    /** Whether the mean of one of a result's values may be further from the true one than its error says. */
    boolean doubts(PointResult result, Observable value);

    /** The result, flagged if there is a doubt. An unfinished one is left alone, since it has only some of its draws. */
    default PointResult applyTo(PointResult result) {
        boolean judged =
                !result.flags().contains(Flag.PARTIAL) && !result.flags().contains(Flag.FEW_DRAWS);
        if (!judged || result.observables().stream().noneMatch(each -> doubts(result, each))) {
            return result;
        }
        return new PointResult(
                        result.observables(),
                        result.flags(),
                        result.curves().stream()
                                .map(curve -> EarlierTimes.flagged(curve, each -> doubts(result, each)))
                                .toList(),
                        result.thresholds(),
                        result.activities(),
                        result.residuals())
                .flagged(Flag.FEW_DRAWS);
    }

    /** For a point with one draw, or whose graphs hardly differ. */
    record None() implements DrawSurvey {
        @Override
        public boolean doubts(PointResult result, Observable value) {
            return false;
        }
    }

    /**
     * The traits of many more graphs than were simulated. A value is in doubt if a trait predicts results with a tail, and a
     * mean that misses by too many errors. Without a tail, a miss is only the bad luck that any error bar allows for.
     *
     * @param graphs the simulated ones first
     */
    record Surveyed(List<GraphTraits> graphs, int draws) implements DrawSurvey {
        // bench/draws.sh counts the sound means that these flag, and the wrong ones that they pass.
        private static final double MOST_ERRORS = 2.5;

        /** A trait with a tail is overruled by one without, if that leaves so many times less of the scatter unexplained. */
        private static final double FAR_BETTER = 4;

        @Override
        public boolean doubts(PointResult result, Observable value) {
            Estimate mean = value.estimate();
            if (!result.residuals().has(value.name()) || !mean.isUsable() || mean.value() <= 0) {
                return false;
            }
            double[] residuals = result.residuals().column(value.name());
            double[] results = new double[residuals.length];
            Arrays.setAll(results, bin -> mean.value() + deviation(residuals, bin));
            if (!Arrays.stream(results).allMatch(each -> each > -1e-9 * mean.value())) {
                return false;
            }
            List<TraitFit> fits = Stream.<ToDoubleFunction<GraphTraits>>of(
                            GraphTraits::particles, GraphTraits::barrier, GraphTraits::growth)
                    .map(trait ->
                            new TraitFit(graphs.stream().mapToDouble(trait).toArray(), draws, results))
                    .toList();
            return fits.stream()
                    .filter(fit -> fit.hasTail() && fit.relativeMiss() * mean.value() > MOST_ERRORS * mean.error())
                    .anyMatch(fit -> fits.stream()
                            .noneMatch(
                                    other -> !other.hasTail() && FAR_BETTER * other.dispersion() < fit.dispersion()));
        }

        /** How far a bin lies from the mean. Its residual is that times w/√(1 − w), where w is its share of the draws. */
        private double deviation(double[] residuals, int bin) {
            int count = (draws - bin + residuals.length - 1) / residuals.length;
            double share = (double) count / draws;
            return residuals[bin] * Math.sqrt(1 - share) / share;
        }
    }

    /**
     * The graphs are too large or too many for a survey. Only the law of their degrees, and the scatter of the main
     * observable, can tell.
     *
     * @param enoughDraws whether there are enough for the skewness of that law
     */
    record Unsurveyed(boolean enoughDraws) implements DrawSurvey {
        /** A mean with a larger relative error rests on as little as one of 50 events does. */
        private static final double LARGEST_ERROR = 0.14;

        @Override
        public boolean doubts(PointResult result, Observable value) {
            boolean main = value.name().startsWith(result.observables().get(0).name());
            boolean dominated =
                    value.estimate().error() > LARGEST_ERROR * value.estimate().value();
            return !enoughDraws || (main && dominated && !result.flags().contains(Flag.FEW_EVENTS));
        }
    }
}
