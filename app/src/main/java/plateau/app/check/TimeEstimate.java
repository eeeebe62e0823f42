package plateau.app.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.app.monitor.CpuTime;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;
import plateau.physics.replica.Ledger;

/**
 * Estimates the time of each point from the trial run of the point most like it. A measure's own guess can be wrong by
 * any factor, so an estimate that no trial run supports only guides the trials, and is never shown.
 */
final class TimeEstimate {
    private static final double SECONDS_FOR_TRIALS = 5;
    private static final int MOST_TRIALS = 40;

    /** The first trial run of a kernel also waits for the compiler. */
    private static final double FIRST_TRIAL_SECONDS = 0.5;

    private static final double TRIAL_SECONDS = 0.15;

    /** A trial run that saw no typical stretch is made again, for longer. */
    private static final double SECOND_TRIAL_SECONDS = 1.5;

    private static final double SECONDS_WITH_SECOND_TRIALS = 8;

    /** Up to this distance a trial run speaks for another point too. */
    private static final double NEAR = 0.1;

    /** Between two trial runs that are further apart, a threshold could hide. */
    private static final double FAR = 4;

    private static final double GUESSED_SECONDS_PER_STEP = 2e-8;
    private static final long LARGEST_TRIAL_WALKER = 400L << 20;
    private static final long LARGEST_DRAWN_GRAPH = 16L << 20;

    // What a run costs besides its kernels, as bench/estimates.sh measures it.
    private static final double START_SECONDS = 2;
    private static final double SECONDS_PER_REPLICA = 0.002;

    /** To set a replica up, and to store its last checkpoint. */
    private static final double SECONDS_PER_SITE = 1e-7;

    /** To analyse a point, and to write its files. */
    private static final double SECONDS_PER_POINT = 0.01;

    private static final double SECONDS_PER_TALLY_BYTE = 1e-7;

    /** For the theory's density of a network, and once for each graph for its thresholds. */
    private static final double SECONDS_PER_EDGE = 1e-6;

    private static final double SECONDS_PER_EDGE_OF_GRAPH = 1e-5;
    private static final double MOST_EDGES_OF_THEORY = 2e6;
    private static final double EDGES_OF_ALL_DRAWS = 3e5;

    private final List<Job> jobs;
    private final List<TrialRun> trials = new ArrayList<>();
    private final IdentityHashMap<Job, Nearest> nearest = new IdentityHashMap<>();

    private record Nearest(TrialRun trial, double distance) {}

    private TimeEstimate(List<Job> jobs) {
        this.jobs = jobs;
    }

    static TimeEstimate of(List<Job> jobs, Graphs graphs) {
        TimeEstimate estimate = new TimeEstimate(jobs);
        List<Job> candidates = new ArrayList<>(jobs);
        long start = CpuTime.ofThread();
        while (!candidates.isEmpty()
                && estimate.trials.size() < MOST_TRIALS
                && (double) (CpuTime.ofThread() - start) < 1e9 * SECONDS_FOR_TRIALS) {
            double mean =
                    jobs.stream().mapToDouble(estimate::cpuSeconds).average().orElseThrow();
            Job next = Collections.max(candidates, Comparator.comparingDouble(job -> estimate.doubt(job, mean)));
            if (estimate.distance(next) <= NEAR) {
                break;
            }
            candidates.removeIf(job -> job.point().equals(next.point()));
            affordable(next).ifPresent(job -> estimate.run(job, graphs));
        }
        for (TrialRun trial : List.copyOf(estimate.trials)) {
            if (!trial.typical() && (double) (CpuTime.ofThread() - start) < 1e9 * SECONDS_WITH_SECOND_TRIALS) {
                estimate.trials.remove(trial);
                estimate.add(TrialRun.run(trial.job(), graphs, SECOND_TRIAL_SECONDS));
            }
        }
        return estimate;
    }

