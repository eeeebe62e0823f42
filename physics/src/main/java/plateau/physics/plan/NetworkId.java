package plateau.physics.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import plateau.physics.graph.Network;

/**
 * Names a user's network, and gives what must be known of it before it is loaded.
 *
 * @param digest identifies its bonds, whatever file they came from
 */
public record NetworkId(String digest, int sites, long edges) {
    public static NetworkId of(Network network) {
        return new NetworkId(network.digest(), network.sites(), network.edges());
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(digest);
        out.writeInt(sites);
        out.writeLong(edges);
    }

    static NetworkId read(DataInput in) throws IOException {
        return new NetworkId(in.readUTF(), in.readInt(), in.readLong());
    }
}
