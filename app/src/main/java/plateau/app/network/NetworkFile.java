package plateau.app.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.app.files.TextLines;
import plateau.app.files.Unpacked;
import plateau.app.files.Unreadable;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.SiteLabels;
import plateau.app.network.declared.GexfReader;
import plateau.app.network.declared.GmlReader;
import plateau.app.network.declared.GraphMlReader;
import plateau.app.network.declared.MatrixMarketReader;
import plateau.app.network.declared.PajekReader;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.rates.DeathRateReader;
import plateau.app.network.table.TableReader;
import plateau.app.text.Amounts;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;

/**
 * A network as read from a user's file, in any format.
 *
 * @param notes lines for the user: what was read, merged and dropped, and warnings
 */
public record NetworkFile(Network network, SiteLabels labels, List<String> notes) {
    private static final int MOST_SKIPPED_LINES_KEPT = 50;

    private interface Reading<T> {
        T from(NetworkText text) throws IOException;
    }

    /**
     * Reads a file, which may be a pipe unless it is an archive.
     *
     * @throws NetworkFileException if its text is malformed or ambiguous
     */
    public static NetworkFile read(Path file, ReadOptions options) throws IOException {
        return read(file, options, Optional.empty());
    }

    /** Also reads the sites' rates of death. They may be given for sites that lie outside the largest component. */
    public static NetworkFile read(Path file, ReadOptions options, Optional<Path> deathRates) throws IOException {
        List<String> ofRates = new ArrayList<>();
        return withText(file, text -> {
            LabelledNetwork bare = read(text, options);
            LabelledNetwork whole = deathRates
                    .map(rates -> withRates(bare, rates, options, ofRates))
                    .orElse(bare);
            LabelledNetwork read = options.largestComponent() ? largestComponent(text, whole) : whole;
            warnOfParts(text, read.network());
            return new NetworkFile(
                    read.network(),
                    read.labels(),
                    Stream.concat(text.notes().stream(), ofRates.stream()).toList());
        });
    }

    private static LabelledNetwork withRates(LabelledNetwork bare, Path file, ReadOptions options, List<String> notes) {
        try {
            return withText(file, text -> {
                LabelledNetwork read = DeathRateReader.read(text, options, bare);
                notes.addAll(text.notes());
                return read;
            });
        } catch (IOException unreadable) {
            throw new NetworkFileException(Unreadable.sentence(file, unreadable));
        }
    }

    private static <T> T withText(Path file, Reading<T> reading) throws IOException {
        try (Unpacked content = Unpacked.open(file, ArchiveMembers::choose);
                TextLines lines = TextLines.of(content.stream())) {
            String member = content.member()
                    .map(name -> " (" + Place.quoted(name) + ")")
                    .orElse("");
            return reading.from(new NetworkText(file + member, lines));
        }
    }

    private static LabelledNetwork read(NetworkText text, ReadOptions options) throws IOException {
        // Skipping a matrix's size would lose its isolated sites and its two sides.
        boolean keepsBanner = options.format() != NetworkFormat.EDGES
                && MatrixMarketReader.BANNER.matcher(text.head()).lookingAt();
        List<String> skipped = skip(text, keepsBanner ? 0 : options.skipLines().orElse(0));
        NetworkFormat format = format(text, options);
        checkKeys(text, format, options);
        return switch (format) {
            case MATRIX_MARKET -> new MatrixMarketReader(text, options).read();
            case PAJEK -> new PajekReader(text, options).read();
            case GML -> new GmlReader(text, options).read();
            case GRAPHML -> GraphMlReader.read(text, options);
            case GEXF -> GexfReader.read(text, options);
            case AUTO, EDGES, ADJACENCY_LIST, ADJACENCY_MATRIX -> TableReader.read(text, options, skipped);
        };
    }

    /** Returns the first and the last of the lines, which may describe the network or name its columns. */
    private static List<String> skip(NetworkText text, int lines) throws IOException {
        List<String> skipped = new ArrayList<>();
        while (text.line() < lines) {
            String line = text.next();
            if (line == null) {
                break;
            }
            if (skipped.size() < MOST_SKIPPED_LINES_KEPT || text.line() == lines) {
                skipped.add(line);
            }
        }
        return skipped;
    }

    /** The key {@code format} settles a doubt, but cannot make an edge list of a file that says it is none. */
    private static NetworkFormat format(NetworkText text, ReadOptions options) throws IOException {
        Optional<NetworkFormat> marked = FormatMarks.of(text.head());
        if (marked.isEmpty()) {
            UnreadFormats.refuse(text, options);
        }
        if (marked.isPresent() && options.format() != NetworkFormat.AUTO && options.format() != marked.get()) {
            throw text.error("is " + marked.get().description() + ", not "
                    + options.format().description() + ". Remove the key format.");
        }
        return marked.orElse(options.format());
    }

    private static void checkKeys(NetworkText text, NetworkFormat format, ReadOptions options) {
        boolean hasAttributes =
                format == NetworkFormat.GML || format == NetworkFormat.GRAPHML || format == NetworkFormat.GEXF;
        boolean hasColumns = hasAttributes || format == NetworkFormat.AUTO || format == NetworkFormat.EDGES;
        if (!options.columns().isEmpty() && !hasColumns) {
            throw text.error(
                    "is " + format.description() + ", which has no columns to choose. Remove the key columns.");
        }
        if (options.separator().isPresent()
                && (hasAttributes || format == NetworkFormat.PAJEK || format == NetworkFormat.MATRIX_MARKET)) {
            text.note("separator changes nothing, since " + format.description() + " is no table.");
        }
        if (options.bipartite().orElse(false) && (hasAttributes || format == NetworkFormat.PAJEK)) {
            text.note("bipartite = true changes nothing, since " + format.description() + " declares each site.");
        }
    }

    private static LabelledNetwork largestComponent(NetworkText text, LabelledNetwork whole) {
        LabelledNetwork part = whole.largestComponent();
        if (part.network().edges() == 0) {
            throw text.error(
                    "has no two sites that reach each other along the directions, so component = largest would leave one site. Remove that key, or set directed = false.");
        }
        text.note("kept the largest " + (whole.network().isDirected() ? "strongly connected " : "") + "component, with "
                + part.network().sites() + " sites and "
                + Amounts.count(part.network().edges(), "edge") + ".");
        return part;
    }

    private static void warnOfParts(NetworkText text, Network network) {
        int components = network.components();
        if (components > 1) {
            text.warn(
                    "The network is disconnected: it has " + components
                            + " components. Densities count the sites of all, also of those where the process has died. To keep the largest only, set component = largest.");
        } else if (network.isDirected()) {
            Components strong = Components.strong(network);
            if (strong.count() > 1) {
                text.warn(
                        "The network is not strongly connected: its largest part in which all sites reach each other"
                                + " has " + strong.size(strong.largest()) + " of the " + network.sites()
                                + " sites. Densities count all, also those that the process cannot reach. To keep that part only, set component = largest.");
            }
        }
    }
}
