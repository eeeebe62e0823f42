package plateau.physics.kernel.scalar;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.random.RandomStream;

/**
 * One copy of the contact process, as a chain of attempts. An attempt that changes nothing, such as a birth onto an
 * occupied site, only costs time.
 */
public abstract class ContactProcess implements Fieldwise {
    protected final RandomStream random;

    /** The time of the next attempt; once the process is dead, that of its death. */
    double nextAttempt;

    private final Rates rates;

    /** The time from which the present λ holds, and that at which it changes. */
    private double stageStart;

    private double stageEnd = Double.POSITIVE_INFINITY;

    protected ContactProcess(Rates rates, RandomStream random) {
        this.rates = rates;
        this.random = random;
    }

    /** The number of particles. */
    public abstract int count();

    /** Whether anything can still happen. */
    public final boolean isAlive() {
        return count() > 0 || !rates.isAbsorbing();
    }

    /** Goes on from the present state at other constant rates. */
    protected abstract void use(Rates others);

    /** The attempts per unit of time in the present state. */
    protected abstract double rate();

    protected abstract void attempt();

    /** Starts the clock of {@link #evolve} at 0, for a process that is alive. */
    public final void startExactClock() {
        enterStage(0);
        drawNextAttempt(0);
    }

    private void enterStage(double start) {
        if (!rates.changes().isEmpty()) {
            stageStart = start;
            stageEnd = rates.nextChange(start);
            use(rates.from(start));
        }
    }

    private void drawNextAttempt(double time) {
        nextAttempt = time + random.exponential() / rate();
    }

    /**
     * Runs with exponential waiting times, so the state at any time has the true law.
     *
     * @return true at the given time, on death, or on reaching {@code limit} particles; false if it paused before
     */
    public final boolean evolve(double time, int limit, Effort effort) {
        while (stageEnd <= time && isAlive() && count() < limit) {
            if (!evolveWithinStage(stageEnd, limit, effort)) {
                return false;
            }
            if (isAlive()) {
                // A waiting time has no memory, so it may be drawn afresh at the new rates.
                enterStage(stageEnd);
                drawNextAttempt(stageStart);
            }
        }
        return evolveWithinStage(time, limit, effort);
    }

    private boolean evolveWithinStage(double time, int limit, Effort effort) {
        long steps = 0;
        while (nextAttempt <= time && isAlive() && count() < limit) {
            if (steps >= effort.left()) {
                effort.spend(steps);
                return false;
            }
            attempt();
            steps++;
            if (isAlive()) {
                drawNextAttempt(nextAttempt);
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
        if (!rates.changes().isEmpty()) {
            stageStart = state.of(stageStart);
            if (state.isRestoring()) {
                enterStage(stageStart);
            }
        }
    }
}
