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
public record Isolation(long trials, long time, long nearArea, long remoteArea) {
    static final Isolation NONE = new Isolation(0, 0, 0, 0);

    /** A warm-up lasts this many times as long as anything that it is to forget. */
    public static final int FORGETTING = 8;

    public static Isolation of(Sums sums) {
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

    public double perTrial(long total) {
        return (double) total / (double) Math.max(1, trials);
    }

    /** The warm-up after which the parts have forgotten that they all began active. */
    public double timeToForget() {
        return FORGETTING * perTrial(time);
    }

    Isolation transferred(Fieldwise.Transfer state) throws IOException {
        return new Isolation(state.of(trials), state.of(time), state.of(nearArea), state.of(remoteArea));
    }
}
