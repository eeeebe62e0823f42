package plateau.physics.extrapolation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import plateau.physics.result.Estimate;

/**
 * Chooses the terms and the samples of a fit.
 *
 * <p>A candidate leaves out some of the smallest scales and takes the first few terms. It passes if it describes its
 * samples even without its last term: that shorter fit has a χ² probability above 5%, and the last term is within two
 * errors of zero. The spare term stays in all the same, so that a correction too small to be seen widens the error
 * and does not bias the value. Of the candidates that pass, the one with the smallest error wins. If none passes,
 * each error is multiplied by the candidate's misfit, and the smallest product wins.
 */
final class FitRule {
    private static final double LEAST_PROBABILITY = 0.05;
    private static final double MOST_GAIN = 4;
    /** Bounds the work in a sweep of hundreds of sizes. */
    private static final int MOST_CUTS = 24;

    /**
     * The chosen fit.
     *
     * @param widening the factor on its error; 1 if it passed
     */
    record Choice(Fit fit, double widening) {
        Estimate limit() {
            return new Estimate(fit.limit().value(), widening * fit.limit().error());
        }

        /** What the description of the fit ends in. */
        String remark() {
            return widening == 1 ? "" : String.format(Locale.ROOT, "; not converged, error x%.1f", widening);
        }
    }

    private record Candidate(Fit fit, Fit shorter) {
        /** The square of the last term's coefficient over its error. */
        double gain() {
            return shorter.chiSquared() - fit.chiSquared();
        }

        boolean passes() {
            return gain() < MOST_GAIN && shorter.probability() > LEAST_PROBABILITY;
        }

        Choice widened() {
            double misfit = Math.max(gain(), shorter.chiSquared() / shorter.degreesOfFreedom());
            return new Choice(fit, Math.sqrt(Math.max(1, misfit)));
        }
    }

    private FitRule() {}

    /** Chooses among fits to two or more usable samples of distinct, ascending scales. */
    static Choice choose(List<Sample> samples, List<Term> terms) {
        return choose(samples, terms, 0);
    }

    /** As above, where every fit has the first so many terms. It takes as many samples more. */
    static Choice choose(List<Sample> samples, List<Term> terms, int required) {
        List<Candidate> candidates = candidates(samples, terms, required);
        Comparator<Choice> byError =
                Comparator.comparingDouble(choice -> choice.limit().error());
        return candidates.stream()
                .filter(Candidate::passes)
                .map(candidate -> new Choice(candidate.fit(), 1))
                .min(byError)
                .or(() -> candidates.stream().map(Candidate::widened).min(byError))
                .orElseThrow();
    }

    private static List<Candidate> candidates(List<Sample> samples, List<Term> terms, int required) {
        List<Candidate> candidates = new ArrayList<>();
        int stride = 1 + samples.size() / MOST_CUTS;
        for (int cut = 0; cut < samples.size() - 1 - required; cut += stride) {
            List<Sample> kept = samples.subList(cut, samples.size());
            Fit shorter = new Fit(kept, terms.subList(0, required));
            for (int count = required + 1; count <= Math.min(terms.size(), kept.size() - 1); count++) {
                Fit fit = new Fit(kept, terms.subList(0, count));
                candidates.add(new Candidate(fit, shorter));
                shorter = fit;
            }
        }
        return candidates;
    }
}
