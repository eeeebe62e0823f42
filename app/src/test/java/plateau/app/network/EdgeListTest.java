package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.network.input.ReadOptions;

class EdgeListTest {
    private static final ReadOptions PLAIN = options(ReadOptions.Weights.REFUSE);
    private static final ReadOptions WEIGHTED = options(ReadOptions.Weights.IGNORE);
    private static final int[][] EDGES = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {3, 4}, {4, 5}, {4, 6}, {6, 7}};
    private static final List<String> NAMES = List.of("Zoé", "Al", "Émile", "Bo", "Ida", "Cy", "Zoe", "Di");

    @TempDir
    Path folder;

    /** The edges, with A and B in the pattern standing for their ends. */
    private static String rows(String pattern, IntFunction<String> label) {
        return Stream.of(EDGES)
                .map(edge -> pattern.replace("A", "\1")
                        .replace("B", label.apply(edge[1]))
                        .replace("\1", label.apply(edge[0])))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String numbered(String pattern) {
        return rows(pattern, Integer::toString);
    }

    private NetworkFile read(String text, ReadOptions format) throws IOException {
        return NetworkFile.read(Files.writeString(folder.resolve("net.txt"), text), format);
    }

    private void assertIsTheNetwork(NetworkFile list) throws IOException {
        assertThat(list.network().sites()).isEqualTo(8);
        assertThat(list.network().edges()).isEqualTo(8);
        assertThat(list.network().digest())
                .isEqualTo(read(numbered("A B"), PLAIN).network().digest());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  A   B ",
                "A\tB",
                "A\t\tB\t",
                "A,B",
                "A , B,",
                "A;B",
                "\"A\",\"B\"",
                "B A",
                "A B\nB A",
                "A B\nA A",
                "A B\r",
                "A B # a, b",
                "% note\n\nA B\n// note",
                ",A,B\n,,",
                "A B {}",
                "\tA B",
                "A\u00A0B"
            })
    void layoutsOfARow(String pattern) throws IOException {
        assertIsTheNetwork(read(numbered(pattern), PLAIN));
        assertIsTheNetwork(read(rows(pattern, NAMES::get), PLAIN));
    }

    @Test
    void namesThatDifferOnlyInTheirDigitsAreDistinct() throws IOException {
        String names = "a,n\na,n0\na,n00\na,n7\na,n07\na,7\na,07\na,n1000000000000000000007\na,n2000000000000000000007";
        assertThat(read(names, PLAIN).network().sites()).isEqualTo(10);
    }

    @Test
    void kindsOfLabel() throws IOException {
        assertIsTheNetwork(read(rows("A B", site -> "" + (site + 1)), PLAIN));
        assertIsTheNetwork(read(rows("A B", site -> "" + (site * 7919 % 1000 - 300)), PLAIN));
        assertIsTheNetwork(read(rows("A B", site -> site + "0000000000000000000001"), PLAIN));
        assertIsTheNetwork(read(rows("A B", site -> site + ".000000000000000000e+00"), PLAIN));
        assertIsTheNetwork(read(numbered("A.0 B"), PLAIN));
        assertIsTheNetwork(read(rows("A B", site -> "node" + site), PLAIN));
        assertIsTheNetwork(read(rows("A,B", site -> "St " + NAMES.get(site)), PLAIN));
        assertIsTheNetwork(read(rows("A,B", site -> "\"Li, " + NAMES.get(site) + "\""), PLAIN));
        assertIsTheNetwork(read(rows("A B {}", site -> "(" + site / 3 + ", " + site % 3 + ")"), PLAIN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target",
                "From,To",
                "node1,node2",
                "My network",
                "Survey of 2019\n\nSource,Target",
                "sep=,"
            })
    void headingsAreSkippedAloud(String heading) throws IOException {
        for (String rows : List.of(numbered("A,B"), rows("A,B", NAMES::get))) {
            NetworkFile list = read(heading + "\n" + rows, PLAIN);
            assertIsTheNetwork(list);
            assertThat(list.notes()).anyMatch(note -> note.contains("net.txt:1: skipped the heading"));
        }
    }

    @Test
    void aHeadingThatCouldBeAnEdgeNeedsTheUsersWord() throws IOException {
        for (String text : List.of(
                "Quelle Ziel\n" + rows("A B", NAMES::get), "8 8\n" + numbered("A B"), "8\n" + numbered("A B"))) {
            assertIsTheNetwork(read(text, Reading.plain().skipLines(1).options()));
        }
        for (String text : List.of(
                "Quelle Ziel\n" + rows("A B", NAMES::get), "8 9\n1 3\n" + numbered("A B"), "8\n" + numbered("A B"))) {
            assertThatThrownBy(() -> read(text, PLAIN)).hasMessageContainingAll("net.txt:1: ", "skip-lines = 1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252", "x-MacRoman"})
    void encodingsInsideGzip(String encoding) throws IOException {
        Path file = folder.resolve("net.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("#\n".repeat(40_000) + rows("A B", NAMES::get)).getBytes(Charset.forName(encoding)));
        }
        assertIsTheNetwork(NetworkFile.read(file, PLAIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A B 0.5", "A B 0,5", "A;B;0,5", "A,B,1", "A\tB\t2\t2019", "A B {'weight': 2, 'day': 3}"})
    void weightsAreDroppedOnlyOnRequest(String pattern) throws IOException {
        for (String text : List.of(numbered(pattern), rows(pattern, NAMES::get))) {
            assertThatThrownBy(() -> read(text, PLAIN)).hasMessageContainingAll("net.txt:1: ", "weights = ignore");
            NetworkFile list = read(text, WEIGHTED);
            assertIsTheNetwork(list);
            assertThat(list.notes()).anyMatch(note -> note.contains("ignored the weights"));
        }
    }

    @Test
    void droppingWeightsNeverShiftsAColumn() {
        assertThatThrownBy(() -> read(numbered("A,B,1") + "3,,1", WEIGHTED)).hasMessageContaining("net.txt:9: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3       | not an edge
            3 x     | not a whole number
            x x     | not a whole number
            '#N/A 4'  | not a whole number
            '#REF! 4' | not a whole number
            3 4.5   | not a whole number
            3 4 5   | 3 columns
            "3 4    | quote
            """)
    void aMalformedLineIsNamed(String line, String cause) {
        assertThatThrownBy(() -> read("# note\n" + numbered("A B") + line + "\n1 2\n", PLAIN))
                .hasMessageContainingAll("net.txt:10: ", cause);
    }

    @Test
    void aBrokenFirstLineIsNoHeading() {
        assertThatThrownBy(() -> read("NaN,2\n" + numbered("A,B"), PLAIN)).hasMessageContaining("net.txt:1: ");
        assertThatThrownBy(() -> read("from,to\nNA,NA\n" + numbered("A,B"), PLAIN))
                .hasMessageContaining("net.txt:2: ");
        assertThatThrownBy(() -> read("source,target\n", PLAIN)).hasMessageContaining("no edge");
        assertThatThrownBy(() -> read("3 x\n" + numbered("A B"), PLAIN)).hasMessageContaining("net.txt:1: ");
        assertThatThrownBy(() -> read("Al\n" + rows("A B", NAMES::get), PLAIN)).hasMessageContaining("net.txt:1: ");
    }

    @Test
    void halfAnEdgeIsNotSplitAtItsSpace() {
        assertThatThrownBy(() -> read(rows("A,B", NAMES::get) + "New York\n", PLAIN))
                .hasMessageContainingAll("net.txt:9: ", "separator");
    }

    @Test
    void joinedFilesMayDifferInEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("joined.gz"), "");
        for (String encoding : List.of("UTF-8", "windows-1252")) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
                out.write(rows("A B", NAMES::get).getBytes(Charset.forName(encoding)));
            }
        }
        NetworkFile list = NetworkFile.read(file, PLAIN);
        assertIsTheNetwork(list);
        assertThat(list.notes().get(0)).contains("merged 8 repeats");
    }

    @Test
    void countsThatAreAlsoLabelsAreWarnedOf() throws IOException {
        assertThat(read("6 5\n1 2\n2 3\n3 4\n4 5\n4 6\n", PLAIN).notes())
                .anyMatch(note -> note.contains("net.txt:1: ") && note.contains("skip-lines = 1"));
    }

    @Test
    void aStrayByteSpoilsNoOtherLabelOfItsLine() throws IOException {
        byte[] bytes = "Zoé,Al\nZoé,Bo?\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        assertThat(NetworkFile.read(Files.write(folder.resolve("net.txt"), bytes), PLAIN)
                        .network()
                        .sites())
                .isEqualTo(3);
    }

    @Test
    void aMissingValueAmongNamesIsWarnedOf() throws IOException {
        assertThat(read("Al,Bo\nBo,NA\n", PLAIN).notes()).anyMatch(note -> note.contains("NA was taken"));
    }

    @Test
    void namesAmongNumbersAreTakenOnRequest() throws IOException {
        String text = rows("A B", site -> site == 7 ? "hub" : "" + site);
        assertIsTheNetwork(read(text, Reading.plain().textLabels().options()));
    }

    @Test
    void saysWhatWasReadMergedAndDropped() throws IOException {
        List<String> notes = read("1 2\n2 1\n1 2\n3 3\n4 5\n", PLAIN).notes();
        assertThat(notes.get(0)).endsWith("read 4 sites and 2 edges; merged 2 repeats and dropped 1 self-loop.");
        assertThat(notes.get(1)).contains("Warning", "disconnected", "2 components");
        assertThatThrownBy(() -> read("# nothing\n", PLAIN)).hasMessageContaining("no edge");
    }

    private static ReadOptions options(ReadOptions.Weights weights) {
        return Reading.with(weights).options();
    }
}
