package plateau.app.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plateau.app.files.TextLines;
import plateau.app.network.EdgeListParser.Contents;
import plateau.app.text.Amounts;
import plateau.physics.graph.Network;

/**
 * A network as read from an edge list.
 *
 * @param notes lines for the user: what was read, merged and dropped, and warnings
 */
public record EdgeList(Network network, List<String> notes) {
    /** In a network with fewer edges, a first row that looks like a heading is as likely a coincidence. */
    private static final int FEW_EDGES = 5;

    public static EdgeList read(Path file, EdgeListFormat format) throws IOException {
        Contents contents;
        try (TextLines text = TextLines.open(file, Long.MAX_VALUE)) {
            contents = new EdgeListParser(file, format, text).parse();
        }
        Network labelled = contents.bonds().byLabel();
        int components = labelled.components();
        if (format.skipLines().isEmpty()) {
            refuseLikelyHeading(file, contents, labelled, components);
        }
        Network network = contents.bonds().renumbered(CanonicalOrder.of(labelled));
        List<String> notes = notes(file, contents, network, components);
        if (format.skipLines().isEmpty() && startsWithCounts(contents, network)) {
            notes.add("Warning: "
                    + doubt(file, contents.first(), "was taken for an edge, but may count the sites and edges.")
                            .getMessage());
        }
        return new EdgeList(network, notes);
    }

    /** Some headings are valid edges, and show only once the whole network is known. */
    private static void refuseLikelyHeading(Path file, Contents contents, Network network, int components) {
        if (network.edges() < FEW_EDGES) {
            return;
        }
        List<String> labels = contents.first().fields();
        boolean named = !Labels.isWholeNumber(labels.get(0));
        boolean apart = network.degree(contents.bonds().ofFirstPair(0)) == 1
                && network.degree(contents.bonds().ofFirstPair(1)) == 1;
        if (named && apart && components == 2 && contents.headings().isEmpty()) {
            throw doubt(file, contents.first(), "is joined to nothing else, so it may be a heading.");
        }
        if (startsWithCounts(contents, network)
                && network.degree(contents.bonds().ofFirstPair(1)) == 1) {
            throw doubt(file, contents.first(), "may be the numbers of sites and edges.");
        }
    }

    /** Whether the first row is the numbers of sites and rows below it; taken for an edge, it adds up to two sites. */
    private static boolean startsWithCounts(Contents contents, Network network) {
        List<String> labels = contents.first().fields();
        return network.edges() >= FEW_EDGES
                && labels.get(1).equals(Long.toString(contents.bonds().count() + contents.selfLoops() - 1))
                && IntStream.rangeClosed(network.sites() - 2, network.sites())
                        .anyMatch(sites -> labels.get(0).equals(Integer.toString(sites)));
    }

    private static EdgeListException doubt(Path file, Row row, String sentence) {
        return new EdgeListException(
                file,
                row,
                sentence + " In the graph block, set skip-lines = " + row.line() + " to skip it, or skip-lines = "
                        + (row.line() - 1) + " if it is an edge.");
    }

    private static List<String> notes(Path file, Contents contents, Network network, int components) {
        List<String> notes = new ArrayList<>();
        notes.add(file + ": read " + Amounts.count(network.sites(), "site") + " and "
                + Amounts.count(network.edges(), "edge")
                + "; merged " + Amounts.count(contents.bonds().count() - network.edges(), "repeat") + " and dropped "
                + Amounts.count(contents.selfLoops(), "self-loop") + ".");
        contents.headings()
                .forEach(row -> notes.add(file + ":" + row.line() + ": skipped the heading " + row.quoted() + "."));
        if (contents.hadWeights()) {
            notes.add(file + ": ignored the weights and all else after the second column, as weights = ignore asks.");
        }
        contents.placeholder()
                .ifPresent(label -> notes.add("Warning: " + file + ": " + label
                        + " was taken for the name of a site. If it marks a missing value, remove its lines."));
        if (components > 1) {
            notes.add("Warning: " + file + ": The network is disconnected: it has " + components
                    + " components. Densities count the sites of all, also of those where the process has died.");
        }
        return notes;
    }
}
