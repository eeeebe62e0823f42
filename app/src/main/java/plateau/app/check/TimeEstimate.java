package plateau.app.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Point;

/**
 * Estimates the time of each point from the trial run of the point most like it. Trial runs go first where the most time is in
 * doubt, until their own time is spent.
 */
final class TimeEstimate {
    private static final double SECONDS_FOR_TRIALS = 2;

    /** The first trial run of a kernel also waits for the compiler. */
    private static final double FIRST_TRIAL_SECONDS = 0.5;

    private static final double TRIAL_SECONDS = 0.15;

    /** Trial runs stop when no job has more time than this in doubt. */
    private static final double NEGLIGIBLE_SECONDS = 0.5;

    private static final double GUESSED_SECONDS_PER_STEP = 2e-8;
    private static final long LARGEST_TRIAL_WALKER = 400L << 20;
    private static final long LARGEST_DRAWN_GRAPH = 16L << 20;

    // What a run costs besides its kernels.
    private static final double START_SECONDS = 2;
    private static final double SECONDS_PER_REPLICA = 0.002;

    /** To set a replica up, and to store its last checkpoint. */
    private static final double SECONDS_PER_SITE = 1e-7;

    private final List<Job> jobs;
    private final List<TrialRun> trials = new ArrayList<>();

    private TimeEstimate(List<Job> jobs) {
        this.jobs = jobs;
    }

    static TimeEstimate of(List<Job> jobs, Graphs graphs) {
        TimeEstimate estimate = new TimeEstimate(jobs);
        List<Job> candidates = new ArrayList<>(jobs);
        long start = System.nanoTime();
        while (!candidates.isEmpty() && (double) (System.nanoTime() - start) < 1e9 * SECONDS_FOR_TRIALS) {
            Job next = candidates.stream()
                    .max(Comparator.comparingDouble(estimate::doubt))
                    .orElseThrow();
            if (estimate.doubt(next) < NEGLIGIBLE_SECONDS) {
                break;
            }
            candidates.remove(next);
            affordable(next).ifPresent(job -> estimate.run(job, graphs));
        }
        return estimate;
    }

    double cpuSeconds(Job job) {
        return job.budget().replicas() * replicaSeconds(job);
    }

    double cpuSeconds() {
        return jobs.stream().mapToDouble(this::cpuSeconds).sum();
    }

    /** A replica runs on one thread, so the longest bounds the whole. */
    double wallSeconds(int threads) {
        double longest = jobs.stream().mapToDouble(this::replicaSeconds).max().orElse(0);
        return START_SECONDS + Math.max(longest, cpuSeconds() / threads);
    }

    private double replicaSeconds(Job job) {
        return SECONDS_PER_REPLICA
                + SECONDS_PER_SITE * (double) job.point().graph().sites().orElse(0)
                + nearest(job)
                        .map(trial -> trial.replicaSeconds(job))
                        .orElseGet(() -> job.guessedSteps() * GUESSED_SECONDS_PER_STEP);
    }

    private Optional<TrialRun> nearest(Job job) {
        return trials.stream().min(Comparator.comparingDouble(trial -> job.distanceTo(trial.job())));
    }

    private double doubt(Job job) {
        double distance = nearest(job).map(trial -> job.distanceTo(trial.job())).orElse(Double.MAX_VALUE);
        return cpuSeconds(job) * Math.min(distance, 10);
    }

    private void run(Job job, Graphs graphs) {
        boolean compiled = trials.stream().anyMatch(trial -> trial.job().sharesKernel(job));
        trials.add(TrialRun.run(job, graphs, compiled ? TRIAL_SECONDS : FIRST_TRIAL_SECONDS));
    }

    /** A point that is slow to set up is replaced by a smaller one, still too large for the processor's caches. */
    private static Optional<Job> affordable(Job job) {
        Point point = job.point();
        boolean slowToDraw = point.graph().isRandom() && point.graph().memory() > LARGEST_DRAWN_GRAPH;
        if (!slowToDraw && job.measurement().memory() <= LARGEST_TRIAL_WALKER) {
            return Optional.of(job);
        }
        try {
            return point.graph().smaller().map(point::on).flatMap(standIn -> affordable(Job.of(standIn, job.budget())));
        } catch (InvalidPointException tooSmall) {
            return Optional.empty();
        }
    }
}
