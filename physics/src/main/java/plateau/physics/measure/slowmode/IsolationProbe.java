package plateau.physics.measure.slowmode;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.MarkedProcess;

/**
 * Looks for parts of a network that stay active without reaching each other. Each trial runs a {@link MarkedProcess} until
 * its two starts agree. While marked and unmarked particles live on without a contact, they are such parts.
 */
final class IsolationProbe implements Fieldwise {
    /** A shorter time without a contact is common on any graph. */
    private static final int LONGEST_CHANCE_GAP = 10;

    /** Parts that are more edges apart than this are taken never to reach each other. */
    private static final int FARTHEST_REACH = 12;

    private static final int MOST_TRIALS = 32;

    /** One trial tells the time for which parts stay apart only to within a factor of several. */
    private static final int FEWEST_SLOW_TRIALS = 5;

    /** No trial begins after so much work, in particles times time. */
    private static final long MOST_WORK = 1 << 17;

    private final MarkedProcess process;
    private Isolation found = Isolation.NONE;
    private boolean running;
    private boolean remote;
    private long gap;
    private long contacts;
    private long work;

    IsolationProbe(MarkedProcess process) {
        this.process = process;
    }

    Isolation found() {
        return found;
    }

    /** Whether the trials have had their share of the work. The last one may still be running. */
    boolean hasWorkedEnough() {
        return work >= MOST_WORK || (found.trials() >= MOST_TRIALS && !running);
    }

    /** Runs a trial for one unit of time, unless all have ended. Returns false if it paused before the end. */
    boolean advance(Effort effort) {
        if (!running) {
            if (hasWorkedEnough() && (found.trials() >= FEWEST_SLOW_TRIALS || found.time() == 0)) {
                return true;
            }
            process.start();
            effort.spend(process.unmarked());
            found = found.plus(new Isolation(1, 0, 0, 0));
            running = true;
            gap = 0;
            contacts = 0;
        }
        if (!process.advance(effort)) {
            return false;
        }
        work += 1L + process.marked() + process.unmarked();
        observe();
        return true;
    }

    private void observe() {
        gap = process.contacts() > contacts ? 0 : gap + 1;
        contacts = process.contacts();
        if (process.unmarked() == 0) {
            running = false;
        } else if (process.marked() == 0) {
            process.markOne();
            gap = 0;
        } else if (gap > LONGEST_CHANCE_GAP) {
            if (Long.bitCount(gap - LONGEST_CHANCE_GAP) == 1) {
                remote = !process.kindsAreWithin(FARTHEST_REACH);
            }
            int smallerPart = Math.min(process.marked(), process.unmarked());
            found = found.plus(new Isolation(0, 1, remote ? 0 : smallerPart, remote ? smallerPart : 0));
        }
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        found = found.transferred(state);
        running = state.of(running);
        remote = state.of(remote);
        gap = state.of(gap);
        contacts = state.of(contacts);
        work = state.of(work);
        if (running) {
            state.parts(process);
        }
    }
}
