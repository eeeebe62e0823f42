package plateau.actors.system;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import plateau.physics.graph.Network;
import plateau.physics.plan.Graphs;

/** Opens users' networks by their digests, from a file or from the coordinator. */
public interface Networks {
    InputStream open(String digest) throws IOException;

    /** Graphs that read each network when a walker first needs it, and accept only the one that was asked for. */
    default Graphs graphs() {
        return new Graphs(digest -> {
            try (InputStream in = new BufferedInputStream(open(digest))) {
                Network network = Network.read(in);
                if (!network.digest().equals(digest)) {
                    throw new IOException("it is not the one that was stored");
                }
                return network;
            } catch (IOException e) {
                throw new UncheckedIOException("the network " + digest + " cannot be read: " + e, e);
            }
        });
    }
}
