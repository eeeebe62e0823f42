package plateau.app.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import plateau.actors.api.Endpoint;
import plateau.actors.api.WorkerSettings;
import plateau.app.error.Refusal;
import plateau.app.log.LogFile;
import plateau.app.text.Durations;

/** The options that {@code run} and {@code resume} share. */
final class RunOptions {
    @Option(
            names = "--logs",
            paramLabel = "DIR",
            description = "The folder of the log file. Default: logs, in the checkout or else the working folder.")
    private @Nullable Path logs;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replicas to run at once; 0 leaves all work to workers. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(
            names = "--max-time",
            paramLabel = "TIME",
            description = "Save and stop with exit code 3 after this long, such as 30m, 1h30m or 1-12:00:00.")
    private @Nullable String maxTime;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, relative to campaign, such as sweeps.ring.time=1e6. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "Let workers join at this address.")
    private @Nullable String listen;

    @Option(
            names = "--keys",
            paramLabel = "DIR",
            description = "Credentials from 'plateau keys'; --listen needs them on any address but loopback.")
    private @Nullable Path keys;

    /** The options, each found sound. */
    record Checked(
            Path logs, int threads, Optional<Duration> maxTime, List<String> overrides, Optional<Endpoint> listen) {}

    Checked check() {
        return new Checked(
                Objects.requireNonNullElseGet(logs, LogFile::defaultFolder),
                checkedThreads(),
                Optional.ofNullable(maxTime).map(text -> Durations.ofOption("--max-time", text)),
                List.copyOf(overrides),
                endpoint());
    }

    private int checkedThreads() {
        int wanted = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        requireThreads(wanted, 0);
        if (wanted == 0 && listen == null) {
            throw Refusal.badInput("With --threads 0 only workers would compute, and none could join."
                    + " Add --listen HOST:PORT, or give at least one thread.");
        }
        return wanted;
    }

    private Optional<Endpoint> endpoint() {
        if (listen == null && keys != null) {
            throw Refusal.badInput("--keys has no use without workers. Add --listen HOST:PORT, or leave it out.");
        }
        return Optional.ofNullable(listen).map(address -> endpoint("--listen", address, keys));
    }

    static Endpoint endpoint(String option, String address, @Nullable Path keys) {
        try {
            return Endpoint.parse(address, Optional.ofNullable(keys));
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(option + ": " + e.getMessage());
        }
    }

    static void requireThreads(int threads, int least) {
        if (threads < least || threads > WorkerSettings.MOST_THREADS) {
            throw Refusal.badInput("--threads " + threads + " is out of range. Give 1 to " + WorkerSettings.MOST_THREADS
                    + ", or leave it out for one thread a core.");
        }
    }
}
