package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.app.network.Reading.edgesOf;
import static plateau.app.network.Reading.plain;
import static plateau.app.network.Reading.with;
import static plateau.app.network.input.ReadOptions.Weights.IGNORE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.network.input.ReadOptions.Weights;

/** Files as other programs write them, also with Windows line ends, a byte order mark and blank lines. */
class SampleFilesTest {
    private static List<byte[]> spellings(String name) throws IOException {
        Path file = Path.of("src/test/resources/networks", name);
        if (name.endsWith(".zip")) {
            return List.of(Files.readAllBytes(file));
        }
        String text = Files.readString(file);
        String spaced = "\n" + text.replace("\n", "\n\n");
        return List.of(
                        text,
                        text.replace("\n", "\r\n"),
                        "\uFEFF" + text,
                        spaced,
                        "\uFEFF" + spaced.replace("\n", "\r\n"))
                .stream()
                .map(each -> each.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pandas-default-header.csv | REFUSE | ann-bob/bob-cat/cat-dan/dan-eve/eve-fay/ann-fay
            two-weights.graphml       | USE    | a-b=2.0/b-c=3.0
            explicit-zero.mtx         | REFUSE | 2-3/1-4/3-4
            explicit-zero.mtx         | USE    | 2-3/1-4/3-4
            acknowledgements.zip      | REFUSE | 1-2/2-3/3-4/4-5/1-5
            relations.net             | REFUSE | 1-2/2-3/3-4/1-4
            entities.gml              | REFUSE | Müller-René
            semi.csv                  | USE    | Bruno-Carla=2.0/Carla-Dora=1.0/Bruno-Smith; J=1.5
            pajek-date.net            | REFUSE | a-b/b-c
            pajek-description.net     | REFUSE | a-b/b-c
            stored-streamed.zip       | REFUSE | 1-2/2-3/1-3
            zip-filter.zip            | REFUSE | 1-2/2-3/1-3
            r-escaped-quote.txt       | REFUSE | Ann "Jo" Berg-Carl/Carl-Eva
            hex-weight.graphml        | USE    | n0-n1=1.5
            gephi-nozero.csv          | REFUSE | a-b/b-c
            """)
    void isReadEdgeForEdge(String name, Weights weights, String edges) throws IOException {
        for (byte[] bytes : spellings(name)) {
            assertThat(edgesOf(with(weights).read(bytes))).containsOnly(edges.split("/", -1));
            assertThat(edgesOf(with(IGNORE).read(bytes)))
                    .containsOnly(edges.replaceAll("=[\\d.]+", "").split("/", -1));
        }
    }

    @ParameterizedTest
    @CsvSource({"undirected-nx.gml, 4, 4", "out.konect-bip, 4, 4", "snap-undirected.txt, 3, 3"})
    void declaredTwoWayEdgesStaySo(String name, int sites, int edges) throws IOException {
        for (byte[] bytes : spellings(name)) {
            NetworkFile file = plain().directed(true).read(bytes);
            assertThat(file.network().isDirected()).isFalse();
            assertThat(file.network().sites()).isEqualTo(sites);
            assertThat(file.network().edges()).isEqualTo(edges);
            assertThat(file.notes()).anyMatch(note -> note.contains("changes nothing"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "multiline-nx.adjlist, multiline adjacency list, read_multiline_adjlist",
        "weighted-igraph.lgl, LGL, Read_Lgl"
    })
    void isRefusedWithItsFormatAndAConversion(String name, String format, String conversion) throws IOException {
        for (byte[] bytes : spellings(name)) {
            for (Weights weights : Weights.values()) {
                assertThatThrownBy(() -> with(weights).read(bytes)).hasMessageContainingAll(format, conversion);
            }
        }
    }

    @Test
    void theHeadersCommaBeatsTheLabelsSemicolons() throws IOException {
        for (byte[] bytes : spellings("taxa.csv")) {
            for (Reading reading : List.of(plain(), with(IGNORE))) {
                assertThat(edgesOf(reading.read(bytes)))
                        .hasSize(4)
                        .contains("Bacteria;Firmicutes-Bacteria;Proteobacteria");
            }
        }
    }

    @Test
    void mergedRelationsGetANote() throws IOException {
        for (byte[] bytes : spellings("relations.net")) {
            assertThat(plain().read(bytes).notes()).anyMatch(note -> note.contains("merged its 2 relations"));
        }
    }
}
