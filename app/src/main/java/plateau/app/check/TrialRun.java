package plateau.app.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import plateau.app.monitor.CpuTime;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.replica.Replica;

/**
 * What a short run of a real replica shows about the cost of a point.
 *
 * @param correction the steps of a whole replica, over those that its measure had guessed
 * @param timed whether it ran for long enough to be timed; a tiny replica ends before Java has compiled its kernel
 * @param typical whether the stretch that it saw tells the cost of the whole replica
 */
record TrialRun(Job job, double secondsPerStep, double correction, boolean timed, boolean typical) {
    private static final long STEPS_PER_SLICE = 1 << 17;
    private static final int FEWEST_SLICES = 8;

    /** With fewer runs than this in each quarter of a trial, the next may cost anything. */
    private static final int FEWEST_RUNS = 5;

    /** A trial waits for the end of a warm-up for at most so many times its own length. */
    private static final double MOST_WAITING = 3;

    /** A trial waits this long for replicas to end. */
    private static final double LONGEST_SECONDS = 2;

    private static final double TOLERANCE = 2;

    /** The totals after a slice. */
    private record Mark(double seconds, double steps, double ticks) {}

    static TrialRun run(Job job, Graphs graphs, double seconds) {
        Job first = job.draw(0);
        boolean fewRuns =
                Measures.declaration(job.point()).countsRuns() && first.budget().ticks() < 4 * FEWEST_RUNS;
        TrialRun trial = fewRuns ? ofWholeReplicas(job, graphs, seconds) : ofOneReplica(first, graphs, seconds);
        return new TrialRun(job, trial.secondsPerStep, trial.correction, trial.timed, trial.typical);
    }

    /** A replica of a few runs says little about the next. So this takes several, and is typical if none outweighs the others. */
    private static TrialRun ofWholeReplicas(Job job, Graphs graphs, double seconds) {
        double begun = clock();
        int replicas = job.budget().replicas();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        Mark compiled = new Mark(begun, 0, 0);
        double all = 0;
        while (steps.getCount() < replicas
                && (!isEven(steps) || clock() - begun < seconds)
                && clock() - begun < LONGEST_SECONDS) {
            int index = (int) steps.getCount();
            Job one = job.draw(index);
            Replica replica = Replica.start(one.point(), index, replicas, one.equals(job) ? graphs : graphs.unshared());
            while (!replica.reached(one.budget().ticks()) && clock() - begun < LONGEST_SECONDS) {
                all += (double) replica.advance(one.budget().ticks(), STEPS_PER_SLICE);
                compiled = clock() - begun < seconds / 3 ? new Mark(clock(), all, 0) : compiled;
            }
            if (replica.reached(one.budget().ticks())) {
                steps.accept(all - steps.getSum());
            }
        }
        boolean timed = clock() - begun >= seconds / 2;
        double secondsPerStep = timed
                ? (clock() - compiled.seconds()) / Math.max(1, all - compiled.steps())
                : (clock() - begun) / Math.max(1, all);
        double correction = all
                / (double) Math.max(1, steps.getCount())
                / Math.max(1, job.draw(0).guessedSteps());
        boolean typical = steps.getCount() == replicas || (isEven(steps) && all - steps.getSum() <= steps.getSum());
        return new TrialRun(job, secondsPerStep, correction, timed, typical);
    }

    private static boolean isEven(DoubleSummaryStatistics steps) {
        return steps.getCount() > 1 && steps.getMax() <= TOLERANCE / (TOLERANCE + 1) * steps.getSum();
    }

