package plateau.physics.measure.timed;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/**
 * Runs a batch of copies through all the times. A tick then tallies one copy.
 */
final class TimedLanesWalk implements Walk, Fieldwise {
    private static final long UNDRAWN = -1;

    /** On a long way to the next time, it looks this often whether any copy is left. */
    private static final double LONGEST_LEG = 16;

    private final int sites;
    private final StagedLanes staged;
    private final Lanes lanes;
    private final LanesStart start;
    private final LaneBatches batches;
    private final TimeSeries series;
    private final Optional<Radii> radii;
    private final Counters counters;

    /** The particles of each copy at the times that the batch has passed. */
    private final int[][] particles;

    // Where radii are wanted: the first site of each copy, and its sums at those times.
    private final int[] origins;
    private final double[][] squaredRadii;

    private int passed;
    private boolean finished;
    private double endOfLeg;
    private long stepsLeft = UNDRAWN;

    /** The batches may have begun with runs that were made elsewhere. */
    TimedLanesWalk(
            StagedLanes staged,
            RunStart first,
            LaneBatches batches,
            TimeSeries series,
            Optional<Radii> radii,
            Counters counters) {
        this.staged = staged;
        this.batches = batches;
        this.series = series;
        this.radii = radii;
        this.counters = counters;
        lanes = staged.lanes();
        lanes.makeRoomFor(batches.width());
        sites = staged.sites();
        start = new LanesStart(lanes, sites, first);
        int copies = Math.max(Long.SIZE, batches.widest());
        particles = new int[series.length()][copies];
        origins = new int[radii.isPresent() ? copies : 0];
        squaredRadii = new double[series.length()][origins.length];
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
        for (int index = 0; index < passed; index++) {
            if (particles[index][lane] > 0) {
                TimeSeries.tally(counters, index, particles[index][lane]);
                if (radii.isPresent()) {
                    counters.addReal(Channel.SQUARED_RADII, index, squaredRadii[index][lane]);
                }
            }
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
            if (from == 0 && radii.isPresent()) {
                lanes.forEachParticle((copy, site) -> origins[copy] = site);
            }
            endOfLeg = staged.endOfLeg(from, Math.min(series.time(passed), from + LONGEST_LEG));
            staged.enterLeg(endOfLeg);
            stepsLeft = staged.drawSteps(endOfLeg - from);
        }
        int granted = effort.take(stepsLeft);
        lanes.step(granted);
        stepsLeft -= granted;
        if (stepsLeft > 0) {
            return false;
        }
        stepsLeft = UNDRAWN;
        if (endOfLeg == series.time(passed)) {
            radii.ifPresent(this::sumSquaredRadii);
            lanes.count(particles[passed++]);
        }
        finished = passed == series.length() || staged.areDead();
        effort.spend(sites);
        return true;
    }

    private void sumSquaredRadii(Radii known) {
        double[] sums = squaredRadii[passed];
        Arrays.fill(sums, 0);
        lanes.forEachParticle((copy, site) -> sums[copy] += known.squared(site, origins[copy]));
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        finished = state.of(finished);
        endOfLeg = state.of(endOfLeg);
        stepsLeft = state.of(stepsLeft);
        passed = state.count(passed, series.length());
        for (int index = 0; index < passed; index++) {
            state.array(particles[index], particles[index].length);
            state.array(squaredRadii[index], origins.length);
        }
        state.array(origins, origins.length);
        state.parts(batches);
        if (state.isRestoring()) {
            staged.enterLeg(endOfLeg);
            lanes.makeRoomFor(batches.width());
        }
        state.parts(start, lanes);
    }
}
