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
import java.util.function.LongConsumer;
import plateau.actors.store.Content;
import plateau.actors.system.Networks;
import plateau.actors.walker.Desk;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Report;

/** The desk of a worker's walkers. Everything streams from and to the coordinator, so a worker needs no disk. */
final class RemoteDesk implements Desk, Networks {
    private final Line line;
    private final Duration rest;
    private final LongConsumer onReported;
    private final Map<Long, Wire.Pulse> pulses = new ConcurrentHashMap<>();
    private final CompletableFuture<Boolean> woken = new CompletableFuture<>();

    RemoteDesk(Line line, Duration rest, LongConsumer onReported) {
        this.line = line;
        this.rest = rest;
        this.onReported = onReported;
    }

    /** Empty if the lease is no longer this worker's. */
    Optional<Lease> lease(long id) {
        return line.download(new Wire.Item(Wire.Kind.LEASE, id, "")).map(in -> {
            try {
                return WorkCodecs.LEASE.read(new DataInputStream(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    List<Wire.Pulse> pulses() {
        return List.copyOf(pulses.values());
    }

    /** Ends all rests, now and later. */
    void wake() {
        woken.complete(true);
    }

    @Override
    public InputStream open(String digest) throws IOException {
        return line.download(new Wire.Item(Wire.Kind.NETWORK, 0, digest))
                .orElseThrow(() -> new FileNotFoundException("the coordinator does not have it"));
    }

    @Override
    public Optional<InputStream> checkpoint(Lease lease, int replica) {
        return line.download(checkpointOf(lease, replica));
    }

    @Override
    public void stage(Lease lease, int replica, Content checkpoint) {
        line.upload(checkpointOf(lease, replica), checkpoint);
    }

    @Override
    public void pulse(Lease lease, Effort effort) {
        pulses.put(lease.id(), new Wire.Pulse(lease.id(), effort));
    }

    @Override
    public void report(Report report) {
        if (!rest.isZero()) {
            woken.copy()
                    .completeOnTimeout(false, rest.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        }
        line.upload(
                new Wire.Item(Wire.Kind.REPORT, report.lease(), ""),
                out -> out.write(WorkCodecs.REPORT.encode(report)));
        pulses.remove(report.lease());
        onReported.accept(report.lease());
    }

    private static Wire.Item checkpointOf(Lease lease, int replica) {
        return new Wire.Item(Wire.Kind.CHECKPOINT, lease.id(), String.valueOf(replica));
    }
}
