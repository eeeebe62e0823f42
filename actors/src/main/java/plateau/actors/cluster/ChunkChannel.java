package plateau.actors.cluster;

import akka.util.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import plateau.actors.store.ChunkedInput;
import plateau.actors.store.ChunkedOutput;
import plateau.actors.store.Content;

/**
 * A worker's streams to and from its proxy. Each chunk is asked for or sent again until it is answered. So as not to
 * swamp a slow link, few are under way at once, and the wait for an answer follows the link's speed and doubles each time.
 */
final class ChunkChannel {
    private static final long SHORTEST_WAIT_MILLIS = 2000;
    private static final long LONGEST_WAIT_MILLIS = 120_000;
    private static final int CALLS_AT_ONCE = 8;

    private final Consumer<Wire.ToProxy> proxy;
    private final AtomicLong calls = new AtomicLong();
    private final Map<Long, CompletableFuture<Optional<Wire.Answer>>> waiting = new ConcurrentHashMap<>();
    private final Semaphore room = new Semaphore(CALLS_AT_ONCE, true);
    private final long shortestWaitMillis;

    /** The longest of the recent round trips. */
    private final AtomicLong roundTripMillis = new AtomicLong();

    private volatile boolean closed;

    ChunkChannel(Consumer<Wire.ToProxy> proxy) {
        this(proxy, SHORTEST_WAIT_MILLIS);
    }

    ChunkChannel(Consumer<Wire.ToProxy> proxy, long shortestWaitMillis) {
        this.shortestWaitMillis = shortestWaitMillis;
        this.proxy = proxy;
    }

    /** Empty if the coordinator has no such item for this worker. */
    Optional<InputStream> download(Wire.Item item) {
        Wire.Answer first = call(number -> new Wire.Read(number, item, 0));
        return first.found() ? Optional.of(new Download(item, first.chunk())) : Optional.empty();
    }

    void upload(Wire.Item item, Content content) {
        Upload upload = new Upload(item);
        try {
            content.writeTo(upload);
            upload.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void answered(Wire.Answer answer) {
        CompletableFuture<Optional<Wire.Answer>> call = waiting.get(answer.call());
        if (call != null) {
            call.complete(Optional.of(answer));
        }
    }

    /** Makes every call, present or later, throw a {@link CancellationException}. */
    void close() {
        closed = true;
        waiting.values().forEach(call -> call.complete(Optional.empty()));
    }

    private Wire.Answer call(LongFunction<Wire.ToProxy> request) {
        long number = calls.incrementAndGet();
        CompletableFuture<Optional<Wire.Answer>> call = new CompletableFuture<>();
        Optional<Wire.Answer> answer = Optional.empty();
        room.acquireUninterruptibly();
        try {
            waiting.put(number, call);
            long start = System.nanoTime();
            for (long wait = Math.max(shortestWaitMillis, 4 * roundTripMillis.get());
                    answer.isEmpty() && !closed;
                    wait *= 2) {
                wait = Math.min(wait, LONGEST_WAIT_MILLIS);
                proxy.accept(request.apply(number));
                answer = call.copy()
                        .completeOnTimeout(Optional.empty(), wait, TimeUnit.MILLISECONDS)
                        .join();
            }
            long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            roundTripMillis.updateAndGet(longest -> Math.max(took, longest * 9 / 10));
        } finally {
            waiting.remove(number);
            room.release();
        }
        return answer.orElseThrow(() -> new CancellationException("the coordinator is gone"));
    }

    private final class Download extends ChunkedInput {
        private final Wire.Item item;
        private @Nullable ByteString first;
        private long offset;

        Download(Wire.Item item, ByteString first) {
            super(Wire.CHUNK);
            this.item = item;
            this.first = first;
        }

        @Override
        protected byte[] fetch() {
            ByteString chunk = first != null
                    ? first
                    : call(number -> new Wire.Read(number, item, offset)).chunk();
            first = null;
            offset += Wire.CHUNK;
            return chunk.toArrayUnsafe();
        }
    }

    private final class Upload extends ChunkedOutput {
        private final Wire.Item item;
        private long offset;

        Upload(Wire.Item item) {
            super(Wire.CHUNK);
            this.item = item;
        }

        @Override
        protected void emit(byte[] chunk) {
            call(number -> new Wire.Write(number, item, offset, ByteString.fromArrayUnsafe(chunk)));
            offset += Wire.CHUNK;
        }
    }
}
