package plateau.physics.graph;

import java.util.Arrays;
import plateau.physics.random.RandomStream;

/** Draws a simple graph whose degrees are independent, with the law P(k) ∝ k^−exponent from least to most. */
public record PowerLawGraph(int sites, double exponent, int least, int most) {
    private static final int PAIRINGS_FOR_DEGREES = 4;
    private static final int MOST_PAIRINGS = 400;

    /** Sums over degrees above this take them in groups of up to 1/FINE of their value. */
    private static final int FINE = 64;

    /** Degrees that no pairing makes a simple graph of, as with two hubs that each want most sites, are drawn again. */
    public Network draw(RandomStream random) {
        double[] cumulative = cumulativeWeights();
        for (int tried = 0; tried < MOST_PAIRINGS; tried += PAIRINGS_FOR_DEGREES) {
            Pairing pairing = pairing(degrees(cumulative, random), random);
            for (int attempt = 0; attempt < PAIRINGS_FOR_DEGREES; attempt++) {
                if (pairing.draw()) {
                    int[] ends = pairing.bonds();
                    return Network.fromPairs(sites, ends, ends.length / 2);
                }
            }
        }
        throw new IllegalArgumentException(
                "no graph without double bonds was found for these degrees. Lower max-degree.");
    }

    /** The mean degree, to about four digits. */
    public double meanDegree() {
        double weights = 0;
        double degrees = 0;
        for (int from = least; from <= most; ) {
            int count = Math.min(1 + from / FINE, most + 1 - from);
            double middle = from + (count - 1) / 2.0;
            weights += count * weight(middle);
            degrees += count * weight(middle) * middle;
            from += count;
        }
        return degrees / weights;
    }

    private double weight(double degree) {
        return StrictMath.pow(degree / least, -exponent);
    }

    private double[] cumulativeWeights() {
        double[] cumulative = new double[most - least + 1];
        double sum = 0;
        for (int degree = least; degree <= most; degree++) {
            sum += weight(degree);
            cumulative[degree - least] = sum;
        }
        return cumulative;
    }

    /** Bonds have two ends, so while the sum is odd, a random site draws its degree again. */
    private int[] degrees(double[] cumulative, RandomStream random) {
        int[] degrees = new int[sites];
        int parity = 0;
        for (int site = 0; site < sites; site++) {
            degrees[site] = degree(cumulative, random);
            parity ^= degrees[site];
        }
        while (parity % 2 != 0) {
            int site = random.below(sites);
            parity ^= degrees[site];
            degrees[site] = degree(cumulative, random);
            parity ^= degrees[site];
        }
        return degrees;
    }

    private int degree(double[] cumulative, RandomStream random) {
        int place = Arrays.binarySearch(cumulative, random.uniform() * cumulative[cumulative.length - 1]);
        return least + (place < 0 ? -place - 1 : place);
    }

    private Pairing pairing(int[] degrees, RandomStream random) {
        int[] firstEnd = new int[sites + 1];
        for (int site = 0; site < sites; site++) {
            firstEnd[site + 1] = Math.addExact(firstEnd[site], degrees[site]);
        }
        int[] siteOf = new int[firstEnd[sites]];
        for (int site = 0; site < sites; site++) {
            Arrays.fill(siteOf, firstEnd[site], firstEnd[site + 1], site);
        }
        return new Pairing(sites, site -> firstEnd[site], end -> siteOf[end], random);
    }
}
