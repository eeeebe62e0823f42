package plateau.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.api.StateException;
import plateau.actors.cluster.ClusterNode;
import plateau.actors.journal.Journal;
import plateau.actors.journal.JournalDamage;
import plateau.actors.store.StateFolder;
import plateau.actors.supervisor.RunContext;
import plateau.actors.system.ActorSystems;
import plateau.actors.system.StopRequest;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;

/** One run, from the audit of the journal to its close. Damage that only the replay shows costs a second start. */
final class Session {
    private final Campaign campaign;
    private final RunSettings settings;
    private final boolean simulate;
    private final Consumer<RunEvent> events;
    private final StopRequest stop;
    private final StateFolder folder;
    private volatile LatestResults results;

    /** A session that does not simulate ends as soon as it has read what is stored. */
    Session(Campaign campaign, RunSettings settings, boolean simulate, Consumer<RunEvent> events, StopRequest stop) {
        this.campaign = campaign;
        this.settings = settings;
        this.simulate = simulate;
        this.events = events;
        this.stop = stop;
        this.folder = new StateFolder(settings.state().toAbsolutePath());
        this.results = new LatestResults(campaign);
    }

    CampaignResult result() {
        return results.result();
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
            return Outcomes.ofFault(new StateException(folder.root(), e));
        } catch (RuntimeException | Error e) {
            return Outcomes.ofFault(e);
        }
    }

    private Config defaults() {
        return settings.listen().isPresent()
                ? ClusterNode.coordinator(settings.listen().get())
                : ActorSystems.local();
    }

    private Outcome attempt(Journal journal, Config config, boolean journalSetAside) throws IOException {
        RunContext run = RunContext.of(campaign, simulate, folder, settings.networks(), events, journalSetAside);
        results = run.results();
        return new CampaignSystem(run, settings, config, events, stop).run(journal);
    }
}
