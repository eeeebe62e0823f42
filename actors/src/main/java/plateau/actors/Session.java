package plateau.actors;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import plateau.actors.aggregator.Scoreboard;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.api.StateException;
import plateau.actors.cluster.Door;
import plateau.actors.cluster.Node;
import plateau.actors.journal.Journal;
import plateau.actors.journal.JournalDamage;
import plateau.actors.store.StateFolder;
import plateau.actors.store.Surroundings;
import plateau.actors.supervisor.CampaignSupervisor;
import plateau.actors.supervisor.Commission;
import plateau.actors.system.ActorSystems;
import plateau.actors.system.Networks;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** One run from outside the actors: it audits the journal, starts the system, waits for the end and closes all. */
final class Session {
    /** After a stop, the actors have this long to save. What they have not saved by then is as after a crash. */
    private static final Duration TIME_TO_SAVE = Duration.ofMillis(3600);

    private static final Duration TIME_TO_CLOSE = Duration.ofMillis(4100);
    private static final Duration TERMINATION = Duration.ofSeconds(10);
    private static final int FAILURES_NAMED = 3;

    private final Campaign campaign;
    private final RunSettings settings;
    private final boolean simulate;
    private final Consumer<RunEvent> events;
    private final StopRequest stop;
    private final StateFolder folder;
    private volatile Scoreboard scoreboard;

    /** A session that does not simulate ends as soon as it has read what is stored. */
    Session(Campaign campaign, RunSettings settings, boolean simulate, Consumer<RunEvent> events, StopRequest stop) {
        this.campaign = campaign;
        this.settings = settings;
        this.simulate = simulate;
        this.events = events;
        this.stop = stop;
        this.folder = new StateFolder(settings.state().toAbsolutePath());
        this.scoreboard = new Scoreboard(campaign);
    }

    CampaignResult result() {
        return scoreboard.result();
    }

    /** Blocks until the run is over. */
    Outcome run() {
        try {
            CompletableFuture<Config> defaults = CompletableFuture.supplyAsync(this::defaults);
            Journal journal = new Journal(folder);
            Optional<RunEvent.Damaged> damage = journal.prepare();
            damage.ifPresent(events);
            Config config = ConfigFactory.parseMap(journal.settings()).withFallback(defaults.join());
            try {
                return attempt(journal, config, damage.isPresent());
            } catch (JournalDamage found) {
                events.accept(journal.setAside(String.valueOf(found.getMessage())));
                return attempt(journal, config, true);
            }
        } catch (IOException e) {
            return failure(new StateException(folder.root(), e));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return failure(e);
        }
    }

    private Config defaults() {
        return settings.listen().map(endpoint -> Node.coordinator(endpoint)).orElseGet(ActorSystems::local);
    }

    private Outcome attempt(Journal journal, Config config, boolean journalSetAside) throws IOException {
        Commission commission = commission(journalSetAside);
        Behavior<CampaignSupervisor.Command> supervisor = CampaignSupervisor.guarded(commission);
        ActorSystem<CampaignSupervisor.Command> system = settings.listen()
                .map(endpoint -> Node.start(supervisor, config, endpoint))
                .orElseGet(() -> ActorSystems.start(supervisor, config));
        system.getWhenTerminated()
                .thenRun(() -> commission
                        .surroundings()
                        .abort(new IllegalStateException(
                                "the actors met a fatal error, most likely a lack of memory")));
        Outcome outcome;
        boolean terminated;
        try {
            outcome = conduct(system, commission, journal);
        } catch (CompletionException e) {
            throw e.getCause() instanceof JournalDamage damage ? damage : e;
        } finally {
            terminated = terminate(system);
        }
        if (terminated) {
            journal.close();
        }
        return outcome;
    }

    private Commission commission(boolean journalSetAside) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Consumer<RunEvent> untilClosed = event -> {
            if (!closed.isDone()) {
                events.accept(event);
            }
        };
        Surroundings surroundings =
                new Surroundings(folder, untilClosed, closed::completeExceptionally, journalSetAside);
        Networks networks = digest -> Files.newInputStream(settings.networks().apply(digest));
        scoreboard = new Scoreboard(campaign);
        return new Commission(
                campaign, simulate, surroundings, scoreboard, networks.graphs(), new CompletableFuture<>(), closed);
    }

    private Outcome conduct(ActorSystem<CampaignSupervisor.Command> system, Commission commission, Journal journal) {
        Waiting.forAny(commission.opened(), commission.closed(), stop.after(Duration.ZERO));
        if (!commission.opened().isDone() || !simulate) {
            return new Outcome.Stopped(true);
        }
        Optional<Door> door =
                settings.listen().map(any -> new Door(system, commission.surroundings(), settings.networks()));
        RunEvent.Progress found = commission.opened().join();
        int points = campaign.sweeps().stream()
                .mapToInt(sweep -> sweep.points().size())
                .sum();
        events.accept(new RunEvent.Started(
                points, found.finishedPoints(), found.progress(), journal.engine(), door.map(each -> each.address())));
        system.tell(new CampaignSupervisor.Begin(settings.threads()));
        Waiting.forAny(commission.closed(), stop.after(Duration.ZERO));
        system.tell(new CampaignSupervisor.Stop());
        Waiting.forAny(commission.closed(), stop.after(TIME_TO_SAVE));
        Outcome outcome =
                commission.closed().isDone() ? verdict(commission.closed().join()) : new Outcome.Stopped(false);
        door.ifPresent(each -> Waiting.forAny(each.close(outcome), stop.after(TIME_TO_SAVE)));
        return outcome;
    }

    private Outcome verdict(boolean saved) {
        List<SweepResult.Entry> failed = scoreboard.flagged(Flag.FAILED);
        if (scoreboard.flagged(Flag.PARTIAL).stream()
                .anyMatch(entry -> !entry.result().flags().contains(Flag.FAILED))) {
            return new Outcome.Stopped(saved);
        }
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

    /** Tells whether the system has ended. A walker inside a long step can keep it from that. */
    private boolean terminate(ActorSystem<?> system) {
        system.terminate();
        CompletableFuture<?> terminated = system.getWhenTerminated().toCompletableFuture();
        Waiting.forAny(terminated, Waiting.after(TERMINATION), stop.after(TIME_TO_CLOSE));
        return terminated.isDone();
    }

    private static Outcome failure(Throwable thrown) {
        LoggerFactory.getLogger(Session.class).warn("The run cannot go on", thrown);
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
