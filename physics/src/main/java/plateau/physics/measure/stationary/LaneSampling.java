package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.restart.RestartHistory;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * Decides how closely the lanes are watched. A process that keeps dying has no use for the {@link DriftControl}, and near the
 * threshold it changes so slowly that a sample every few units of time is enough. The spacing is chosen anew only when the
 * number of ticks has doubled, from the samples since then, so it favours no state.
 */
public final class LaneSampling implements Fieldwise {
    private static final int COPY_TIME = 0;
    private static final int UNCONTROLLED = 1;
    private static final int LONGEST_SPACING = 16;

    /** A process keeps dying if a life lasts fewer relaxation times than this. */
    static final double SHORTEST_CONTROLLED_LIFE = 1000;

    private final RestartHistory pool;
    private final int copies;
    private final Counters counters;
    private long ticks;
    private int spacing = 1;
    private boolean keepsDying;
    private double means;
    private double variances;

    public LaneSampling(RestartHistory pool, int copies, Counters counters) {
        this.pool = pool;
        this.copies = copies;
        this.counters = counters;
    }

    /** The copies behind these sums; 1 if they are not from the lanes. */
    public static double copies(Sums sums) {
        return sums.get(Channel.LANE_SAMPLING, COPY_TIME) > 0
                ? sums.get(Channel.LANE_SAMPLING, COPY_TIME) / sums.ticks()
                : 1;
    }

    /** Whether these sums are from the lanes, and have the control in every sample. */
    static boolean isControlled(Sums sums) {
        return sums.get(Channel.LANE_SAMPLING, COPY_TIME) > 0 && sums.get(Channel.LANE_SAMPLING, UNCONTROLLED) == 0;
    }

    /** The ticks from one sample to the next. */
    public int spacing() {
        return spacing;
    }

    /** Whether the present tick ends with a sample. */
    public boolean isDue() {
        return (ticks + 1) % spacing == 0;
    }

    public boolean wantsControl() {
        return !keepsDying;
    }

    /** Notes the particle numbers of a sample. */
    public void observe(int[] particles) {
        double sum = 0;
        double squares = 0;
        for (int each : particles) {
            sum += each;
            squares += (double) each * each;
        }
        means += sum;
        variances += squares - sum * sum / particles.length;
    }

    /** Var(n)/⟨n⟩ is a lower bound on the time in which n changes. */
    public void endTick(boolean controlled) {
        counters.add(Channel.LANE_SAMPLING, COPY_TIME, copies);
        if (!controlled) {
            counters.add(Channel.LANE_SAMPLING, UNCONTROLLED, 1);
        }
        if (Long.bitCount(++ticks) == 1 && ticks >= 2 * LONGEST_SPACING) {
            double relaxationTime = variances / means;
            keepsDying = pool.deaths() >= 16
                    && (double) pool.age()
                            < SHORTEST_CONTROLLED_LIFE * Math.max(1, relaxationTime) * (double) pool.deaths();
            int wanted = keepsDying ? (int) Math.min(LONGEST_SPACING, relaxationTime / 2) : 1;
            spacing = Integer.highestOneBit(Math.max(1, wanted));
            means = 0;
            variances = 0;
        }
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        ticks = state.of(ticks);
        spacing = state.of(spacing);
        keepsDying = state.of(keepsDying);
        means = state.of(means);
        variances = state.of(variances);
    }
}
