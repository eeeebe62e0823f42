package plateau.physics.measure.lifetime;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.measure.setup.SingleRuns;

/** Runs of one copy until it dies, on the mean clock, which is exact for the mean lifetime. A tick is a run. */
final class LifetimeScalarWalk implements SingleRuns, Fieldwise {
    /** The clock is rewound after so much time, which keeps its small steps from rounding away. */
    private static final double LEG = 1024;

    private final FiniteProcess process;
    private final RunStart start;
    private final Lifetime.Outcomes outcomes;
    private boolean running;
    private double rewound;

    LifetimeScalarWalk(FiniteProcess process, RunStart start, Lifetime.Outcomes outcomes) {
        this.process = process;
        this.start = start;
        this.outcomes = outcomes;
    }

    @Override
    public boolean advance(Effort effort) {
        if (!running) {
            start.apply(process);
            process.startMeanClock(0);
            effort.spend(start.particles());
            running = true;
            rewound = 0;
        }
        while (process.drift(Math.min(LEG, outcomes.cap() - rewound), effort)) {
            if (process.count() == 0) {
                outcomes.ended(rewound + process.timeOfDeath());
            } else if (outcomes.cap() - rewound <= LEG) {
                outcomes.capped();
            } else {
                process.rewindClock(LEG);
                rewound += LEG;
                continue;
            }
            running = false;
            return true;
        }
        return false;
    }

    @Override
    public double lastDuration() {
        return process.isAlive() ? outcomes.cap() : rewound + process.timeOfDeath();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        running = state.of(running);
        rewound = state.of(rewound);
        state.parts(process);
    }
}
