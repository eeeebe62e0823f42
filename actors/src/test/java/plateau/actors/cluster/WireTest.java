package plateau.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.util.ByteString;
import java.io.IOException;
import java.io.NotSerializableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.Campaigns;
import plateau.actors.api.HeapDemand;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.StateFolder;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.ReplicaPosition;
import plateau.actors.walker.WorkDone;
import plateau.physics.plan.Complete;

class WireTest {
    private static final Lease LEASE = new Lease(
            9, Campaigns.point("s", new Complete(5), 2), "key", 4, 100, 5, List.of(new ReplicaPosition(3, 20, 8)));

    @Property(seed = "1", tries = 50)
    void everyMessageComesBackAndNoCutOneDoes(
            @ForAll @StringLength(max = 50) String text,
            @ForAll long number,
            @ForAll boolean flag,
            @ForAll byte[] bytes)
            throws IOException {
        Wire.Item item = new Wire.Item(Wire.Kind.NETWORK, number, text);
        List<Wire> messages = List.of(
                new Wire.Hello(text, "name", (int) number, "worker"),
                new Wire.Refused(text),
                new Wire.Welcome(text),
                new Wire.Heartbeat(List.of(new Wire.TurnProgress(number, new WorkDone(1, 2, 3, 4)))),
                new Wire.Orders(List.of(number, 0L), flag),
                new Wire.Read(1, item, number),
                new Wire.Write(1, item, number, ByteString.fromArrayUnsafe(bytes)),
                new Wire.Answer(number, flag, ByteString.fromArrayUnsafe(bytes)),
                new Wire.RunEnded(Wire.Ending.STOPPED),
                new Wire.Goodbye(text));
        assertThat(messages).hasSameSizeAs(Wire.class.getPermittedSubclasses());
        WireSerializer serializer = new WireSerializer();
        for (Wire message : messages) {
            byte[] whole = serializer.toBinary(message);
            String manifest = serializer.manifest(message);
            assertThat(serializer.fromBinary(whole, manifest)).isEqualTo(message);
            assertThatThrownBy(() -> serializer.fromBinary(Arrays.copyOf(whole, whole.length - 1), manifest))
                    .isInstanceOf(NotSerializableException.class);
        }
    }

    /** A worker of any release must be able to learn that its version differs. */
    @Test
    void aHelloAndARefusalKeepTheirBytes() {
        WireSerializer serializer = new WireSerializer();
        assertThat(serializer.toBinary(new Wire.Hello("v", "n", 2, "w")))
                .containsExactly(0, 1, 'v', 0, 1, 'n', 0, 0, 0, 2, 0, 1, 'w');
        assertThat(serializer.toBinary(new Wire.Refused("r"))).containsExactly(0, 1, 'r');
    }

    @Test
    void aLeaseComesBack() throws IOException {
        assertThat(WorkCodecs.LEASE.decode(WorkCodecs.LEASE.encode(LEASE))).isEqualTo(LEASE);
    }

    /** Each point takes 500 MB a walker, and either would fit alone. */
    @Test
    void aWorkersHeapMustHoldAllItsWalkersAtOnce() {
        HeapDemand.Walkers one = new HeapDemand.Walkers(LEASE.point(), 1, 500_000_000, 0);
        HeapDemand.Walkers other = new HeapDemand.Walkers(Campaigns.point("t", new Complete(5), 2), 1, 500_000_000, 0);

        assertThat(WalkerPool.refusal(Set.of(one), 2, 900_000_000)).isEmpty();
        assertThat(WalkerPool.refusal(Set.of(one, other), 2, 900_000_000).orElseThrow())
                .contains("--threads 1");
        assertThat(WalkerPool.refusal(Set.of(one), 1, 520_000_000).orElseThrow())
                .contains("too small")
                .doesNotContain("--threads");
    }

