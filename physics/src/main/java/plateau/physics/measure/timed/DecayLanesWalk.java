package plateau.physics.measure.timed;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/**
 * Runs a batch of copies through all the times, with a Poisson number of steps between two of them, which makes the
 * times exact. A tick then tallies one copy.
 */
final class DecayLanesWalk implements Walk, Fieldwise {
    private static final long UNDRAWN = -1;

    /** On a long way to the next time, it looks this often whether any copy is left. */
    private static final double LONGEST_LEG = 16;

    private final int sites;
    private final Lanes lanes;
    private final LanesStart start;
    private final LaneBatches batches;
    private final TimeSeries series;
    private final RandomStream random;
    private final Counters counters;

    /** The particles of each copy at the times that the batch has passed. */
    private final int[][] particles;

    private int passed;
    private boolean finished;
    private double endOfLeg;
    private long stepsLeft = UNDRAWN;

    DecayLanesWalk(
            FiniteSetting setting,
            Lanes lanes,
            LaneBatches.Widths widths,
            TimeSeries series,
            RandomStream random,
            Counters counters) {
        this.lanes = lanes;
        this.series = series;
        this.random = random;
        this.counters = counters;
        batches = new LaneBatches(widths);
        sites = setting.sites();
        start = new LanesStart(lanes, setting.sites(), setting.initialParticles());
        particles = new int[series.length()][Math.max(Long.SIZE, widths.widest())];
    }

    @Override
    public boolean advance(Effort effort) {
        if (!start.fill(batches.width(), effort)) {
            return false;
        }
        while (!finished) {
            if (!runLeg(effort)) {
                return false;
            }
        }
        int lane = batches.lane();
        for (int index = 0; index < passed && particles[index][lane] > 0; index++) {
            TimeSeries.tally(counters, index, particles[index][lane]);
        }
        effort.spend(passed);
        if (batches.next()) {
            lanes.makeRoomFor(batches.width());
            start.forget();
            passed = 0;
            finished = false;
            endOfLeg = 0;
        }
        return true;
    }

    private boolean runLeg(Effort effort) {
        if (effort.isSpent()) {
            return false;
        }
        if (stepsLeft == UNDRAWN) {
            double from = endOfLeg;
            endOfLeg = Math.min(series.time(passed), from + LONGEST_LEG);
            stepsLeft = random.poisson(lanes.stepRate() * (endOfLeg - from));
        }
        int granted = effort.take(stepsLeft);
        lanes.step(granted);
        stepsLeft -= granted;
        if (stepsLeft > 0) {
            return false;
        }
        stepsLeft = UNDRAWN;
        if (endOfLeg == series.time(passed)) {
            lanes.count(particles[passed++]);
        }
        finished = passed == series.length() || lanes.isEmpty();
        effort.spend(sites);
        return true;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        finished = state.of(finished);
        endOfLeg = state.of(endOfLeg);
        stepsLeft = state.of(stepsLeft);
        passed = state.count(passed, series.length());
        for (int index = 0; index < passed; index++) {
            state.array(particles[index], particles[index].length);
        }
        state.parts(batches);
        if (state.isRestoring()) {
            lanes.makeRoomFor(batches.width());
        }
        state.parts(start, lanes);
    }
}
