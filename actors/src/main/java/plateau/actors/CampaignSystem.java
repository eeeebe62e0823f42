package plateau.actors;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.cluster.ClusterListener;
import plateau.actors.cluster.ClusterNode;
import plateau.actors.journal.Journal;
import plateau.actors.journal.JournalDamage;
import plateau.actors.supervisor.CampaignSupervisor;
import plateau.actors.supervisor.RunContext;
import plateau.actors.system.ActorSystems;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;
import plateau.physics.plan.KernelVersion;
import plateau.physics.plan.Point;

/** Starts the actor system of a run, waits for it and ends it. After a stop, every wait has a deadline. */
final class CampaignSystem {
    /** What the actors have not saved this long after a stop is left as a crash would leave it. */
    private static final Duration TIME_TO_SAVE = Duration.ofMillis(3600);

    private static final Duration TIME_TO_CLOSE = Duration.ofMillis(4100);
    private static final Duration TERMINATION = Duration.ofSeconds(10);

    /** A fatal error can leave an actor that never ends. */
    private static final Duration TERMINATION_AFTER_FAULT = Duration.ofSeconds(2);

    private final RunContext run;
    private final RunSettings settings;
    private final StopRequest stop;
    private final ActorSystem<CampaignSupervisor.Command> system;

    CampaignSystem(RunContext run, RunSettings settings, Config config, StopRequest stop) {
        this.run = run;
        this.settings = settings;
        this.stop = stop;
        Behavior<CampaignSupervisor.Command> supervisor = CampaignSupervisor.guarded(run);
        this.system = settings.listen().isPresent()
                ? ClusterNode.start(supervisor, config, settings.listen().get(), run.environment()::abort)
                : ActorSystems.start(supervisor, config, run.environment()::abort);
    }

    /**
     * Blocks until the system has ended.
     *
     * @throws JournalDamage if the replay found any
     */
    Outcome run(Journal journal) throws IOException {
        Throwable untimelyEnd = new IllegalStateException("the actors ended unexpectedly");
        system.getWhenTerminated().thenRun(() -> run.environment().abort(untimelyEnd));
        Outcome outcome;
        boolean terminated;
        try {
            Waiting.forAny(run.opened(), run.closed(), stop.after(Duration.ZERO));
            boolean begin = run.opened().isDone() && run.simulate();
            outcome = begin ? simulate(journal.engine()) : new Outcome.Stopped(true);
        } catch (CompletionException e) {
            throw e.getCause() instanceof JournalDamage damage ? damage : e;
        } finally {
            terminated = terminate();
        }
        if (terminated) {
            journal.close();
        }
        return outcome;
    }

    private Outcome simulate(String engine) {
        if (settings.listen().isEmpty()) {
            return work(engine, Optional.empty());
        }
        ClusterListener listener = new ClusterListener(system, run.environment(), settings.networks());
        Outcome outcome = work(engine, Optional.of(listener.address()));
        Waiting.forAny(listener.close(outcome), stop.after(TIME_TO_SAVE));
        return outcome;
    }

    private Outcome work(String engine, Optional<String> address) {
        RunEvent.Progress found = run.opened().join();
        List<Point> points = run.results().result().campaign().points();
        List<String> kernels = points.stream()
                .flatMap(point -> point.pinnedKernel().map(KernelVersion::toString).stream())
                .distinct()
                .sorted()
                .toList();
        run.environment()
                .announce(new RunEvent.Started(
                        found.points(), found.finishedPoints(), found.progress(), engine, kernels, address));
        system.tell(new CampaignSupervisor.Begin(settings.threads()));
        CompletableFuture<?> closed = run.closed();
        Waiting.forAny(closed, stop.after(Duration.ZERO));
        system.tell(new CampaignSupervisor.Stop());
        Waiting.forAny(closed, stop.after(TIME_TO_SAVE));
        boolean saved = run.saved().getNow(false);
        if (!closed.isDone()) {
            run.environment()
                    .announce(new RunEvent.Warning(
                            "There was no time to analyse the latest work. 'plateau report' does that."));
            return new Outcome.Stopped(saved);
        }
        closed.join();
        return Outcomes.ofResults(run.results(), saved);
    }

    /** Tells whether the system has ended. A walker inside a long step can keep it from that. */
    private boolean terminate() {
        boolean faulty =
                run.closed().handle((done, fault) -> fault instanceof Error).getNow(false);
        system.terminate();
        CompletableFuture<?> terminated = system.getWhenTerminated().toCompletableFuture();
        Waiting.forAny(
                terminated, Waiting.after(faulty ? TERMINATION_AFTER_FAULT : TERMINATION), stop.after(TIME_TO_CLOSE));
        return terminated.isDone();
    }
}
