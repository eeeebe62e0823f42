package plateau.physics.measure.timed;

import java.io.IOException;
import java.util.function.IntConsumer;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.ContactProcess;
import plateau.physics.measure.setup.SingleRuns;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/** Runs of one copy in exact time, each looked at at the given times until it dies. A tick is a run. */
final class TimedRunsWalk implements SingleRuns, Fieldwise {

    private static final int NOT_STARTED = -1;

    private final ContactProcess process;
    private final TimeSeries series;
    private final Protocol protocol;
    private final Counters counters;
    private int index = NOT_STARTED;

    /**
     * How runs begin and end.
     *
     * @param prepare sets the initial configuration
     * @param limit the population at which a run is given up
     * @param observe tallies more of a living run, given the index of the time
     * @param passed tallies what happened on the way to that time, also in a run that died on it
     */
    record Protocol(Runnable prepare, int limit, IntConsumer observe, IntConsumer passed) {
        Protocol(Runnable prepare, int limit, IntConsumer observe) {
            this(prepare, limit, observe, index -> {});
        }
    }

    TimedRunsWalk(ContactProcess process, TimeSeries series, Protocol protocol, Counters counters) {
        this.process = process;
        this.series = series;
        this.protocol = protocol;
        this.counters = counters;
    }

    @Override
    public boolean advance(Effort effort) {
        if (index == NOT_STARTED) {
            protocol.prepare().run();
            process.startExactClock();
            effort.spend(process.count());
            index = 0;
        }
        for (; index < series.length() && process.isAlive(); index++) {
            if (effort.isSpent() || !process.evolve(series.time(index), protocol.limit(), effort)) {
                return false;
            }
            protocol.passed().accept(index);
            if (process.count() >= protocol.limit()) {
                tallyOverLimit(counters, index);
            } else if (process.count() > 0) {
                TimeSeries.tally(counters, index, process.count());
                protocol.observe().accept(index);
            }
            effort.spend(1 + process.count() / 16);
        }
        index = NOT_STARTED;
        return true;
    }

    @Override
    public double lastDuration() {
        return process.isAlive() ? series.end() : process.timeOfDeath();
    }

    /** A run that was given up counts as a survivor. */
    static void tallyOverLimit(Counters counters, int index) {
        counters.add(Channel.SURVIVORS, index, 1);
        counters.add(Channel.OVER_LIMIT, index, 1);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        index = state.of(index);
        state.parts(process);
    }
}
