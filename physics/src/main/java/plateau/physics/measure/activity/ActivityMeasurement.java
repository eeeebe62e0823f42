package plateau.physics.measure.activity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.measure.AddedMeasurement;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Tally;

/** A stationary measurement that also finds the activity of each site. It changes neither the path nor any other number. */
public final class ActivityMeasurement implements AddedMeasurement {
    /** Each of a point's 128 bins has a counter for every site, and all of them are saved again and again while it runs. */
    static final int MOST_SITES = 1 << 18;

    /** A site's place and its count, as variable-length integers. */
    private static final long TALLY_BYTES_PER_SITE = 4;

    /** The table of the counters while it grows, and a double for each bin while the point is analysed. */
    private static final long WORKING_BYTES_PER_SITE = 200 + 128 * Double.BYTES;

    /** A site can change far more slowly than the density does, so its error is also taken from this few, long bins. */
    private static final int LONG_BINS = 8;

    private final Measurement stationary;
    private final FiniteSetting setting;

    /** The measurement, with the activities if its point asks for them. */
    public static Measurement whereAsked(Measurement stationary) {
        return stationary.point().parameters().get(Parameter.ACTIVITY)
                ? new ActivityMeasurement(stationary)
                : stationary;
    }

    private ActivityMeasurement(Measurement stationary) {
        this.stationary = stationary;
        setting = FiniteSetting.of(stationary.point());
        if (setting.sites() > MOST_SITES) {
            throw new InvalidPointException(
                    Parameter.ACTIVITY,
                    "activity = true keeps the history of every site, and takes at most " + MOST_SITES
                            + " sites. This graph has " + setting.sites()
                            + ". Remove activity, or use a smaller graph.");
        }
    }

    @Override
    public Measurement base() {
        return stationary;
    }

    @Override
    public long memory() {
        return stationary.memory() + WORKING_BYTES_PER_SITE * counts();
    }

    @Override
    public long tallyBytes() {
        return stationary.tallyBytes() + TALLY_BYTES_PER_SITE * counts();
    }

    /** An irregular graph has a count for each site and each part that reaches it. */
    private long counts() {
        return (long) setting.sites() * setting.likelyParts();
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return new ActivityWalk(stationary.start(graphs, random, counters), setting.sites(), counters);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        PointResult whole = stationary.derive(bins, ticks);
        if (!ActivityWalk.hasSamples(bins.total())) {
            return with(whole, Estimate.UNKNOWN, List.of());
        }
        List<Tally> longBins = bins.joined(LONG_BINS);
        double density = whole.observables().get(0).estimate().value();
        double particles = density * Math.round(setting.sites(bins.total()));
        Optional<PartChances> told = stationary.parts(bins.total());
        PartChances parts = told.orElse(PartChances.AS_SAMPLED);
        Jackknife covering = parts.covering(bins);
        SiteActivities sites = new SiteActivities(bins.total(), stationary.law(bins.total()), parts, particles);
        List<Estimate> activities = sites.estimate(covering, new Jackknife(longBins));
        boolean noisy = SiteActivities.areNoisy(activities);
        Estimate ipr = ParticipationRatio.inverse(longBins, ActivityWalk.weights(bins.total(), parts));
        if (told.isPresent()) {
            // The ratio takes the weights of the parts as given, and so misses their noise.
            ipr = ipr.withErrorAtLeast(covering.estimate(sums -> ParticipationRatio.plain(sites.values(sums))));
        }
        // Stored points keep the errors that their release gave.
        if (told.isPresent() || (setting.isProbed() && !setting.rates().isAbsorbing())) {
            activities = MissedVisits.allowedFor(activities, bins.total(), parts);
        }
        PointResult result = with(whole, ipr, activities);
        return noisy ? result.flagged(Flag.NOISY_ACTIVITY) : result;
    }

    private static PointResult with(PointResult whole, Estimate ipr, List<Estimate> activities) {
        List<Observable> observables = Stream.concat(
                        whole.observables().stream(), Stream.of(new Observable("ipr", ipr)))
                .toList();
        return whole.withObservables(observables).withActivities(activities);
    }
}
