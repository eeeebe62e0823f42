package plateau.physics.measure.activity;

import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.measure.PartChances;
import plateau.physics.result.Estimate;
import plateau.physics.stats.Sums;

/**
 * What the visits that a run happened to miss would have added to the activity of each site. A site behind a weak edge is visited
 * in rare bursts: an edge that fires fills it in many copies of the lanes at once, and a part that is reached keeps the process for
 * many lives. A run without such a burst has no scatter to tell of it, so each error also counts one burst.
 */
final class MissedVisits {
    /** The largest bursts are about this many times the mean one. bench/activity.sh measures the outcome. */
    private static final double LARGEST_BURST = 2;

    /** About one error in ten from eight bins is too small by more than this factor. */
    private static final double MOST_RAISE = 1.6;

    private MissedVisits() {}

    static List<Estimate> allowedFor(List<Estimate> activities, Sums total, PartChances parts) {
        double[] chances = parts.of(total);
        double[] samples = ActivityWalk.samplesByPart(total);
        double[] arrivals = new double[samples.length];
        for (int part = 0; part < chances.length; part++) {
            arrivals[part] =
                    samples[part] > 0 ? (1 - chances[part]) * parts.stay(part) / total.ticks() / samples[part] : 0;
        }
        double[] byArrival = ActivityWalk.occupied(total, activities.size(), arrivals);
        double meanBurst = meanBurst(activities);
        return IntStream.range(0, activities.size())
                .mapToObj(site -> widened(activities.get(site), meanBurst, LARGEST_BURST * meanBurst + byArrival[site]))
                .toList();
    }

    /** An error from a few bins may be far too small by chance, so one below that of bursts of the mean size is raised towards it. */
    private static Estimate widened(Estimate activity, double meanBurst, double missed) {
        double usual = Math.sqrt(meanBurst * Math.max(0, activity.value() * (1 - activity.value())));
        double error = Math.max(activity.error(), Math.min(usual, MOST_RAISE * activity.error()));
        return new Estimate(activity.value(), StrictMath.hypot(error, Math.min(0.5, missed)));
    }

    /** Independent bursts that each add b to an activity a give it the variance ab. */
    private static double meanBurst(List<Estimate> activities) {
        double variances = 0;
        double sum = 0;
        for (Estimate each : activities) {
            variances += each.error() * each.error();
            sum += each.value();
        }
        return variances / sum;
    }
}
