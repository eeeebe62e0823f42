package plateau.physics.measure.timed;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.LineLanes;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;

/**
 * Spreading on the line in lanes. A batch of copies runs through all the times, with a Poisson number of steps in each leg, which
 * makes the times exact. A tick then tallies one copy. The first batches are too narrow to pay, and their runs are made one by one.
 */
final class SpreadingLanesWalk implements Walk, Fieldwise {
    private static final long UNDRAWN = -1;
    private static final int NEVER = Integer.MAX_VALUE;
    private static final LaneBatches.Widths WIDTHS = new LaneBatches.Widths(1, LineLanes.COPIES);

    private final Walk singleRuns;
    private final Rates rates;
    private final LineLanes lanes;
    private final LaneBatches batches = new LaneBatches(WIDTHS);
    private final TimeSeries series;
    private final int limit;
    private final RandomStream random;
    private final Counters counters;

    // For each of the times that the batch has passed, and for each copy.
    private final int[][] particles;
    private final double[][] squaredRadii;

    /** For each copy, the index of the first time by which it had reached the limit. */
    private final int[] overLimitFrom = new int[LineLanes.COPIES];

    private boolean seeded;
    private boolean finished;
    private int passed;
    private double endOfLeg;
    private long stepsLeft = UNDRAWN;

    SpreadingLanesWalk(
            Walk singleRuns, Rates rates, TimeSeries series, int limit, RandomStream random, Counters counters) {
        this.singleRuns = singleRuns;
        this.rates = rates;
        this.series = series;
        this.limit = limit;
        this.random = random;
        this.counters = counters;
        lanes = new LineLanes(rates, random);
        particles = new int[series.length()][LineLanes.COPIES];
        squaredRadii = new double[series.length()][LineLanes.COPIES];
    }

    /** A cluster that is as large as the limit seldom spans ten times as many sites. */
    static long memory(double lambda, TimeSeries series, int limit) {
        return LineLanes.memory(Math.min(lambda * series.end(), 10.0 * limit))
                + (long) (Integer.BYTES + Double.BYTES) * LineLanes.COPIES * series.length();
    }

    /** At the threshold, the window of a batch holds about t^(1/3) times as many sites as one run has particles. */
    private static boolean paysInLanes(long width, TimeSeries series) {
        return width == LineLanes.COPIES || (double) (width * width * width) >= Math.max(64, series.end());
    }

    static Dependence dependence(TimeSeries series, long runs) {
        int width = WIDTHS.at(runs - 1);
        return new Dependence.Batches(paysInLanes(width, series) ? width : 1);
    }

    @Override
    public boolean advance(Effort effort) {
        boolean complete = paysInLanes(batches.width(), series) ? advanceInLanes(effort) : singleRuns.advance(effort);
        if (complete && batches.next()) {
            seeded = false;
        }
        return complete;
    }

    private boolean advanceInLanes(Effort effort) {
        if (!seeded) {
            seed();
        }
        while (!finished) {
            if (effort.isSpent() || !runLeg(effort)) {
                return false;
            }
        }
        effort.spend(tally(batches.lane()));
        return true;
    }

    private void seed() {
        lanes.seed(batches.width());
        Arrays.fill(overLimitFrom, NEVER);
        seeded = true;
        finished = !lanes.fitWindow();
        passed = 0;
        endOfLeg = 0;
    }

    private boolean runLeg(Effort effort) {
        if (stepsLeft == UNDRAWN) {
            double from = endOfLeg;
            endOfLeg = Math.min(Math.min(series.time(passed), from + lanes.longestLeg()), rates.nextChange(from));
            lanes.use(rates.before(endOfLeg));
            stepsLeft = random.poisson(lanes.rate() * (endOfLeg - from));
        }
        int granted = effort.take(stepsLeft);
        lanes.step(granted);
        stepsLeft -= granted;
        if (stepsLeft > 0) {
            return false;
        }
        stepsLeft = UNDRAWN;
        if (lanes.width() >= limit) {
            giveUpLargeCopies();
        }
        if (endOfLeg == series.time(passed)) {
            lanes.count(particles[passed]);
            lanes.sumSquaredRadii(squaredRadii[passed++]);
            effort.spend(lanes.width());
        }
        finished = passed == series.length() || !lanes.fitWindow();
        return true;
    }

    private void giveUpLargeCopies() {
        int[] counts = new int[LineLanes.COPIES];
        lanes.count(counts);
        for (int copy = 0; copy < counts.length; copy++) {
            if (counts[copy] >= limit) {
                overLimitFrom[copy] = passed;
                lanes.empty(copy);
            }
        }
    }

    /** Returns the number of times at which the copy was alive. */
    private int tally(int copy) {
        int index = 0;
        for (; index < passed && particles[index][copy] > 0; index++) {
            TimeSeries.tally(counters, index, particles[index][copy]);
            counters.addReal(Channel.SQUARED_RADII, index, squaredRadii[index][copy]);
        }
        for (; index >= overLimitFrom[copy] && index < series.length(); index++) {
            TimedRunsWalk.tallyOverLimit(counters, index);
        }
        return index;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        seeded = state.of(seeded);
        finished = state.of(finished);
        endOfLeg = state.of(endOfLeg);
        stepsLeft = state.of(stepsLeft);
        passed = state.count(passed, series.length());
        for (int index = 0; index < passed; index++) {
            state.array(particles[index], LineLanes.COPIES);
            state.array(squaredRadii[index], LineLanes.COPIES);
        }
        state.array(overLimitFrom, LineLanes.COPIES);
        state.parts(batches, lanes, singleRuns);
        lanes.use(rates.before(endOfLeg));
    }
}
