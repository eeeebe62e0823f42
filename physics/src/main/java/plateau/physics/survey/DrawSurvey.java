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
    /** Whether the mean over these draws may be further from the true one than its error says. */
    boolean doubts(PointResult result);

    /** The result, flagged if there is a doubt. An unfinished one is left alone, since it has only some of its draws. */
    default PointResult applyTo(PointResult result) {
        boolean judged =
                !result.flags().contains(Flag.PARTIAL) && !result.flags().contains(Flag.FEW_DRAWS);
        return judged && doubts(result) ? result.flagged(Flag.FEW_DRAWS) : result;
    }

    /** For a point with one draw, or whose graphs hardly differ. */
    record None() implements DrawSurvey {
        @Override
        public boolean doubts(PointResult result) {
            return false;
        }
    }

    /**
     * The traits of many more graphs than were simulated. An observable is in doubt if any trait predicts that its mean misses
     * by too many errors.
     *
     * @param graphs the simulated ones first
     */
    record Surveyed(List<GraphTraits> graphs, int draws) implements DrawSurvey {
        /** With this, bench/draws.sh finds about 97% of the unflagged means within two errors. */
        private static final double MOST_ERRORS = 2.5;

        @Override
        public boolean doubts(PointResult result) {
            return result.observables().stream()
                    .filter(each -> result.residuals().has(each.name()))
                    .anyMatch(each -> misses(each, result.residuals().column(each.name())));
        }

        private boolean misses(Observable observable, double[] residuals) {
            Estimate mean = observable.estimate();
            double[] results = new double[residuals.length];
            Arrays.setAll(results, bin -> mean.value() + deviation(residuals, bin));
            boolean positive = mean.isUsable()
                    && mean.value() > 0
                    && Arrays.stream(results).allMatch(each -> each > -1e-9 * mean.value());
            return positive
                    && Stream.<ToDoubleFunction<GraphTraits>>of(
                                    GraphTraits::particles, GraphTraits::barrier, GraphTraits::growth)
                            .map(trait -> graphs.stream().mapToDouble(trait).toArray())
                            .map(trait -> new TraitFit(trait, draws, results))
                            .anyMatch(fit -> fit.relativeMiss() * mean.value() > MOST_ERRORS * mean.error());
        }

        /** How far a bin lies from the mean. Its residual is that times w/√(1 − w), where w is its share of the draws. */
        private double deviation(double[] residuals, int bin) {
            int count = (draws - bin + residuals.length - 1) / residuals.length;
            double share = (double) count / draws;
            return residuals[bin] * Math.sqrt(1 - share) / share;
        }
    }

    /**
     * The graphs are too large or too many for a survey. Only the law of their degrees, and the scatter of the results, can tell.
     *
     * @param enoughDraws whether there are enough for the skewness of that law
     */
    record Unsurveyed(boolean enoughDraws) implements DrawSurvey {
        /** A mean with a larger relative error rests on as little as one of 50 events does. */
        private static final double LARGEST_ERROR = 0.14;

        @Override
        public boolean doubts(PointResult result) {
            Estimate main = result.observables().get(0).estimate();
            boolean dominated = main.error() > LARGEST_ERROR * main.value()
                    && !result.flags().contains(Flag.FEW_EVENTS);
            return !enoughDraws || dominated;
        }
    }
}
