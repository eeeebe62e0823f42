package plateau.actors.journal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.iq80.leveldb.table.Block;
import org.iq80.leveldb.table.BlockHandle;
import org.iq80.leveldb.table.BytewiseComparator;
import org.iq80.leveldb.table.Footer;
import org.iq80.leveldb.util.PureJavaCrc32C;
import org.iq80.leveldb.util.Slices;
import org.iq80.leveldb.util.Snappy;
import org.iq80.leveldb.util.VariableLengthQuantity;
import plateau.physics.codec.DamageException;

/** Verifies the checksums that LevelDB writes into its logs and tables, but does not insist on when it reads them. */
final class LevelDbFiles {
    private static final int LOG_BLOCK = 32_768;
    private static final int LOG_HEADER = 7;
    private static final int WHOLE_RECORD = 1;
    private static final int LAST_FRAGMENT = 4;

    private LevelDbFiles() {}

    /** The records of a log. Its last write may have been torn by a crash, unless it was closed cleanly. */
    static List<byte[]> records(byte[] log, boolean closedCleanly) throws DamageException {
        List<byte[]> records = new ArrayList<>();
        ByteArrayOutputStream fragments = new ByteArrayOutputStream();

        for (int at = 0; at + LOG_HEADER <= log.length; ) {
            int length = length(log, at);
            int end = at + LOG_HEADER + length;
            if (!isIntact(log, at)) {
                if (closedCleanly || !isTorn(log, at)) {
                    throw new DamageException("a checksum is wrong");
                }
                break;
            }
            fragments.write(log, at + LOG_HEADER, length);
            if (log[at + 6] == WHOLE_RECORD || log[at + 6] == LAST_FRAGMENT) {
                records.add(fragments.toByteArray());
                fragments.reset();
            }
            int leftInBlock = LOG_BLOCK - end % LOG_BLOCK;
            at = leftInBlock < LOG_HEADER ? end + leftInBlock : end;
        }
        return records;
    }

    private static ByteBuffer fields(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int length(byte[] log, int at) {
        return Short.toUnsignedInt(fields(log).getShort(at + 4));
    }

    private static boolean fitsBlock(byte[] log, int at) {
        return at % LOG_BLOCK + LOG_HEADER + length(log, at) <= LOG_BLOCK;
    }

    private static boolean isIntact(byte[] log, int at) {
        int type = log[at + 6];
        return type >= WHOLE_RECORD
                && type <= LAST_FRAGMENT
                && fitsBlock(log, at)
                && at + LOG_HEADER + length(log, at) <= log.length
                && fields(log).getInt(at) == checksum(log, at + 6, length(log, at) + 1);
    }

    /**
     * Whether a broken fragment is the start of a write that was never finished. One whose length is damaged looks so
     * too, but its checksum fits another length, or an intact fragment follows it.
     */
    private static boolean isTorn(byte[] log, int at) {
        int end = at + LOG_HEADER + length(log, at);
        if (!fitsBlock(log, at) || !isBlank(log, end)) {
            return false;
        }
        CRC32C crc = new CRC32C();
        for (int next = at + 6; next < Math.min(end, log.length); next++) {
            crc.update(log[next]);
            boolean endsHere = fields(log).getInt(at) == PureJavaCrc32C.mask((int) crc.getValue());
            if (endsHere || (next + LOG_HEADER <= log.length && isIntact(log, next))) {
                return false;
            }
        }
        return true;
    }

    /** Checks every block that a table's footer and index name. */
    static void checkTable(byte[] table) throws IOException {
        byte[] tail = Arrays.copyOfRange(table, table.length - Footer.ENCODED_LENGTH, table.length);
        Footer footer = Footer.readFooter(Slices.wrappedBuffer(tail));
        checkBlock(table, footer.getMetaindexBlockHandle());
        checkBlock(table, footer.getIndexBlockHandle());
        Block index =
                new Block(Slices.wrappedBuffer(unpack(table, footer.getIndexBlockHandle())), new BytewiseComparator());
        for (var entry : index) {
            checkBlock(table, BlockHandle.readBlockHandle(entry.getValue().input()));
        }
    }

    private static void checkBlock(byte[] table, BlockHandle block) throws DamageException {
        int start = Math.toIntExact(block.getOffset());
        int stored = fields(table).getInt(start + block.getDataSize() + 1);
        if (stored != checksum(table, start, block.getDataSize() + 1)) {
            throw new DamageException("a checksum is wrong");
        }
    }

    private static byte[] unpack(byte[] table, BlockHandle block) throws IOException {
        int start = Math.toIntExact(block.getOffset());
        byte[] packed = Arrays.copyOfRange(table, start, start + block.getDataSize());
        if (table[start + packed.length] == 0) {
            return packed;
        }
        byte[] plain = new byte[VariableLengthQuantity.readVariableLengthInt(ByteBuffer.wrap(packed))];
        Snappy.uncompress(packed, 0, packed.length, plain, 0);
        return plain;
    }

    private static int checksum(byte[] bytes, int start, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, start, length);
        return PureJavaCrc32C.mask((int) crc.getValue());
    }

    private static boolean isBlank(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] != 0) {
                return false;
            }
        }
        return true;
    }
}
