package plateau.physics.measure.activity;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.result.Estimate;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * The chance a that each site is occupied, given survival.
 *
 * <p>The density is known better than the sampled shares x of the sites add up to, as its {@link Lives} are reweighted or its
 * drift is subtracted. So a = x + c·x(1 − x), with the one c that makes Σa the density's ⟨n⟩. That is how independent sites
 * respond to a change of n, and it keeps each a between 0 and 1. In a long run c tends to 0.
 */
final class SiteActivities {
    /** As many as a point has replicas by default. */
    private static final int FEWEST_BINS = 4;

    private static final double TELLING_GROWTH = 1.25;

    /** A larger one comes from the weights of the parts, and not from the visits. */
    private static final double LARGEST_RELATIVE_ERROR = 1.5;

    private final int sites;
    private final double samples;
    private final ParticleLaw law;
    private final PartChances parts;

    /** What the control variates add to the mean of the law. The errors do not count on their gain. */
    private final double offset;

    /** Takes the sums of the whole run, and the law, the parts and the ⟨n⟩ behind its density. */
    SiteActivities(Sums total, ParticleLaw law, PartChances parts, double particles) {
        this.parts = parts;
        this.law = law;
        sites = ActivityWalk.sites(total);
        samples = ActivityWalk.samples(total);
        offset = particles - law.mean(total);
    }

    /** Each site's activity, with the largest of its errors from the usual bins and from longer ones. */
    List<Estimate> estimate(Jackknife bins, Jackknife longBins) {
        List<Estimate> usual = bins.estimateEach(this::values);
        List<Estimate> slow = longBins.estimateEach(this::values);
        List<Estimate> slower = new Jackknife(longBins.joined(FEWEST_BINS)).estimateEach(this::values);
        // So few bins give a rough error, which counts only if the sites together show that it is needed.
        List<Estimate> slowest = noise(slower) > TELLING_GROWTH * noise(slow) ? slower : slow;
        return IntStream.range(0, sites)
                .mapToObj(
                        site -> usual.get(site).withErrorAtLeast(slow.get(site)).withErrorAtLeast(slowest.get(site)))
                .map(this::allowingForRareVisits)
                .toList();
    }

    /**
     * A rare site is visited in bursts, so its error is smallest when its value is too low. The error is therefore the step up
     * that one error of ln a makes. It also counts one sample more or less, since a site that never changed still can.
     */
    private Estimate allowingForRareVisits(Estimate activity) {
        double value = activity.value();
        double relative = Math.min(activity.error() / value, LARGEST_RELATIVE_ERROR);
        double stepUp = relative > 0 && value > 0
                ? Math.min(1, activity.error() / relative * StrictMath.expm1(relative))
                : activity.error();
        return new Estimate(value, StrictMath.hypot(stepUp, 1 / samples));
    }

    double[] values(Sums sums) {
        double[] weights = ActivityWalk.weights(sums, parts);
        double[] shares = ActivityWalk.occupied(sums, sites, weights);
        double seen = ActivityWalk.samples(sums, weights);
        double missing = law.mean(sums) + offset;
        double response = 0;
        for (int site = 0; site < sites; site++) {
            shares[site] /= seen;
            missing -= shares[site];
            response += shares[site] * (1 - shares[site]);
        }
        double shift = response > 0 ? Math.max(-1, Math.min(1, missing / response)) : 0;
        for (int site = 0; site < sites; site++) {
            shares[site] += shift * shares[site] * (1 - shares[site]);
        }
        return shares;
    }

    /**
     * Whether the sites that hold the activity are known no better than {@link FewEvents} would tell them. That is also the
     * sign of a few particles that have had no time to roam over the graph, so that each replica saw a place of its own.
     */
    static boolean areNoisy(List<Estimate> activities) {
        return FewEvents.FEWEST * noise(activities) > sumOfSquares(activities, Estimate::value);
    }

    private static double noise(List<Estimate> activities) {
        return sumOfSquares(activities, Estimate::error);
    }

    private static double sumOfSquares(List<Estimate> activities, ToDoubleFunction<Estimate> part) {
        double sum = 0;
        for (Estimate each : activities) {
            sum += part.applyAsDouble(each) * part.applyAsDouble(each);
        }
        return sum;
    }
}
