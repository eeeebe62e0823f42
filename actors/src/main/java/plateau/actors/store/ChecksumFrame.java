package plateau.actors.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import plateau.actors.api.StateException;
import plateau.physics.codec.DamageException;

/**
 * The wrapping of every event, snapshot and checkpoint chunk: a CRC-32C of the rest, the format, the number, the owner
 * and the payload. The first two fields keep their place in every format.
 */
public final class ChecksumFrame {
    /** The format of all that the actors store. */
    public static final int FORMAT = 1;

    private static final int HEADER = 3 * Integer.BYTES + Long.BYTES;

    private ChecksumFrame() {}

    public static byte[] seal(String owner, long number, byte[] payload) {
        return seal(FORMAT, owner, number, payload);
    }

    static byte[] seal(int format, String owner, long number, byte[] payload) {
        byte[] name = owner.getBytes(StandardCharsets.UTF_8);
        ByteBuffer frame = ByteBuffer.allocate(HEADER + name.length + payload.length);
        frame.putInt(0).putInt(format).putLong(number).putInt(name.length);
        frame.put(name).put(payload);
        return frame.putInt(0, checksum(frame.array())).array();
    }

    /**
     * Checks a frame and gives its payload.
     *
     * @throws StateException if the frame is whole, but of a newer format
     */
    public static Numbered<byte[]> open(String owner, byte[] bytes) throws DamageException {
        ByteBuffer frame = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER || frame.getInt() != checksum(bytes)) {
            throw new DamageException("its checksum is wrong");
        }
        int format = frame.getInt();
        if (format > FORMAT) {
            throw new StateException("The stored state has format " + format + ", and this Plateau reads format "
                    + FORMAT + ". Use the newer Plateau that wrote it.");
        }
        long number = frame.getLong();
        byte[] name = owner.getBytes(StandardCharsets.UTF_8);
        int start = HEADER + name.length;
        if (frame.getInt() != name.length
                || start > bytes.length
                || !Arrays.equals(bytes, HEADER, start, name, 0, name.length)) {
            throw new DamageException("it belongs elsewhere");
        }
        return new Numbered<>(number, Arrays.copyOfRange(bytes, start, bytes.length));
    }

    private static int checksum(byte[] frame) {
        CRC32C crc = new CRC32C();
        crc.update(frame, Integer.BYTES, frame.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
