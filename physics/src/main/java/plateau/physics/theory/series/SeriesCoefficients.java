package plateau.physics.theory.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * The exact series of one graph in e = 1/z.
 *
 * @param density for each power of e, the coefficients of 1, 1/λ, 1/λ² and so on in ρ*
 * @param criticalPoint for each power of e, the coefficient in λc
 */
public record SeriesCoefficients(List<List<BigFraction>> density, List<BigFraction> criticalPoint) {
    public SeriesCoefficients {
        density = density.stream().map(List::copyOf).toList();
        criticalPoint = List.copyOf(criticalPoint);
    }

    /** Works the series out up to an order. λc is the root of ρ*. */
    public static SeriesCoefficients generate(CumulantHierarchy hierarchy, int highestOrder) {
        List<List<BigFraction>> density = IntStream.rangeClosed(0, highestOrder)
                .mapToObj(hierarchy::density)
                .toList();
        return new SeriesCoefficients(density, reciprocal(root(density)));
    }

    public int highestOrder() {
        return criticalPoint.size() - 1;
    }

    /** The series u(e) that solves 1 − u + Σ[n ≥ 1] eⁿ·Pₙ(u) = 0. Each coefficient follows from the earlier ones. */
    private static List<BigFraction> root(List<List<BigFraction>> density) {
        List<BigFraction> root = new ArrayList<>(List.of(BigFraction.ONE));
        for (int order = 1; order < density.size(); order++) {
            List<BigFraction> power = new ArrayList<>(Collections.nCopies(order, BigFraction.ZERO));
            power.set(0, BigFraction.ONE);
            BigFraction next = BigFraction.ZERO;
            for (int exponent = 0; exponent <= 2 * order; exponent++) {
                for (int n = 1; n <= order; n++) {
                    if (exponent < density.get(n).size()) {
                        next = next.add(density.get(n).get(exponent).multiply(power.get(order - n)));
                    }
                }
                power = product(power, root);
            }
            root.add(next);
        }
        return root;
    }

    private static List<BigFraction> product(List<BigFraction> a, List<BigFraction> b) {
        return IntStream.range(0, a.size())
                .mapToObj(order -> convolution(a, b, order, order + 1))
                .toList();
    }

    /** For a series that starts with 1. */
    private static List<BigFraction> reciprocal(List<BigFraction> series) {
        List<BigFraction> reciprocal = new ArrayList<>(List.of(BigFraction.ONE));
        for (int order = 1; order < series.size(); order++) {
            reciprocal.add(convolution(reciprocal, series, order, order).negate());
        }
        return reciprocal;
    }

    /** Σ a[i]·b[order − i] over the first few i. */
    private static BigFraction convolution(List<BigFraction> a, List<BigFraction> b, int order, int terms) {
        return IntStream.range(0, terms)
                .mapToObj(i -> a.get(i).multiply(b.get(order - i)))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }
}
