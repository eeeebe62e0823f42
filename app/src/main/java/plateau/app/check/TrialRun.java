package plateau.app.check;

import java.util.ArrayList;
import java.util.List;
import plateau.app.monitor.CpuTime;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.replica.Replica;

/**
 * What a short run of a real replica shows about the cost of a point.
 *
 * @param correction the steps that it took, over those that its measure had guessed
 */
record TrialRun(Job job, double secondsPerStep, double correction) {
    private static final long STEPS_PER_SLICE = 1 << 17;
    private static final int MANY_RUNS = 200;
    private static final int FEWEST_SLICES = 4;

    /** The totals after a slice. */
    private record Mark(double seconds, double steps, double ticks) {}

    static TrialRun run(Job job, Graphs graphs, double seconds) {
        Replica replica = Replica.start(job.point(), 0, job.budget().replicas(), graphs);
        List<Mark> marks = new ArrayList<>(List.of(new Mark(clock(), 0, 0)));
        double steps = 0;
        while (marks.size() <= FEWEST_SLICES || clock() - marks.get(0).seconds() < seconds) {
            steps += (double) replica.advance(Long.MAX_VALUE, STEPS_PER_SLICE);
            marks.add(new Mark(clock(), steps, replica.position()));
        }
        return new TrialRun(job, secondsPerStep(marks), correction(job, marks));
    }

    private static double clock() {
        return 1e-9 * (double) CpuTime.ofThread();
    }

    /** From the last slices, when the compiler has done its work. */
    private static double secondsPerStep(List<Mark> marks) {
        Mark from = marks.get(marks.size() * 2 / 3);
        Mark to = marks.get(marks.size() - 1);
        return (to.seconds() - from.seconds()) / (to.steps() - from.steps());
    }

    /** The start of a replica is untypical, so it is left out unless that leaves too few runs. */
    private static double correction(Job job, List<Mark> marks) {
        Point point = job.point();
        boolean runs = Measures.declaration(point).countsRuns();

        Mark half = marks.get(marks.size() / 2);
        Mark to = marks.get(marks.size() - 1);
        Mark from = runs && to.ticks() - half.ticks() < MANY_RUNS ? marks.get(0) : half;
        double steps = to.steps() - from.steps();
        if (to.ticks() == from.ticks()) {
            return Math.max(1, steps / guessed(job, from.ticks(), from.ticks() + 1));
        }
        return steps / guessed(job, from.ticks(), to.ticks() + 0.5);
    }

    private static double guessed(Job job, double fromTick, double toTick) {
        return Math.max(1, job.measurement().steps(toTick) - job.measurement().steps(fromTick));
    }

    /** The CPU time of one replica of a job. Another kernel shares at most the speed of a step. */
    double replicaSeconds(Job other) {
        return other.guessedSteps() * secondsPerStep * (job.sharesKernel(other) ? correction : 1);
    }
}
