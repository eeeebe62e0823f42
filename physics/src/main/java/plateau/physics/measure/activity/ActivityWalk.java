package plateau.physics.measure.activity;

import static plateau.physics.measure.activity.ActivityMeasurement.MOST_SITES;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.Walk;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;

/** A stationary walk whose occupied sites are counted after each tick. It has no state of its own. */
public record ActivityWalk(Walk walk, int sites, Counters counters) implements Walk, Occupancy.Counts, Fieldwise {
    private static final int SAMPLES = 0;
    private static final int SITES_OF_SAMPLES = 1;

    @Override
    public boolean advance(Effort effort) {
        if (!walk.advance(effort)) {
            return false;
        }
        int copies = walk.occupancy().addTo(this);
        counters.add(Channel.ACTIVITY_SAMPLES, SAMPLES, copies);
        counters.add(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES, (long) copies * sites);
        return true;
    }

    @Override
    public void add(int part, int site, int copies) {
        if (copies > 0) {
            counters.add(Channel.OCCUPIED, part * MOST_SITES + site, copies);
        }
    }

    @Override
    public void addCopies(int part, int copies) {
        if (part > 0) {
            counters.add(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES + part, copies);
        }
    }

    static boolean hasSamples(Sums sums) {
        return samples(sums) > 0;
    }

    /** The configurations that were looked at. */
    static double samples(Sums sums) {
        return sums.get(Channel.ACTIVITY_SAMPLES, SAMPLES);
    }

    /** The sites of the graph as it was drawn, from sums that have samples. */
    static int sites(Sums sums) {
        return (int) Math.round(sums.get(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES) / samples(sums));
    }

    /** The samples that found the process on each part. */
    static double[] samplesByPart(Sums sums) {
        double[] samples = new double[Parts.MOST];
        samples[0] = samples(sums);
        for (int part = 1; part < samples.length; part++) {
            samples[part] = sums.get(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES + part);
            samples[0] -= samples[part];
        }
        return samples;
    }

    /** For each site, the samples that found it occupied, each with the weight of its part. */
    static double[] occupied(Sums sums, int sites, double[] weights) {
        int[] seen = sums.indices(Channel.OCCUPIED);
        double[] counts = sums.values(Channel.OCCUPIED);
        double[] occupied = new double[sites];
        for (int row = 0; row < seen.length; row++) {
            occupied[seen[row] % MOST_SITES] += weights[seen[row] / MOST_SITES] * counts[row];
        }
        return occupied;
    }

    /** All samples, each with the weight of its part. */
    static double samples(Sums sums, double[] weights) {
        double[] samples = samplesByPart(sums);
        double all = 0;
        for (int part = 0; part < samples.length; part++) {
            all += weights[part] * samples[part];
        }
        return all;
    }

    /** The weights that give each part its chance. */
    static double[] weights(Sums sums, PartChances parts) {
        double[] chances = parts.of(sums);
        double[] samples = samplesByPart(sums);
        double[] weights = new double[samples.length];
        Arrays.setAll(
                weights,
                part -> chances.length == 0
                        ? 1
                        : samples[part] > 0 ? chances[part] * samples(sums) / samples[part] : 0);
        return weights;
    }

    /** A tally that can be added to that of another graph, whose sites are not the same. */
    public static Tally withoutSites(Tally tally) {
        return tally.without(Channel.OCCUPIED).without(Channel.ACTIVITY_SAMPLES);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.parts(walk);
    }
}
