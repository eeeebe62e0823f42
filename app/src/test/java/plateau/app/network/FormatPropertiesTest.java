package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.network.input.NetworkFormat.ADJACENCY_LIST;
import static plateau.app.network.input.NetworkFormat.AUTO;
import static plateau.app.network.input.NetworkFormat.EDGES;
import static plateau.app.network.input.NetworkFormat.MATRIX_MARKET;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.ReadOptions.Weights;

class FormatPropertiesTest {
    private static final int TRIALS = Integer.getInteger("plateau.trials", 1);
    private static final List<String> SCRAPS = List.of(
            "\n",
            " ",
            ",",
            "\t",
            ";",
            ":",
            "\"",
            "#",
            "%",
            "#a",
            "[",
            "]",
            "{",
            "}",
            "(",
            "<",
            ">",
            "&",
            "*",
            "-",
            ".",
            "0",
            "\0",
            "e99",
            "99999999999",
            "NaN",
            "é",
            "\n% bip\n",
            "\n*Matrix\n",
            "<!DOCTYPE a [",
            "\n\n",
            ",,",
            "{}");

    private static Reading reading(NetworkTexts network) {
        return Reading.with(network.weighted() ? Weights.USE : Weights.REFUSE).directed(network.directed());
    }

    @Test
    void aNetworkIsTheSameInEveryFormat() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40 * TRIALS; trial++) {
            NetworkTexts network = NetworkTexts.draw(random, trial % 2 == 0, trial % 4 > 1);
            String digest = reading(network)
                    .skipLines(network.weighted() ? 1 : 0)
                    .read(network.in(EDGES))
                    .network()
                    .digest();
            for (NetworkFormat format : network.formats()) {
                String text = network.in(format);
                // Only a list without its reverse edges can pass for an edge list with further columns.
                boolean told = format != EDGES && !(format == ADJACENCY_LIST && network.directed());
                Reading reading = reading(network).format(told ? AUTO : format);
                NetworkFile read = (format == EDGES && !network.weighted() ? reading.skipLines(0) : reading).read(text);
                assertThat(read.network().digest()).as(text).isEqualTo(digest);
                if (format != MATRIX_MARKET || network.labels().get(0).equals("1")) {
                    assertThat(Reading.edgesOf(read)).as(text).isEqualTo(network.shown());
                }
            }
        }
    }

    @Test
    @Timeout(600)
    void aDamagedFileIsReadOrRefusedWithAReason() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        int files = 1000 * TRIALS;
        for (int trial = 0; trial < files; trial++) {
            NetworkTexts network = NetworkTexts.draw(random, random.nextBoolean(), random.nextBoolean());
            NetworkFormat format =
                    network.formats().get(random.nextInt(network.formats().size()));
            byte[] bytes = packed(network.in(format).getBytes(StandardCharsets.UTF_8), trial % 50);
            for (int damages = 1 + random.nextInt(4); damages > 0; damages--) {
                bytes = damaged(bytes, random);
            }
            try {
                assertThat(anyKeys(network, format, random)
                                .read(bytes)
                                .network()
                                .edges())
                        .isPositive();
            } catch (NetworkFileException | IOException clear) {
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), crash);
            }
        }
        assertThat(refused).isBetween(files / 4, files - files / 20);
    }

    private static byte[] packed(byte[] text, int kind) throws IOException {
        return switch (kind) {
            case 0 -> ArchiveTest.zip(text, "README", "net");
            case 1 -> ArchiveTest.tar(text, "README", "net");
            case 2 -> ArchiveTest.compressed("gz", text);
            case 3 -> ArchiveTest.compressed("bzip2", text);
            default -> text;
        };
    }

    private static Reading anyKeys(NetworkTexts network, NetworkFormat format, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> reading(network).format(anyOf(NetworkFormat.values(), random));
            case 1 ->
                Reading.with(anyOf(Weights.values(), random)).bipartite(true).format(format);
            case 2 -> Reading.with(Weights.IGNORE).skipLines(random.nextInt(3));
            case 3 -> reading(network).columns("2", random.nextBoolean() ? "3" : "source");
            case 4 -> Reading.with(Weights.IGNORE);
            default -> reading(network);
        };
    }

    private static <T> T anyOf(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    /** Cuts the end off, or replaces a stretch with nothing, a scrap, a random byte or a copy of another stretch. */
    private static byte[] damaged(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = random.nextInt(12) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(4));
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        result.write(bytes, 0, from);
        switch (random.nextInt(5)) {
            case 0 -> result.write(random.nextInt(256));
            case 1 -> result.write(bytes, from / 2, Math.min(from / 2, 20));
            case 2, 3 ->
                result.writeBytes(SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(StandardCharsets.UTF_8));
            default -> {}
        }
        result.write(bytes, to, bytes.length - to);
        return result.toByteArray();
    }
}
