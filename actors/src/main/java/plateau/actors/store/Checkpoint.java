package plateau.actors.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import plateau.physics.codec.Codec;
import plateau.physics.codec.DamageException;
import plateau.physics.codec.RecordCodecs;

/**
 * A checkpoint that is being read. Its file is a row of numbered frames: the header, then the replica's bytes in
 * chunks. Each chunk is checked before it is handed on, so a kernel never parses a damaged byte.
 */
public final class Checkpoint extends ChunkedInput {
    static final int CHUNK = 1 << 16;
    private static final int LONGEST_FRAME = 2 * CHUNK;

    private final String owner;
    private final DataInputStream source;
    private final Header header;
    private long frames;

    /**
     * What can be known of a checkpoint without restoring it.
     *
     * @param kernel the name and version of the kernel that wrote it
     * @param cursor the ticks that the journal held of the replica, at least, when this became its checkpoint
     * @param position the ticks done, warm-up included
     */
    public record Header(String kernel, long cursor, double position) {

        static final Codec<Header> CODEC = RecordCodecs.LONG_TEXTS.of(Header.class);
    }

    /** Reads the header. The caller closes the source. */
    public Checkpoint(String owner, InputStream source) throws IOException {
        super(CHUNK);
        this.owner = owner;
        this.source = new DataInputStream(source);
        this.header = Header.CODEC.decode(fetch());
    }

    /** The name that ties a checkpoint to one replica of one point. */
    public static String owner(String storageKey, long seed, int replica) {
        return storageKey + "/" + seed + "/" + replica;
    }

    /** The checkpoint of a replica's bytes. */
    public static Content of(String owner, Header header, Content replica) {
        return out -> {
            Framing framing = new Framing(owner, out);
            framing.emit(Header.CODEC.encode(header));
            replica.writeTo(framing);
            framing.finish();
        };
    }

    public Header header() {
        return header;
    }

    /** Checks all that has not been read. */
    public void checkRest() throws IOException {
        transferTo(OutputStream.nullOutputStream());
    }

    @Override
    protected byte[] fetch() throws IOException {
        Numbered<byte[]> chunk = ChecksumFrame.open(owner, nextFrame());
        if (chunk.number() != frames++) {
            throw new DamageException("its parts are out of order");
        }
        return chunk.value();
    }

    private byte[] nextFrame() throws IOException {
        try {
            int length = source.readInt();
            if (length < 0 || length > LONGEST_FRAME) {
                throw new DamageException("a length in it is wrong");
            }
            byte[] frame = new byte[length];
            source.readFully(frame);
            return frame;
        } catch (EOFException e) {
            throw new DamageException("it is cut short");
        }
    }

    private static final class Framing extends ChunkedOutput {
        private final String owner;
        private final DataOutputStream out;
        private long frames;

        Framing(String owner, OutputStream out) {
            super(CHUNK);
            this.owner = owner;
            this.out = new DataOutputStream(out);
        }

        @Override
        protected void emit(byte[] chunk) throws IOException {
            Codec.BYTES.write(ChecksumFrame.seal(owner, frames++, chunk), out);
        }
    }
}
