package plateau.app.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import plateau.actors.system.Waiting;

/** Forwards loopback connections from one port to another, slowly, and cuts those that begin with a given text. */
public final class Relay implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket server;
    private final long bytesPerSecond;
    private final Optional<String> barred;
    private final AtomicLong carried = new AtomicLong();
    private final AtomicLong cut = new AtomicLong();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> Waiting.daemon("relay", work));

    public Relay(int from, int to, long bytesPerSecond, Optional<String> barred) throws IOException {
        this.server = new ServerSocket(from, 50, LOOPBACK);
        this.bytesPerSecond = bytesPerSecond;
        this.barred = barred;
        threads.execute(() -> {
            while (!server.isClosed()) {
                accept(to);
            }
        });
    }

    public static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, LOOPBACK)) {
            return free.getLocalPort();
        }
    }

    /** The bytes so far, in both directions. */
    public long carried() {
        return carried.get();
    }

    /** The connections that were cut so far. */
    public long cut() {
        return cut.get();
    }

    private void accept(int to) {
        try {
            Socket near = server.accept();
            try {
                Socket far = new Socket(LOOPBACK, to);
                threads.execute(() -> carry(near, far, barred));
                threads.execute(() -> carry(far, near, Optional.empty()));
            } catch (IOException nobodyThere) {
                near.close();
            }
        } catch (IOException closed) {
            // The loop ends with the server.
        }
    }

    private void carry(Socket from, Socket to, Optional<String> barredStart) {
        byte[] buffer = new byte[4096];
        try (from;
                to) {
            long sent = 0;
            for (int read; (read = from.getInputStream().read(buffer)) > 0; sent += read) {
                String text = new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                if (sent < 300 && barredStart.filter(text::contains).isPresent()) {
                    cut.incrementAndGet();
                    return;
                }
                LockSupport.parkNanos(1_000_000_000L * read / bytesPerSecond);
                to.getOutputStream().write(buffer, 0, read);
                carried.addAndGet(read);
            }
        } catch (IOException closed) {
            // Either end may go at any time.
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }
}
