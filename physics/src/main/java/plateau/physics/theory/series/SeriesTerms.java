package plateau.physics.theory.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.fraction.BigFraction;

/** The shipped series of one graph as floating-point numbers. */
public final class SeriesTerms {
    private static final Map<SeriesGraph, SeriesTerms> LOADED = new ConcurrentHashMap<>();

    private final double[] criticalPoint;
    private final double[][] density;

    private SeriesTerms(SeriesCoefficients exact) {
        criticalPoint = rounded(exact.criticalPoint());
        density = exact.density().stream().map(SeriesTerms::rounded).toArray(double[][]::new);
    }

    public static SeriesTerms of(SeriesGraph graph) {
        return LOADED.computeIfAbsent(graph, absent -> new SeriesTerms(SeriesFile.shipped(graph)));
    }

    private static double[] rounded(List<BigFraction> fractions) {
        return fractions.stream().mapToDouble(BigFraction::doubleValue).toArray();
    }

    public int highestOrder() {
        return criticalPoint.length - 1;
    }

    /** The terms of λc, by order. At degree 1 they are the coefficients. */
    public double[] criticalPoint(int degree) {
        double[] terms = new double[criticalPoint.length];
        Arrays.setAll(terms, order -> criticalPoint[order] * StrictMath.pow(degree, -order));
        return terms;
    }

    /** The terms of ρ*, by order. At degree 1 they are the coefficients. */
    public double[] density(int degree, double lambda) {
        double[] terms = new double[density.length];
        for (int order = 0; order < terms.length; order++) {
            for (int power = density[order].length - 1; power >= 0; power--) {
                terms[order] = terms[order] / lambda + density[order][power];
            }
            terms[order] *= StrictMath.pow(degree, -order);
        }
        return terms;
    }
}
