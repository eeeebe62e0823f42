package plateau.physics.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import plateau.physics.graph.Network;

/**
 * Names a user's network, and gives what must be known of it before it is loaded.
 *
 * @param digest identifies its edges, whatever file they came from
 * @param name tells it from the others of a list, in ids and result files; empty if it is not one of a list
 */
public record NetworkId(String digest, int sites, long edges, boolean directed, WeightSpectrum weights, String name) {
    /** A single network without weights and directions. */
    public NetworkId(String digest, int sites, long edges) {
        this(digest, sites, edges, false, WeightSpectrum.NONE, "");
    }

    public static NetworkId of(Network network) {
        return new NetworkId(
                network.digest(),
                network.sites(),
                network.edges(),
                network.isDirected(),
                WeightSpectrum.of(network),
                "");
    }

    public NetworkId named(String word) {
        return new NetworkId(digest, sites, edges, directed, weights, word);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(digest);
        out.writeInt(sites);
        out.writeLong(edges);
        out.writeBoolean(directed);
        weights.write(out);
        out.writeUTF(name);
    }

    static NetworkId read(DataInput in) throws IOException {
        return new NetworkId(
                in.readUTF(), in.readInt(), in.readLong(), in.readBoolean(), WeightSpectrum.read(in), in.readUTF());
    }
}
