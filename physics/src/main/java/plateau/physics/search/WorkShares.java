package plateau.physics.search;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Divides the work of a round among the sizes of a fit. A size with the share v of the variance, after the work c, lowers
 * the variance by v/c for each further step. The total is least if each size has work in proportion to √(v·c).
 */
final class WorkShares {
    /** This much is spread evenly, since the exponents and the checks of the fit need the other sizes too. */
    private static final double EVEN_SHARE = 0.3;

    /** A size that would get less than this share of a round waits for the next, which keeps the points few. */
    private static final double LEAST_SHARE = 0.06;

    private WorkShares() {}

    /**
     * The steps for each size that gets any.
     *
     * @param least the least work that a size can take
     */
    static Map<Integer, Double> divide(
            double steps, Map<Integer, Double> varianceShares, IntToDoubleFunction spent, IntToDoubleFunction least) {
        Map<Integer, Double> ideal = new TreeMap<>();
        varianceShares.forEach((side, share) -> ideal.put(side, Math.sqrt(share * spent.applyAsDouble(side))));
        double total =
                steps + sum(ideal.keySet().stream().map(spent::applyAsDouble).toList());
        double norm = sum(ideal.values());
        Map<Integer, Double> lacking = new TreeMap<>();
        ideal.forEach((side, weight) -> {
            double share = (1 - EVEN_SHARE) * weight / norm + EVEN_SHARE / ideal.size();
            lacking.put(side, Math.max(1, share * total - spent.applyAsDouble(side)));
        });
        while (true) {
            double scale = steps / sum(lacking.values());
            ToDoubleFunction<Integer> sufficiency = side ->
                    scale * lacking.getOrDefault(side, 0.0) / Math.max(least.applyAsDouble(side), LEAST_SHARE * steps);
            int poorest = Collections.min(lacking.keySet(), Comparator.comparingDouble(sufficiency));
            if (lacking.size() == 1 || sufficiency.applyAsDouble(poorest) >= 1) {
                lacking.replaceAll((side, lack) -> scale * lack);
                return lacking;
            }
            lacking.remove(poorest);
        }
    }

    private static double sum(Collection<Double> values) {
        return values.stream().reduce(0.0, Double::sum);
    }
}
