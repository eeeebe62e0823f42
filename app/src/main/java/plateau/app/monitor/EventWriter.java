package plateau.app.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plateau.actors.api.RunEvent;
import plateau.actors.store.Disk;
import plateau.app.folder.DiskFault;
import plateau.app.folder.ResultsFolder;

/** Sends each event to events.jsonl, to the log and, if it is news, to the console. */
final class EventWriter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventWriter.class);

    private final ResultsFolder folder;
    private final ProgressDisplay display;
    private final EventFile file;
    private final Set<String> causesTold = new HashSet<>();

    EventWriter(ResultsFolder folder, ProgressDisplay display) throws IOException {
        this.folder = folder;
        this.display = display;
        this.file = new EventFile(folder, EventFile.LIMIT_BYTES);
        Optional<Path> torn = file.setAsideTornLine();
        if (torn.isPresent()) {
            announce(Events.damage(new RunEvent.Damaged("The last line of " + folder.events() + " was cut.", torn)));
        }
    }

    void announce(Event event) {
        attempt("events.jsonl", () -> file.append(event.toJson(Json.now())));
        switch (event.kind().weight()) {
            case ROUTINE, RECORD -> LOG.info(event.message());
            case NEWS -> {
                LOG.info(event.message());
                display.say(event.message());
            }
            case TROUBLE -> {
                LOG.warn(event.message());
                display.say(event.message());
            }
        }
    }

    /** Writes something that the simulation can do without. Each cause of failure is said once. */
    void attempt(String what, Disk.Action writing) {
        try {
            writing.run();
        } catch (IOException | RuntimeException e) {
            couldNotWrite(what, e);
        }
    }

    void couldNotWrite(String what, Exception cause) {
        if (cause instanceof IOException fault) {
            warnOnce(what, DiskFault.sentence(folder.root(), fault));
        } else {
            LOG.error("Could not write {}.", what, cause);
            warnOnce(what, "This is a defect of Plateau; please report it with the log. The simulation goes on.");
        }
    }

    private void warnOnce(String what, String cause) {
        if (causesTold.add(cause)) {
            announce(new Event(Event.Kind.WARNING, "Could not write " + what + ". " + cause));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
