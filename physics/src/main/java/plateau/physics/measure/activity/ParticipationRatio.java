package plateau.physics.measure.activity;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import plateau.physics.result.Estimate;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;

/**
 * The inverse participation ratio Σa⁴/(Σa²)² of the sites' activities a.
 *
 * <p>Noise raises the mean of a square or a fourth power, and over many sites that adds up to far more than the error. A product
 * of the values from different, independent bins has no such bias. So a^k is the sum of the products of a site's counts over all
 * choices of k bins, divided by the same sum for the numbers of samples.
 */
final class ParticipationRatio {
    private static final int HIGHEST_POWER = 4;

    private final int sites;
    private final double[] samples;

    /** By bin and site. */
    private final double[][] occupied;

    private ParticipationRatio(List<Sums> bins, double[] weights) {
        sites = ActivityWalk.sites(bins.get(0));
        samples = bins.stream()
                .mapToDouble(bin -> ActivityWalk.samples(bin, weights))
                .toArray();
        occupied = bins.stream()
                .map(bin -> ActivityWalk.occupied(bin, sites, weights))
                .toArray(double[][]::new);
    }

    /** From a few long bins of about one length, and the weights of the parts. The value needs four of them, and its error five. */
    static Estimate inverse(List<Tally> bins, double[] weights) {
        List<Sums> sampled =
                bins.stream().map(Sums::of).filter(ActivityWalk::hasSamples).toList();
        return sampled.size() < HIGHEST_POWER ? Estimate.UNKNOWN : new ParticipationRatio(sampled, weights).estimate();
    }

    /** The ratio of these activities, with the bias from their noise. */
    static double plain(double[] activities) {
        double squares = 0;
        double fourthPowers = 0;
        for (double each : activities) {
            squares += each * each;
            fourthPowers += each * each * each * each;
        }
        return fourthPowers / squares / squares;
    }

    /** The jackknife, widened to the standard deviation of Student's t. */
    private Estimate estimate() {
        int bins = samples.length;
        double value = without(bins);
        double squares = 0;
        for (int bin = 0; bin < bins; bin++) {
            double change = without(bin) - value;
            squares += change * change;
        }
        double error = Math.sqrt(squares * (bins - 1) / bins * (bins - 1) / (bins - 3));
        return value > 0 && Double.isFinite(value) ? new Estimate(value, error) : Estimate.UNKNOWN;
    }

    /** The ratio from all bins but one, which may be past the last. */
    private double without(int omitted) {
        double squares = 0;
        double fourthPowers = 0;
        for (int site = 0; site < sites; site++) {
            int fixed = site;
            double[] products = sumsOfProducts(bin -> occupied[bin][fixed], omitted);
            squares += products[2];
            fourthPowers += products[4];
        }
        double[] most = sumsOfProducts(bin -> samples[bin], omitted);
        return fourthPowers / most[4] / (squares / most[2]) / (squares / most[2]);
    }

    /** For each k, the sum over all choices of k bins of the product of their values. */
    private double[] sumsOfProducts(IntToDoubleFunction ofBin, int omitted) {
        double[] sums = new double[HIGHEST_POWER + 1];
        sums[0] = 1;
        for (int bin = 0; bin < samples.length; bin++) {
            double value = bin == omitted ? 0 : ofBin.applyAsDouble(bin);
            for (int factors = HIGHEST_POWER; factors > 0; factors--) {
                sums[factors] += sums[factors - 1] * value;
            }
        }
        return sums;
    }
}
