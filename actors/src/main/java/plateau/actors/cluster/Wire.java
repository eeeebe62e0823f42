package plateau.actors.cluster;

import akka.util.ByteString;
import java.util.List;
import java.util.Objects;
import plateau.actors.store.ChecksumFrame;
import plateau.actors.walker.WorkDone;

/** The messages between a coordinator and a worker. {@link Hello} and {@link Refused} keep their form for ever. */
sealed interface Wire {
    /** The size of the pieces in which anything long travels; Akka drops frames over 256 KiB. */
    int CHUNK = 128 << 10;

    /** What the two sides must agree on: the release, these messages and the stored format. */
    String VERSION = Objects.requireNonNullElse(Wire.class.getPackage().getImplementationVersion(), "unreleased")
            + " (protocol 3, format " + ChecksumFrame.FORMAT + ")";

    /** What a worker receives. */
    sealed interface ToWorker extends WorkerSupervisor.Command {}

    /** What a worker's proxy receives. */
    sealed interface ToProxy extends WorkerProxy.Command {}

    /** A worker asks for work, at the address of its worker supervisor. */
    record Hello(String version, String name, int threads, String worker)
            implements Wire, ToProxy, WorkerRegistry.Command {}

    /** The coordinator will not have the worker. */
    record Refused(String reason) implements Wire, ToWorker {}

    /** The coordinator takes the worker on, at the address of its proxy. */
    record Welcome(String proxy) implements Wire, ToWorker {}

    /** A worker's sign of life, with the turns in progress. */
    record Heartbeat(List<TurnProgress> turns) implements Wire, ToProxy {}

    /** How one turn is going. */
    record TurnProgress(long lease, WorkDone work) {}

    /**
     * All that the coordinator wants of a worker. It is sent at every change, and in answer to every heartbeat.
     *
     * @param leases for each slot, its latest lease, or 0
     */
    record Orders(List<Long> leases, boolean halt) implements Wire, ToWorker {}

    /** Asks for one chunk of an item. */
    record Read(long call, Item item, long offset) implements Wire, ToProxy {}

    /** Delivers one chunk of an item; a short chunk is the last. */
    record Write(long call, Item item, long offset, ByteString chunk) implements Wire, ToProxy {}

    /** Answers a read or a write. */
    record Answer(long call, boolean found, ByteString chunk) implements Wire, ToWorker {}

    /** The coordinator's run is over. */
    record RunEnded(Ending ending) implements Wire, ToProxy, ToWorker {}

    /** The worker leaves. */
    record Goodbye(String reason) implements Wire, ToProxy, ToWorker {}

    /** How a coordinator's run ended. */
    enum Ending {
        COMPLETE,
        STOPPED,
        FAILED
    }

    /**
     * Something too long for one message.
     *
     * @param name the replica's index for a checkpoint, the digest for a network, and else empty
     */
    record Item(Kind kind, long lease, String name) {}

    /** The kinds of item. */
    enum Kind {
        LEASE,
        CHECKPOINT,
        NETWORK,
        REPORT
    }
}
