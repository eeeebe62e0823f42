package plateau.physics.replica;

import plateau.physics.codec.Binary;
import plateau.physics.stats.TimeBins;

/** What a replica tallied in the ticks from {@code from} up to {@code to}. */
public record Block(int replica, long from, long to, TimeBins tallies) {
    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            out.writeInt(replica);
            out.writeLong(from);
            out.writeLong(to);
            tallies.write(out);
        });
    }

    public static Block fromBytes(byte[] bytes) {
        return Binary.fromBytes(bytes, in -> new Block(in.readInt(), in.readLong(), in.readLong(), TimeBins.read(in)));
    }
}