    private static TrialRun ofOneReplica(Job job, Graphs graphs, double seconds) {
        Replica replica = Replica.start(job.point(), 0, job.budget().replicas(), graphs);
        long target = job.budget().ticks();
        List<Mark> marks = new ArrayList<>(List.of(new Mark(clock(), 0, 0)));
        double begun = marks.get(0).seconds();
        double steps = 0;
        while (!replica.reached(target)
                && (marks.size() <= FEWEST_SLICES || clock() - marks.get(0).seconds() < seconds)) {
            steps += (double) replica.advance(target, STEPS_PER_SLICE);
            // A warm-up that extends itself stays in its last tick, and tells nothing of the ticks after it.
            if (isInLastWarmupTick(job, replica) && clock() - begun < MOST_WAITING * seconds) {
                marks.clear();
            }
            marks.add(new Mark(clock(), steps, replica.position()));
        }
        Mark last = quarter(marks, 4);
        Mark compiled = marks.get((marks.size() - 1) * 2 / 3);
        double secondsPerStep = (last.seconds() - compiled.seconds()) / Math.max(1, last.steps() - compiled.steps());
        boolean timed = last.seconds() - begun >= seconds / 2;
        if (replica.reached(target)) {
            return new TrialRun(job, secondsPerStep, steps / Math.max(1, job.guessedSteps()), timed, true);
        }
        // Runs are all alike, but the start of a long run is untypical.
        boolean runs = Measures.declaration(job.point()).countsRuns();
        double correction = isInLastWarmupTick(job, replica) ? 1 : correction(job, quarter(marks, runs ? 0 : 2), last);
        double rest = correction * guessed(job, last.ticks(), job.ticks());
        boolean typical = runs ? runsAreAlike(job, marks) : hasSettled(job, marks);
        return new TrialRun(job, secondsPerStep, (steps + rest) / Math.max(1, job.guessedSteps()), timed, typical);
    }

    private static boolean isInLastWarmupTick(Job job, Replica replica) {
        return replica.position() == (double) (job.measurement().warmupTicks() - 1);
    }

    private static double clock() {
        return 1e-9 * (double) CpuTime.ofThread();
    }

    private static Mark quarter(List<Mark> marks, int quarters) {
        return marks.get((marks.size() - 1) * quarters / 4);
    }

    /** The steps between two marks, over those that the measure had guessed. */
    private static double correction(Job job, Mark from, Mark to) {
        double steps = to.steps() - from.steps();
        if (to.ticks() == from.ticks()) {
            return Math.max(1, steps / guessed(job, from.ticks(), from.ticks() + 1));
        }
        return steps / guessed(job, from.ticks(), to.ticks() + 0.5);
    }

    /** Near a threshold a few long runs take most of the time, and the quarters of a trial then differ. */
    private static boolean runsAreAlike(Job job, List<Mark> marks) {
        double whole = correction(job, quarter(marks, 0), quarter(marks, 4));
        return IntStream.range(0, 4).allMatch(index -> {
            Mark from = quarter(marks, index);
            Mark to = quarter(marks, index + 1);
            return to.ticks() - from.ticks() >= FEWEST_RUNS
                    && Math.abs(Math.log(correction(job, from, to) / whole)) < Math.log(TOLERANCE);
        });
    }

    /** Whether the cost of a tick would stay within the tolerance, if it went on drifting as a power of the time. */
    private static boolean hasSettled(Job job, List<Mark> marks) {
        Mark early = quarter(marks, 1);
        Mark half = quarter(marks, 2);
        Mark last = quarter(marks, 4);
        if (half.ticks() - early.ticks() < 2 || last.ticks() - half.ticks() < 2) {
            return false;
        }
        double drift = Math.abs(Math.log(correction(job, half, last) / correction(job, early, half)));
        return drift * Math.log(job.ticks() / last.ticks()) / Math.log(last.ticks() / half.ticks())
                < Math.log(TOLERANCE);
    }

    private static double guessed(Job job, double fromTick, double toTick) {
        return Math.max(1, job.measurement().steps(toTick) - job.measurement().steps(fromTick));
    }

    /** Whether both trials would give a job between them the same cost, within the tolerance. */
    boolean agreesWith(TrialRun other) {
        return other.typical && Math.abs(Math.log(correction / other.correction)) < Math.log(TOLERANCE);
    }
}
