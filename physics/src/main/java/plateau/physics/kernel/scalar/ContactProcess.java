package plateau.physics.kernel.scalar;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.random.RandomStream;

/**
 * One copy of the contact process, as a chain of attempts. An attempt that changes nothing, such as a birth onto an
 * occupied site, only costs time.
 */
public abstract class ContactProcess implements Fieldwise {
    protected final RandomStream random;

    /** The time of the next attempt; once the process is dead, that of its death. */
    double nextAttempt;

    protected ContactProcess(RandomStream random) {
        this.random = random;
    }

    /** The number of particles. */
    public abstract int count();

    /** The attempts per unit of time in the present state. */
    protected abstract double rate();

    protected abstract void attempt();

    /** Starts the clock of {@link #evolve}, for a process that is alive. */
    public final void startExactClock(double time) {
        nextAttempt = time + random.exponential() / rate();
    }

    /**
     * Runs with exponential waiting times, so the state at any time has the true law.
     *
     * @return true at the given time, on death, or on reaching {@code limit} particles; false if it paused before
     */
    public final boolean evolve(double time, int limit, Effort effort) {
        long steps = 0;
        while (nextAttempt <= time && count() > 0 && count() < limit) {
            if (steps >= effort.left()) {
                effort.spend(steps);
                return false;
            }
            attempt();
            steps++;
            if (count() > 0) {
                startExactClock(nextAttempt);
            }
        }
        effort.spend(steps);
        return true;
    }

    /** When a dead process died. */
    public final double timeOfDeath() {
        return nextAttempt;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        nextAttempt = state.of(nextAttempt);
    }
}
