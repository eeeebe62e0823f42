package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Folders;
import plateau.app.testing.LoopbackCluster;
import plateau.app.testing.PlateauProcess;
import plateau.app.testing.Relay;

/** Small heaps, slow and broken links, and failed look-ups, all on loopback. Too slow for every build. */
class ClusterTroubleLongCheck {
    private static final String BIND_PORT = "-Dakka.remote.artery.bind.port=";
    private static final String SHORT_SILENCE = "-Dplateau.cluster.silence=6s";

    @TempDir
    Path work;

    @Test
    void aWorkerShortOfHeapLeavesAndCostsNoPoint() throws IOException {
        Path file = lattice(3000, "lambda = [2, 3], time = 1");
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());

            cluster.with("-Xmx56m").worker().awaitExit().expect(1, "too small");
            // This heap passes the guard, but none of its parts can hold the largest array.
            cluster.with("-Xmx120m", "-Xms120m", "-Xmn90m", "-XX:SurvivorRatio=1")
                    .worker()
                    .awaitExit()
                    .expect(1, "out of memory");
            cluster.with("-Xmx512m").worker().awaitExit().expect(0);

            coordinator.awaitExit().expect(0);
            assertThat(cluster.count("walker-restarted")).isZero();
        }
    }

    /** A chunk takes over four seconds, which is more than twice the first wait for its answer. */
    @Test
    void aSlowLinkCarriesLittleMoreThanTheCheckpoint() throws IOException {
        Path file = lattice(500, "lambda = 3, time = 1");
        int hidden = Relay.freePort();
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator =
                    cluster.with(BIND_PORT + hidden).coordinator("run", file, "--out", cluster.folder());
            try (Relay link = new Relay(port(cluster.address()), hidden, 30_000, Optional.empty())) {
                cluster.with().worker().awaitExit().expect(0);
                coordinator.awaitExit().expect(0);

                long stored = Folders.events(cluster.folder(), "checkpoint").stream()
                        .mapToLong(event -> ((Number) event.get("bytes")).longValue())
                        .sum();
                assertThat(link.carried()).isBetween(stored, stored + 3 * (128 << 10));
                assertThat(cluster.count("worker-joined")).isEqualTo(1);
            }
        }
    }

    /** Without TLS a connection begins with its sender's address, by which each relay bars the other worker. */
    @Test
    @SuppressWarnings("try")
    void aBrokenLinkBetweenTwoWorkersExpelsNeither() throws IOException {
        Path folder = work.resolve("results");
        String address = "127.0.0.1:" + Relay.freePort();
        int[] ports = {Relay.freePort(), Relay.freePort(), Relay.freePort(), Relay.freePort()};
        try (PlateauProcess coordinator = PlateauProcess.startWith(
                        List.of(SHORT_SILENCE),
                        work,
                        "run",
                        lattice(8, "lambda = 3, time = 1e12"),
                        "--out",
                        folder,
                        "--listen",
                        address,
                        "--threads",
                        0,
                        "--max-time",
                        "50s");
                Relay toFirst = new Relay(ports[0], ports[1], 1 << 30, Optional.of(inHandshake(ports[2])));
                Relay toSecond = new Relay(ports[2], ports[3], 1 << 30, Optional.of(inHandshake(ports[0])));
                PlateauProcess first = hiddenWorker(address, ports[0], ports[1]);
                PlateauProcess second = hiddenWorker(address, ports[2], ports[3])) {
            coordinator.awaitExit().expect(3);

            assertThat(List.of(toFirst.cut(), toSecond.cut())).doesNotContain(0L);
            assertThat(Folders.events(folder, "worker-joined")).hasSize(2);
            assertThat(coordinator.err()).doesNotContain("stopped answering");
        }
    }

    /** Java reads names from the test's own file, and asks no name server. */
    @Test
    void aWorkerWaitsForANameThatComesAndGoes() throws IOException {
        Path hosts = Files.writeString(work.resolve("hosts"), "");
        List<String> ownNames = List.of(
                "-Djdk.net.hosts.file=" + hosts, "-Dsun.net.inetaddr.ttl=0", "-Dsun.net.inetaddr.negative.ttl=0");
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            String address = "head.test:" + port(cluster.address());
            try (PlateauProcess typo = PlateauProcess.startWith(
                    ownNames, work, "worker", "--join", address, "--keys", cluster.keys(), "--give-up-after", "1s")) {
                typo.awaitExit().expect(2, "'head.test' is unknown");
            }
            try (PlateauProcess worker = PlateauProcess.startWith(
                    ownNames, work, "worker", "--join", address, "--keys", cluster.keys(), "--threads", 1)) {
                worker.awaitMessage("is unknown just now");
                Files.writeString(hosts, "127.0.0.1 head.test\n");
                Path file = lattice(8, "lambda = 3, time = 1e12");
                PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());
                cluster.awaitJoins(worker, 1);
                Files.writeString(hosts, "");
                coordinator.signal("TERM");
                coordinator.awaitExit().expect(3);
                worker.await(
                        "it missed the name again", () -> worker.err().split("is unknown just now", -1).length > 2);
                Files.writeString(hosts, "127.0.0.1 head.test\n");
                cluster.coordinator("resume", cluster.folder());

                cluster.awaitJoins(worker, 2);
            }
        }
    }

    private PlateauProcess hiddenWorker(String coordinator, int known, int hidden) {
        return PlateauProcess.startWith(
                List.of(SHORT_SILENCE, BIND_PORT + hidden),
                work,
                "worker",
                "--join",
                coordinator,
                "--bind",
                "127.0.0.1:" + known,
                "--threads",
                1,
                "--rest",
                "2s");
    }

    /** A loopback address as protobuf writes it: the host, the next field's tag, and the port in groups of seven bits. */
    private static String inHandshake(int port) {
        return "127.0.0.1 " + (char) ((port & 127) | 128) + (char) (((port >> 7) & 127) | 128) + (char) (port >> 14);
    }

    private static int port(String address) {
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    private Path lattice(int size, String keys) throws IOException {
        return Files.writeString(work.resolve("lattice.conf"), """
                campaign.sweeps.lattice {
                  kernel = scalar, replicas = 1, warmup = 0, graph { kind = hypercubic, dimension = 2, size = %d }, %s
                }
                """.formatted(size, keys));
    }
}
