package plateau.physics.measure.snapshots;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.result.States;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/** A tick is all the runs up to the first that outlives a given time. It tallies the states of the one that lived longest. */
final class SnapshotWalk implements Walk, Fieldwise {
    private static final int NOT_STARTED = -1;

    private final FiniteProcess process;
    private final RunStart start;
    private final List<Double> times;
    private final int wordsPerTime;
    private final double toSurvive;
    private final Counters counters;

    // A bit for each place, for each time in turn.
    private int[] present;
    private int[] longest;

    private double longestLife = Double.NEGATIVE_INFINITY;
    private int deadRuns;
    private int index = NOT_STARTED;

    SnapshotWalk(
            FiniteProcess process,
            RunStart start,
            List<Double> times,
            int wordsPerTime,
            double toSurvive,
            Counters counters) {
        this.process = process;
        this.start = start;
        this.times = times;
        this.wordsPerTime = wordsPerTime;
        this.toSurvive = toSurvive;
        this.counters = counters;
        present = new int[wordsPerTime * times.size()];
        longest = new int[present.length];
    }

    @Override
    public boolean advance(Effort effort) {
        while (longestLife <= toSurvive && deadRuns < Snapshots.MOST_RUNS) {
            if (effort.isSpent() || !run(effort)) {
                return false;
            }
            double life = process.isAlive() ? Double.POSITIVE_INFINITY : process.timeOfDeath();
            deadRuns += life > toSurvive ? 0 : 1;
            if (life > longestLife) {
                int[] shorter = longest;
                longest = present;
                present = shorter;
                longestLife = life;
            }
            // The run that was dropped ended no later than this one.
            Arrays.fill(present, 0, index * wordsPerTime, 0);
            index = NOT_STARTED;
        }
        tally();
        return true;
    }

    /** False if it paused. */
    private boolean run(Effort effort) {
        if (index == NOT_STARTED) {
            start.apply(process);
            process.startExactClock();
            effort.spend(1 + process.count());
            index = 0;
        }
        for (; index < times.size() && process.isAlive(); index++) {
            if (effort.isSpent() || !process.evolve(times.get(index), Integer.MAX_VALUE, effort)) {
                return false;
            }
            for (int site : process.sites()) {
                int place = process.siteRates.drawn().place(site);
                present[index * wordsPerTime + place / States.WORD] |= 1 << (place % States.WORD);
            }
            effort.spend(1 + process.count() / 16);
        }
        return true;
    }

    private void tally() {
        for (int word = 0; word < longest.length; word++) {
            if (longest[word] != 0) {
                counters.add(Channel.STATES, word, Integer.toUnsignedLong(longest[word]));
            }
        }
        counters.add(Channel.DEAD_RUNS, 0, deadRuns);
        Arrays.fill(longest, 0);
        longestLife = Double.NEGATIVE_INFINITY;
        deadRuns = 0;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        index = state.of(index);
        deadRuns = state.of(deadRuns);
        longestLife = state.of(longestLife);
        state.array(present, Math.max(0, index) * wordsPerTime);
        state.array(longest, deadRuns > 0 ? longest.length : 0);
        state.parts(process);
    }
}
