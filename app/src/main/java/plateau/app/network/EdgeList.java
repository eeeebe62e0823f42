package plateau.app.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import plateau.app.files.TextLines;
import plateau.app.network.EdgeListParser.Pairs;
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
        Pairs pairs;
        try (TextLines text = TextLines.open(file, Long.MAX_VALUE)) {
            pairs = new EdgeListParser(file, format, text).parse();
        }
        Network labelled = pairs.network();
        int components = labelled.components();
        if (format.skipLines().isEmpty()) {
            refuseLikelyHeading(file, pairs, labelled, components);
        }
        Network network = pairs.renumber(CanonicalOrder.of(labelled)).network();
        return new EdgeList(network, notes(file, pairs, network, components));
    }

    /** Some headings are valid edges, and show only once the whole network is known. */
    private static void refuseLikelyHeading(Path file, Pairs pairs, Network network, int components) {
        if (network.edges() < FEW_EDGES) {
            return;
        }
        List<String> labels = pairs.first().fields();
        boolean named = !Labels.isWholeNumber(labels.get(0));
        boolean apart = network.degree(pairs.ends().get(0)) == 1
                && network.degree(pairs.ends().get(1)) == 1;
        if (named && apart && components == 2 && pairs.headings().isEmpty()) {
            throw doubt(file, pairs.first(), "is joined to nothing else, so it may be a heading.");
        }
        boolean countsRows = labels.get(1).equals(Long.toString(pairs.count() + pairs.selfLoops() - 1));
        boolean countsSites = labels.get(0).equals(Integer.toString(network.sites() - 1))
                || labels.get(0).equals(Integer.toString(network.sites() - 2));
        if (countsRows && countsSites && network.degree(pairs.ends().get(1)) == 1) {
            throw doubt(file, pairs.first(), "may be the numbers of sites and edges.");
        }
    }

    private static EdgeListException doubt(Path file, Row row, String sentence) {
        return new EdgeListException(
                file,
                row,
                sentence + " In the graph block, set skip-lines = " + row.line() + " to skip it, or skip-lines = "
                        + (row.line() - 1) + " if it is an edge.");
    }

    private static List<String> notes(Path file, Pairs pairs, Network network, int components) {
        List<String> notes = new ArrayList<>();
        notes.add(file + ": read " + count(network.sites(), "site") + " and " + count(network.edges(), "edge")
                + "; merged " + count(pairs.count() - network.edges(), "repeat") + " and dropped "
                + count(pairs.selfLoops(), "self-loop") + ".");
        pairs.headings()
                .forEach(row -> notes.add(file + ":" + row.line() + ": skipped the heading " + row.quoted() + "."));
        if (pairs.hadWeights()) {
            notes.add(file + ": ignored the weights and all else after the second column, as weights = ignore asks.");
        }
        pairs.placeholder()
                .ifPresent(label -> notes.add("Warning: " + file + ": " + label
                        + " was taken for the name of a site. If it marks a missing value, remove its lines."));
        if (components > 1) {
            notes.add("Warning: " + file + ": The network is disconnected: it has " + components
                    + " components. Densities count the sites of all, also of those where the process has died.");
        }
        return notes;
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