    /** An estimate is sure if a typical trial run is near the job, or if the job lies between two that agree. */
    boolean isGuess(Job job) {
        Nearest first = nearest.get(job);
        if (first == null || !first.trial().typical()) {
            return true;
        }
        return first.distance() > NEAR
                && trials.stream().filter(first.trial()::agreesWith).noneMatch(second -> {
                    double apart = first.trial().job().distanceTo(second.job());
                    return apart <= FAR && job.distanceTo(second.job()) < apart;
                });
    }

    double cpuSeconds(Job job) {
        return job.budget().replicas() * replicaSeconds(job) + analysisSeconds(job);
    }

    private static double analysisSeconds(Job job) {
        long bins = Ledger.mostBins(job.budget().replicas(), job.budget().ticks());
        return SECONDS_PER_POINT
                + SECONDS_PER_TALLY_BYTE * (double) (bins * job.measurement().tallyBytes())
                + SECONDS_PER_EDGE * edgesOfTheory(job);
    }

    private static double edgesOfTheory(Job job) {
        GraphSpec graph = job.point().graph();
        double edges = job.point().theory() == TheoryKind.NETWORK ? (double) graph.edges() : 0;
        return edges > MOST_EDGES_OF_THEORY ? 0 : Math.max(edges, Math.min(edges * graph.draws(), EDGES_OF_ALL_DRAWS));
    }

    double cpuSeconds(List<Job> some) {
        double thresholds = SECONDS_PER_EDGE_OF_GRAPH
                * some.stream()
                        .collect(Collectors.toMap(job -> job.point().graph(), TimeEstimate::edgesOfTheory, Math::max))
                        .values()
                        .stream()
                        .reduce(0.0, Double::sum);
        return thresholds + some.stream().mapToDouble(this::cpuSeconds).sum();
    }

    /** A replica runs on one thread, so the longest bounds the whole. */
    double wallSeconds(List<Job> some, int threads) {
        double longest = some.stream().mapToDouble(this::replicaSeconds).max().orElse(0);
        return START_SECONDS + Math.max(longest, cpuSeconds(some) / threads);
    }

    private double replicaSeconds(Job job) {
        return SECONDS_PER_REPLICA
                + SECONDS_PER_SITE * (double) job.point().graph().sites().orElse(0)
                + kernelSeconds(job);
    }

    /** Another kernel shares at most the speed of a step. */
    private double kernelSeconds(Job job) {
        Nearest near = nearest.get(job);
        if (near == null) {
            return job.guessedSteps() * GUESSED_SECONDS_PER_STEP;
        }
        TrialRun trial = near.trial();
        TrialRun timed = trial.timed()
                ? trial
                : trials.stream()
                        .filter(other -> other.timed() && other.job().sharesKernel(job))
                        .findFirst()
                        .orElse(trial);
        return job.guessedSteps()
                * (timed.timed() ? timed.secondsPerStep() : Math.min(timed.secondsPerStep(), GUESSED_SECONDS_PER_STEP))
                * (trial.job().sharesKernel(job) ? trial.correction() : 1);
    }

    private double distance(Job job) {
        return Optional.ofNullable(nearest.get(job)).map(Nearest::distance).orElse(Double.MAX_VALUE);
    }

    /** The mean keeps a job from being overlooked because its measure takes it for cheap. */
    private double doubt(Job job, double meanSeconds) {
        return distance(job) <= NEAR ? 0 : (cpuSeconds(job) + meanSeconds) * Math.min(distance(job), 10);
    }

    private void run(Job job, Graphs graphs) {
        boolean compiled =
                trials.stream().anyMatch(trial -> trial.timed() && trial.job().sharesKernel(job));
        add(TrialRun.run(job, graphs, compiled ? TRIAL_SECONDS : FIRST_TRIAL_SECONDS));
    }

    private void add(TrialRun trial) {
        trials.add(trial);
        for (Job other : jobs) {
            double distance = other.distanceTo(trial.job());
            if (distance <= distance(other)) {
                nearest.put(other, new Nearest(trial, distance));
            }
        }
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
