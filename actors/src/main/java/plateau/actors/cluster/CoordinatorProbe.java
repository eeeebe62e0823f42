package plateau.actors.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import plateau.actors.api.Endpoint;
import plateau.actors.api.StateException;

/** Finds out whether a coordinator is there and holds the same keys, which Akka would tell only to the log. */
final class CoordinatorProbe {
    private static final int TIMEOUT_MILLIS = 5000;

    private final Endpoint coordinator;
    private final Optional<SSLContext> tls;
    private boolean hostIsUnknown;

    CoordinatorProbe(Endpoint coordinator) {
        this.coordinator = coordinator;
        this.tls = coordinator.keys().map(Keys::context);
    }

    /** The two ends of a connection to the coordinator. */
    record Route(InetAddress own, InetAddress coordinator) {}

    /** Whether the latest look-up of the coordinator's name failed. */
    boolean hostIsUnknown() {
        return hostIsUnknown;
    }

    /**
     * Empty if nobody answers, or if the name cannot be looked up just now.
     *
     * @throws StateException if the coordinator has other keys
     */
    Optional<Route> connect() {
        InetSocketAddress address = new InetSocketAddress(coordinator.host(), coordinator.port());
        hostIsUnknown = address.isUnresolved();
        try (Socket socket = new Socket()) {
            socket.connect(address, TIMEOUT_MILLIS);
            InetAddress own = socket.getLocalAddress();
            socket.setSoTimeout(TIMEOUT_MILLIS);
            if (tls.isPresent()) {
                handshake(tls.get(), socket);
            }
            return Optional.of(new Route(own, address.getAddress()));
        } catch (IOException e) {
            if (e.getCause() instanceof CertificateException) {
                throw new StateException("The coordinator at " + coordinator
                        + " has other keys, so it refuses this worker. Give both a copy of the same --keys folder.");
            }
            return Optional.empty();
        }
    }

    private void handshake(SSLContext context, Socket socket) throws IOException {
        try (SSLSocket secure = (SSLSocket)
                context.getSocketFactory().createSocket(socket, coordinator.host(), coordinator.port(), true)) {
            secure.startHandshake();
        }
    }
}
