package plateau.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.Campaigns;
import plateau.actors.Watched;
import plateau.actors.WorkerRun;
import plateau.actors.api.Endpoint;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.api.WorkerSettings;
import plateau.actors.system.StopRequest;
import plateau.physics.graph.Network;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Edges;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Rate;

/** A coordinator and its would-be workers in this process, over TLS on loopback. */
class AdmissionTest {
    private static final Duration LONG = Duration.ofSeconds(Watched.PATIENCE_SECONDS);
    private static final Duration SHORT = Duration.ofSeconds(3);

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void onlyAWorkerOfTheSameVersionWithTheKeysGetsWork() throws Exception {
        Path keys = Keys.create(folder.resolve("keys")).getParent();
        Path others = Keys.create(folder.resolve("others")).getParent();
        Network ring = Network.fromPairs(4, new int[] {0, 1, 1, 2, 2, 3, 3, 0}, 4);
        try (OutputStream out = Files.newOutputStream(folder.resolve(ring.digest()))) {
            ring.write(out);
        }
        Campaign campaign =
                Campaigns.of(Campaigns.sweep("ring", Edges.of(ring, Rate.PER_SITE), Budget.of(5, 100), 2, 3));
        Optional<Endpoint> listen = Optional.of(Endpoint.parse("127.0.0.1:0", Optional.of(keys)));
        Watched run = new Watched(campaign, new RunSettings(folder.resolve("state"), 0, folder::resolve, listen));
        try {
            String address = run.first(RunEvent.Started.class).listening().orElseThrow();
            assertRefused(outcome(worker(address, Optional.of(others), LONG)), "other keys");

            // These two raise no objection of their own, so it is the coordinator that keeps them out.
            List<WorkerRun> shutOut = List.of(
                    worker(address, Optional.empty(), SHORT),
                    worker(address, Optional.of(trusting(others, keys)), SHORT));
            WorkerSettings older = settings(address, Optional.of(keys), LONG);
            assertRefused(new ReconnectLoop(older, "0.0.1", message -> {}, new StopRequest()).run(), "0.0.1");
            assertThat(run.first(RunEvent.WorkerRefused.class).reason()).contains("0.0.1", Wire.VERSION);
            shutOut.forEach(worker -> assertRefused(outcome(worker), "same --keys"));
            assertThat(run.events(RunEvent.WorkerJoined.class)).isEmpty();

            assertThat(outcome(worker(address, Optional.of(keys), LONG))).isEqualTo(new Outcome.Complete());
            assertThat(run.outcome()).isEqualTo(new Outcome.Complete());
            assertThat(run.results()).isEqualTo(Campaigns.expected(campaign, new Graphs(digest -> ring)));
        } finally {
            run.stop();
        }
    }

    @Test
    void expiredCredentialsAreRefusedOnBothSides() throws Exception {
        Optional<Path> keys =
                Optional.of(Keys.create(folder.resolve("keys"), "-11y").getParent());
        Optional<Endpoint> listen = Optional.of(Endpoint.parse("127.0.0.1:0", keys));

        assertRefused(
                new Watched(Campaigns.small(1, 1), new RunSettings(folder.resolve("state"), 0, folder::resolve, listen))
                        .outcome(),
                "expired on");
        assertRefused(outcome(worker("127.0.0.1:0", keys, SHORT)), "expired on");
    }

    /** Adds the certificate of some keys to other keys, whose holder then accepts that coordinator. */
    private static Path trusting(Path own, Path trusted) throws IOException, GeneralSecurityException {
        char[] password = Keys.PASSWORD.toCharArray();
        KeyStore store = KeyStore.getInstance(own.resolve(Endpoint.KEY_FILE).toFile(), password);
        KeyStore theirs =
                KeyStore.getInstance(trusted.resolve(Endpoint.KEY_FILE).toFile(), password);
        store.setCertificateEntry("coordinator", theirs.getCertificate("plateau"));
        try (OutputStream out = Files.newOutputStream(own.resolve(Endpoint.KEY_FILE))) {
            store.store(out, password);
        }
        return own;
    }

    private static WorkerSettings settings(String address, Optional<Path> keys, Duration patience) {
        return new WorkerSettings(Endpoint.parse(address, keys), Optional.empty(), 2, patience, Duration.ZERO);
    }

    private static WorkerRun worker(String address, Optional<Path> keys, Duration patience) {
        return new WorkerRun(settings(address, keys, patience), message -> {});
    }

    private static Outcome outcome(WorkerRun worker) {
        return worker.outcome()
                .orTimeout(Watched.PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static void assertRefused(Outcome outcome, String phrase) {
        assertThat(outcome)
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.cause()).contains(phrase));
    }
}
