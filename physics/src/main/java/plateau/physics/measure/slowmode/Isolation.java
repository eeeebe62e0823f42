package plateau.physics.measure.slowmode;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * What the trials of an {@link IsolationProbe} have found, in all.
 *
 * @param time the time for which two parts were active and out of touch
 * @param nearArea the particles of the smaller part, summed over that time, where the parts could have reached each other
 * @param remoteArea the same where they were too far apart
 */
record Isolation(long trials, long time, long nearArea, long remoteArea) {
    static final Isolation NONE = new Isolation(0, 0, 0, 0);

    private static final double MOST_LIVES = 2000;

    static Isolation of(Sums sums) {
        double[] values = {
            sums.get(Channel.ISOLATION, 0),
            sums.get(Channel.ISOLATION, 1),
            sums.get(Channel.ISOLATION, 2),
            sums.get(Channel.ISOLATION, 3)
        };
        return new Isolation((long) values[0], (long) values[1], (long) values[2], (long) values[3]);
    }

    Isolation plus(Isolation other) {
        return new Isolation(
                trials + other.trials, time + other.time, nearArea + other.nearArea, remoteArea + other.remoteArea);
    }

    /** Tallies what was found after the earlier findings. */
    void tallySince(Isolation earlier, Counters counters) {
        counters.add(Channel.ISOLATION, 0, trials - earlier.trials);
        counters.add(Channel.ISOLATION, 1, time - earlier.time);
        counters.add(Channel.ISOLATION, 2, nearArea - earlier.nearArea);
        counters.add(Channel.ISOLATION, 3, remoteArea - earlier.remoteArea);
    }

    double perTrial(long total) {
        return (double) total / (double) Math.max(1, trials);
    }

    /**
     * The lives that it takes for restarts to single out the longest-lived part. The closer the time for which parts coexist
     * comes to the lifetime, the more alike they are, and the longer it takes.
     */
    double livesToSelect(double lifetime) {
        double likeness = Math.min(1, 4 * perTrial(time) / lifetime);
        return MOST_LIVES * likeness * likeness;
    }

    Isolation transferred(Fieldwise.Transfer state) throws IOException {
        return new Isolation(state.of(trials), state.of(time), state.of(nearArea), state.of(remoteArea));
    }
}
