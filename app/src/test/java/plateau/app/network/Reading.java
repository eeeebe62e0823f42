package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.ReadOptions.Comments;
import plateau.app.network.input.ReadOptions.Weights;
import plateau.physics.graph.Network;

/** Reads a text as the file net.txt, with the keys that a user might set. */
final class Reading {
    private NetworkFormat format = NetworkFormat.AUTO;
    private List<String> columns = List.of();
    private Optional<Character> separator = Optional.empty();
    private Weights weights = Weights.REFUSE;
    private boolean textLabels;
    private Optional<Integer> skipLines = Optional.empty();
    private Optional<Boolean> directed = Optional.empty();
    private Optional<Boolean> bipartite = Optional.empty();
    private Comments comments = Comments.AUTO;

    private boolean largestComponent;

    static Reading plain() {
        return new Reading();
    }

    static Reading with(Weights weights) {
        Reading reading = new Reading();
        reading.weights = weights;
        return reading;
    }

    Reading format(NetworkFormat value) {
        format = value;
        return this;
    }

    Reading columns(String... value) {
        columns = List.of(value);
        return this;
    }

    Reading separator(char value) {
        separator = Optional.of(value);
        return this;
    }

    Reading textLabels() {
        textLabels = true;
        return this;
    }

    Reading skipLines(int value) {
        skipLines = Optional.of(value);
        return this;
    }

    Reading directed(boolean value) {
        directed = Optional.of(value);
        return this;
    }

    Reading bipartite(boolean value) {
        bipartite = Optional.of(value);
        return this;
    }

    Reading comments(Comments value) {
        comments = value;
        return this;
    }

    Reading largestComponent() {
        largestComponent = true;
        return this;
    }

    ReadOptions options() {
        return new ReadOptions(
                format,
                columns,
                separator,
                weights,
                textLabels,
                skipLines,
                directed,
                bipartite,
                comments,
                largestComponent);
    }

    NetworkFile read(byte[] bytes) throws IOException {
        Path folder = Files.createTempDirectory("network");
        Path file = folder.resolve("net.txt");
        try {
            return NetworkFile.read(Files.write(file, bytes), options());
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    NetworkFile read(String text) {
        try {
            return read(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    void refuses(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .as(text)
                .isInstanceOf(NetworkFileException.class)
                .hasMessageContainingAll(words);
    }

    Set<String> edges(String text) {
        return edgesOf(read(text));
    }

    /** Each edge under its labels, as a-b or a>b, with =2.5 if there are weights; and each isolated site. */
    static Set<String> edgesOf(NetworkFile file) {
        Network network = file.network();
        Set<String> edges = new TreeSet<>();
        for (int site = 0; site < network.sites(); site++) {
            String from = file.labels().get(site);
            for (int edge = 0; edge < network.degree(site); edge++) {
                String to = file.labels().get(network.neighbour(site, edge));
                if (network.isDirected() || from.compareTo(to) < 0) {
                    edges.add(from
                            + (network.isDirected() ? ">" : "-")
                            + to
                            + (network.isWeighted() ? "=" + network.weight(site, edge) : ""));
                }
            }
        }
        IntStream.range(0, network.sites())
                .filter(site -> network.degree(site) + network.reversed().degree(site) == 0)
                .forEach(site -> edges.add(file.labels().get(site)));
        return edges;
    }
}
