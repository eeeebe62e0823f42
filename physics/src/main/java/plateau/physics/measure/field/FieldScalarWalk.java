package plateau.physics.measure.field;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/** One copy in a field, in exact time. A tick is a unit of time, which ends with a sample. */
final class FieldScalarWalk implements Walk, Fieldwise {
    private final FiniteProcess process;
    private final RunStart start;
    private final Counters counters;

    private boolean started;

    FieldScalarWalk(FiniteProcess process, RunStart start, Counters counters) {
        this.process = process;
        this.start = start;
        this.counters = counters;
    }

    @Override
    public boolean advance(Effort effort) {
        if (!started) {
            start.apply(process);
            process.startExactClock();
            started = true;
        }
        if (!process.evolve(1, Integer.MAX_VALUE, effort)) {
            return false;
        }
        counters.add(Channel.PARTICLE_NUMBERS, process.count(), 1);
        process.rewindClock(1);
        return true;
    }

    @Override
    public Occupancy occupancy() {
        return Occupancy.of(process, 0);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        started = state.of(started);
        state.parts(process);
    }
}
