package plateau.actors.cluster;

import java.util.Arrays;

/** Bytes in a message. Whoever makes or reads a chunk leaves the array as it is. */
final class Chunk {
    static final Chunk EMPTY = new Chunk(new byte[0]);

    private final byte[] bytes;

    Chunk(byte[] bytes) {
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Chunk chunk && Arrays.equals(bytes, chunk.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}
