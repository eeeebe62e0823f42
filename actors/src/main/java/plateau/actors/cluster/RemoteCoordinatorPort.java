package plateau.actors.cluster;

import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import plateau.actors.store.Content;
import plateau.actors.system.Networks;
import plateau.actors.walker.CoordinatorPort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.WorkDone;

/** How a worker's walkers reach the coordinator. Everything is streamed, so a worker needs no disk. */
final class RemoteCoordinatorPort implements CoordinatorPort, Networks {
    private final ChunkChannel channel;
    private final Duration rest;
    private final Consumer<WorkerSupervisor.Command> supervisor;
    private final Map<Long, Wire.TurnProgress> turns = new ConcurrentHashMap<>();
    private final CompletableFuture<Boolean> woken = new CompletableFuture<>();

    RemoteCoordinatorPort(ChunkChannel channel, Duration rest, Consumer<WorkerSupervisor.Command> supervisor) {
        this.channel = channel;
        this.rest = rest;
        this.supervisor = supervisor;
    }

    /** Empty if the lease is no longer this worker's. */
    Optional<Lease> lease(long id) {
        return channel.download(new Wire.Item(Wire.Kind.LEASE, id, "")).map(in -> {
            try {
                return WorkCodecs.LEASE.read(new DataInputStream(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    List<Wire.TurnProgress> turns() {
        return List.copyOf(turns.values());
    }

    /** Cancels the pause after each turn, now and later. */
    void wake() {
        woken.complete(true);
    }

    @Override
    public InputStream open(String digest) throws IOException {
        return channel.download(new Wire.Item(Wire.Kind.NETWORK, 0, digest))
                .orElseThrow(() -> new FileNotFoundException("the coordinator does not have it"));
    }

    @Override
    public Optional<InputStream> checkpoint(Lease lease, int replica) {
        return channel.download(checkpointOf(lease, replica));
    }

    @Override
    public void stage(Lease lease, int replica, Content checkpoint) {
        channel.upload(checkpointOf(lease, replica), checkpoint);
    }

    @Override
    public void progress(Lease lease, WorkDone work) {
        turns.put(lease.id(), new Wire.TurnProgress(lease.id(), work));
    }

    /** The worker leaves without a report, so that its lease goes to others and nothing counts against the point. */
    @Override
    public boolean withdraws(Lease lease, String trouble) {
        supervisor.accept(new WorkerSupervisor.Unusable("The worker cannot run " + lease.key() + ": " + trouble + "."));
        return true;
    }

    @Override
    public void report(LeaseReport report) {
        if (!rest.isZero()) {
            woken.copy()
                    .completeOnTimeout(false, rest.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        }
        channel.upload(
                new Wire.Item(Wire.Kind.REPORT, report.lease(), ""),
                out -> out.write(WorkCodecs.REPORT.encode(report)));
        turns.remove(report.lease());
        supervisor.accept(new WorkerSupervisor.Delivered(report.lease()));
    }

    private static Wire.Item checkpointOf(Lease lease, int replica) {
        return new Wire.Item(Wire.Kind.CHECKPOINT, lease.id(), String.valueOf(replica));
    }
}
