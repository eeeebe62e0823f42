package plateau.actors;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.api.Outcome;
import plateau.actors.api.StateException;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** Builds the {@link Outcome} of a run, with its message. */
final class Outcomes {
    private static final int FAILURES_NAMED = 3;

    private Outcomes() {}

    /** The outcome of a run that closed in good order. */
    static Outcome ofResults(LatestResults results, boolean saved) {
        if (results.flagged(Flag.PARTIAL).stream()
                .anyMatch(entry -> !entry.result().flags().contains(Flag.FAILED))) {
            return new Outcome.Stopped(saved);
        }
        // A search fails only through one of its points.
        List<SweepResult.Entry> failed = results.flagged(Flag.FAILED).stream()
                .filter(entry -> !Measures.declaration(entry.point()).isSearch())
                .toList();
        if (failed.isEmpty()) {
            return new Outcome.Complete();
        }
        String names = failed.stream()
                .limit(FAILURES_NAMED)
                .map(entry -> entry.point().id())
                .collect(Collectors.joining(", ", "", failed.size() > FAILURES_NAMED ? ", ..." : ""));
        return new Outcome.Failed(failed.size() + (failed.size() == 1 ? " point" : " points") + " kept failing ("
                + names + "); all others are complete. The log has the cause, and a resume tries again.");
    }

    /** The outcome of a run that a fault cut short. */
    static Outcome ofFault(Throwable thrown) {
        LoggerFactory.getLogger(Outcomes.class).warn("The run cannot go on", thrown);
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof StateException) {
                return new Outcome.Failed(String.valueOf(cause.getMessage()));
            }
            if (cause instanceof OutOfMemoryError) {
                return new Outcome.Failed(
                        "Java ran out of memory. Resume with fewer threads, or give Java a larger heap.");
            }
        }
        Throwable cause = thrown instanceof CompletionException ? thrown.getCause() : thrown;
        return new Outcome.Failed(
                "The run cannot go on: " + cause + ". The log has the details; the folder can be resumed.");
    }
}
