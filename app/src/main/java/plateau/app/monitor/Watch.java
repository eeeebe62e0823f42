package plateau.app.monitor;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;

/** Prints a folder's events as they come, across stops, crashes and resumes, until its campaign has ended. */
final class Watch {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Set<String> ROUTINE = Arrays.stream(Event.Kind.values())
            .filter(kind -> kind.weight() == Event.Weight.ROUTINE)
            .map(Event.Kind::label)
            .collect(Collectors.toSet());

    private final ResultsFolder folder;
    private final boolean json;
    private final PrintWriter out;
    private final PrintWriter err;
    private boolean live;
    /** Whether a run has started since the status was last read. A short run shows only by its events. */
    private boolean sawRun = true;

    Watch(ResultsFolder folder, boolean json, PrintWriter out, PrintWriter err) {
        this.folder = folder;
        this.json = json;
        this.out = out;
        this.err = err;
    }

    ExitCode follow() throws IOException, InterruptedException {
        try (EventTail tail = new EventTail(folder.events())) {
            while (!out.checkError()) {
                boolean running = FolderLock.isHeld(folder);
                tail.poll(this::print);
                live = true;
                sawRun |= running;
                Optional<ExitCode> end = sawRun && !running ? afterRun(tail) : Optional.empty();
                if (end.isPresent()) {
                    return end.get();
                }
                requireFolder();
                Thread.sleep(POLL.toMillis());
            }
            return ExitCode.COMPLETE;
        }
    }

    private Optional<ExitCode> afterRun(EventTail tail) throws IOException {
        Optional<Status> status = Status.current(folder);
        tail.poll(this::print);
        sawRun = status.filter(last -> last.is(RunState.RUNNING)).isPresent();
        if (sawRun) {
            return Optional.empty();
        }
        if (status.filter(last -> last.is(RunState.COMPLETE)).isPresent()) {
            return Optional.of(ExitCode.COMPLETE);
        }
        if (status.filter(last -> last.is(RunState.FAILED)).isPresent()) {
            return Optional.of(ExitCode.FAILURE);
        }
        err.println("The campaign is not running"
                + status.map(last -> " (" + last.state() + ")").orElse("") + ". Waiting for " + folder.command("resume")
                + "; Ctrl-C leaves.");
        return Optional.empty();
    }

    private void requireFolder() {
        if (!Files.isDirectory(folder.root())) {
            throw Refusal.failure(folder + " was moved or deleted. Watch it under its new name.");
        }
    }

    /** Routine events of the past are left out, except in JSON. */
    private void print(String line) {
        sawRun = true;
        Map<String, Object> event = Json.object(line).orElse(Map.of());
        if (!(event.get("time") instanceof String time && event.get("event") instanceof String kind)) {
            err.println("Skipped a damaged line of " + folder.events() + ".");
        } else if (json) {
            out.println(line);
        } else if (live || !ROUTINE.contains(kind)) {
            out.println(time.replaceFirst("\\.[0-9]+", "") + "  " + event.getOrDefault("message", kind));
        }
    }
}
