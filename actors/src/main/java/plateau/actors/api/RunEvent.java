package plateau.actors.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;

/** What a running campaign tells its listener. */
public sealed interface RunEvent {
    /**
     * The stored state has been read, and the walkers start.
     *
     * @param progress the share of the campaign's work that was found done, from 0 to 1
     * @param journal the journal's engine, for the record
     * @param kernels the kernel versions that the points run on, sorted
     * @param listening the address at which workers may join, with the real port where 0 was asked for
     */
    record Started(
            int points,
            int finishedPoints,
            double progress,
            String journal,
            List<String> kernels,
            Optional<String> listening)
            implements RunEvent {}

    /**
     * The whole campaign, about once a second.
     *
     * @param progress the share of the work that is done, from 0 to 1, with points weighted by their cost
     * @param points those that are planned so far; searches add to them
     * @param steps the elementary updates done since this run started, on all machines
     * @param workers the machines at work, this one first (as {@code local}) unless it has no threads
     */
    record Progress(
            double progress,
            int points,
            int finishedPoints,
            long steps,
            double stepsPerSecond,
            List<WorkerRate> workers)
            implements RunEvent {}

    /** One machine's share of the work, in steps a second. The status and the events show it under these names. */
    record WorkerRate(String name, int threads, double rate) {}

    /** A point's running estimates; for each point at most one every few seconds. */
    record PointProgress(Point point, double progress, PointResult result) implements RunEvent {}

    /** A point has finished in this run. */
    record PointFinished(Point point, PointResult result) implements RunEvent {}

    /** A walker threw, and starts again from its checkpoint after a pause. */
    record WalkerRestarted(Point point, int replica, int attempt, Duration pause, String cause) implements RunEvent {}

    /** A point kept failing and is given up until the next run. */
    record PointFailed(Point point, String cause) implements RunEvent {}

    /** A sweep's running extrapolations have changed. */
    record Extrapolated(String sweep, List<Extrapolation> extrapolations) implements RunEvent {}

    /**
     * A search has finished a round in this run.
     *
     * @param next the points of its next round; none if it has ended
     */
    record RoundFinished(SearchResult search, List<Point> next) implements RunEvent {}

    /** The checkpoints written since the last such event; at most one a checkpoint interval, and one at a stop. */
    record Checkpointed(int replicas, long bytes) implements RunEvent {}

    /**
     * Stored state was damaged or missing. What it held is rebuilt or recomputed.
     *
     * @param message a sentence that names the part and the fault
     * @param setAside where the damaged part is kept; empty if it was missing
     */
    record Damaged(String message, Optional<Path> setAside) implements RunEvent {}

    /** The theory threw for a point, whose result therefore has no theory beside it. */
    record TheoryFailed(Point point, String cause) implements RunEvent {}

    /** Something that the user should know, as a sentence. */
    record Warning(String message) implements RunEvent {}

    /** A remote worker has joined. */
    record WorkerJoined(String name, int threads) implements RunEvent {}

    /** A remote worker is gone, and its work is given to others. */
    record WorkerLeft(String name, String reason) implements RunEvent {}

    /** A remote worker was turned away. */
    record WorkerRefused(String name, String reason) implements RunEvent {}
}
