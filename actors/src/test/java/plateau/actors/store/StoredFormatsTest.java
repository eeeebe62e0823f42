package plateau.actors.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import plateau.actors.api.StateException;
import plateau.physics.codec.Codec;
import plateau.physics.codec.DamageException;

class StoredFormatsTest {
    private static final Checkpoint.Header HEADER = new Checkpoint.Header("kernel 1", 5, 7.5);

    @Property(seed = "1", tries = 200)
    void aFrameGivesBackWhatWasSealed(@ForAll String owner, @ForAll long number, @ForAll byte[] payload)
            throws IOException {
        Numbered<byte[]> opened = ChecksumFrame.open(owner, ChecksumFrame.seal(owner, number, payload));
        assertThat(opened.number()).isEqualTo(number);
        assertThat(opened.value()).isEqualTo(payload);
    }

    @Example
    void everyFlippedBitAndEveryCutOfAFrameIsDamage() {
        byte[] frame = ChecksumFrame.seal("owner", 3, new byte[] {1, 2, 3});
        for (int bit = 0; bit < Byte.SIZE * frame.length; bit++) {
            byte[] flipped = flip(frame, bit);
            byte[] cut = Arrays.copyOf(frame, bit / Byte.SIZE);
            assertThatThrownBy(() -> ChecksumFrame.open("owner", flipped)).isInstanceOf(DamageException.class);
            assertThatThrownBy(() -> ChecksumFrame.open("owner", cut)).isInstanceOf(DamageException.class);
        }
    }

    @Example
    void theLayoutOfAFrameIsFixed() {
        // The checksum is the CRC-32C of the bytes after it, computed outside Java.
        assertThat(HexFormat.of().formatHex(ChecksumFrame.seal("a", 2, new byte[] {9})))
                .isEqualTo("30609d76" + "00000001" + "0000000000000002" + "00000001" + "61" + "09");
    }

    @Example
    void anothersFrameIsDamageAndANewerOneIsRefused() {
        assertThatThrownBy(() -> ChecksumFrame.open("mine", ChecksumFrame.seal("yours", 1, new byte[0])))
                .isInstanceOf(DamageException.class);
        assertThatThrownBy(() -> ChecksumFrame.open(
                        "mine", ChecksumFrame.seal(ChecksumFrame.FORMAT + 1, "mine", 1, new byte[0])))
                .isInstanceOf(StateException.class)
                .hasMessageContaining("newer Plateau");
    }

    @Provide
    Arbitrary<byte[]> states() {
        Arbitrary<Integer> nearChunks = Arbitraries.integers()
                .between(0, 3)
                .flatMap(chunks ->
                        Arbitraries.of(0, 1, 100, Checkpoint.CHUNK - 1).map(rest -> chunks * Checkpoint.CHUNK + rest));
        return nearChunks.map(length -> {
            byte[] state = new byte[length];
            new Random(length).nextBytes(state);
            return state;
        });
    }

    @Property(seed = "2", tries = 16)
    void aCheckpointGivesBackItsHeaderAndState(@ForAll("states") byte[] state) throws IOException {
        Checkpoint checkpoint = new Checkpoint("owner", new ByteArrayInputStream(file(state)));
        assertThat(checkpoint.header()).isEqualTo(HEADER);
        assertThat(checkpoint.readAllBytes()).isEqualTo(state);
    }

    @Property(seed = "3", tries = 300)
    void aFlippedOrCutCheckpointIsDamage(@ForAll("states") byte[] state, @ForAll @IntRange(min = 0) int place)
            throws IOException {
        byte[] file = file(state);
        assertDamaged(flip(file, place % (Byte.SIZE * file.length)));
        assertDamaged(Arrays.copyOf(file, file.length - 1 - place % file.length));
    }

    @Example
    void aCheckpointWithoutOneWholeChunkIsDamage() throws IOException {
        byte[] two = file(new byte[2 * Checkpoint.CHUNK]);
        int frame = two.length - file(new byte[Checkpoint.CHUNK]).length;
        int end = frame - Checkpoint.CHUNK;
        byte[] spliced = Arrays.copyOf(two, two.length - frame);
        System.arraycopy(two, two.length - end, spliced, spliced.length - end, end);
        assertDamaged(spliced);
    }

    @Property(seed = "4", tries = 100)
    void namedValuesComeBack(@ForAll Map<String, Long> values) throws IOException {
        assertThat(Codec.LONG.byName().decode(Codec.LONG.byName().encode(values)))
                .isEqualTo(values);
    }

    private static void assertDamaged(byte[] file) {
        assertThatThrownBy(() -> new Checkpoint("owner", new ByteArrayInputStream(file)).checkRest())
                .isInstanceOf(DamageException.class);
    }

    private static byte[] file(byte[] state) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Checkpoint.of("owner", HEADER, out -> out.write(state)).writeTo(file);
        return file.toByteArray();
    }

    private static byte[] flip(byte[] bytes, int bit) {
        byte[] flipped = bytes.clone();
        flipped[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
        return flipped;
    }
}