    /** The link takes ten times the first wait for each message, and carries one at a time. */
    @Test
    void aSlowLinkIsNotSwampedWithRepeats() {
        ExecutorService link = Executors.newSingleThreadExecutor();
        AtomicInteger sent = new AtomicInteger();
        AtomicReference<ChunkChannel> channel = new AtomicReference<>();
        channel.set(new ChunkChannel(
                message -> {
                    sent.incrementAndGet();
                    link.execute(() -> {
                        LockSupport.parkNanos(50_000_000);
                        channel.get()
                                .answered(new Wire.Answer(
                                        ((Wire.Write) message).call(), true, ByteString.emptyByteString()));
                    });
                },
                5));

        channel.get().upload(new Wire.Item(Wire.Kind.CHECKPOINT, 9, "3"), out -> out.write(new byte[9 * Wire.CHUNK]));

        link.shutdownNow();
        assertThat(sent.get()).isBetween(10, 25);
    }

    @Test
    void aTransferCoversOnlyItsOwnLease(@TempDir Path state) {
        LeaseTransfer transfer = transfer(state);
        assertThat(transfer.covers(new Wire.Item(Wire.Kind.CHECKPOINT, 9, "3"))).isTrue();
        assertThat(List.of(
                        new Wire.Item(Wire.Kind.CHECKPOINT, 9, "2"),
                        new Wire.Item(Wire.Kind.CHECKPOINT, 9, "../3"),
                        new Wire.Item(Wire.Kind.CHECKPOINT, 8, "3"),
                        new Wire.Item(Wire.Kind.REPORT, 8, ""),
                        new Wire.Item(Wire.Kind.NETWORK, 9, "digest")))
                .noneMatch(transfer::covers);
    }

    @Test
    void aReportOfAnotherReplicaIsRejected(@TempDir Path state) {
        LeaseReport stray = new LeaseReport(
                9,
                List.of(new LeaseReport.Advance(2, 1, Optional.empty())),
                List.of(),
                Optional.empty(),
                WorkDone.NONE);
        ByteString chunk = ByteString.fromArrayUnsafe(WorkCodecs.REPORT.encode(stray));
        assertThatThrownBy(() -> transfer(state).write(new Wire.Item(Wire.Kind.REPORT, 9, ""), 0, chunk))
                .isInstanceOf(IOException.class);
    }

    @Test
    @Tag("slow")
    void aCheckpointGetsThroughALinkThatLosesOneMessageAndRepeatsAllOthers(@TempDir Path state) throws IOException {
        byte[] checkpoint = new byte[2 * Wire.CHUNK];
        new Random(1).nextBytes(checkpoint);
        ChunkChannel channel = new UnreliableLink(transfer(state)).channel;
        Wire.Item item = new Wire.Item(Wire.Kind.CHECKPOINT, 9, "3");
        assertThat(channel.download(item)).isEmpty();
        channel.upload(item, out -> out.write(checkpoint));
        var files = new StateFolder(state).checkpoints("key");
        Files.move(files.staged(3, 9), files.current(3));
        assertThat(channel.download(item).orElseThrow().readAllBytes()).isEqualTo(checkpoint);
    }

    private static LeaseTransfer transfer(Path state) {
        ActorEnvironment environment = new ActorEnvironment(new StateFolder(state), event -> {}, onAbort -> {}, false);
        return new LeaseTransfer(LEASE, new CoordinatorContext(null, environment, Path::of));
    }

    private static final class UnreliableLink {
        final ChunkChannel channel = new ChunkChannel(this::carry);
        private final LeaseTransfer transfer;
        private int carried;

        UnreliableLink(LeaseTransfer transfer) {
            this.transfer = transfer;
        }

        private void carry(Wire.ToProxy message) {
            if (++carried != 3) {
                deliver(message);
                deliver(message);
            }
        }

        private void deliver(Wire.ToProxy message) {
            if (message instanceof Wire.Read read) {
                Optional<ByteString> chunk = transfer.read(read.item(), read.offset());
                channel.answered(
                        new Wire.Answer(read.call(), chunk.isPresent(), chunk.orElse(ByteString.emptyByteString())));
            } else if (message instanceof Wire.Write write) {
                try {
                    transfer.write(write.item(), write.offset(), write.chunk());
                } catch (IOException e) {
                    throw new AssertionError(e);
                }
                channel.answered(new Wire.Answer(write.call(), true, ByteString.emptyByteString()));
            }
        }
    }
}
