package plateau.app.network;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plateau.app.files.Conversion;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;

/** Names the formats that Plateau does not read, and says how to convert each. */
final class UnreadFormats {
    private static final String IN_GEPHI = "Open it in Gephi, and save it as GEXF.";

    private record Unread(String name, Pattern start, String cure) {
        Unread(String name, String start, String cure) {
            this(name, Pattern.compile(start), cure);
        }
    }

    private static final List<Unread> MARKED = List.of(
            new Unread(
                    "HTML, as a download that failed may leave it",
                    "(?i)<(!doctype html|html[\\s>])",
                    "Download the network again."),
            new Unread("an SVG picture", "(?s)(?=<).*?<svg[\\s>]", "Save the network itself, as GraphML."),
            new Unread(
                    "XML other than GraphML and GEXF, such as XGMML",
                    "<(\\?xml|!DOCTYPE|!--|graph\\s++\\w++=)",
                    "Open it in the program that wrote it, such as Cytoscape, and save it as GraphML."),
            new Unread(
                    "Cytoscape's JSON",
                    "(?s)\\{\\s*+\".*?\"elements\"\\s*+:",
                    Conversion.byNetworkX("json, ", "nx.cytoscape_graph(json.load(open('FILE')))")),
            new Unread(
                    "JSON",
                    "\\{\\s*+\"",
                    Conversion.byNetworkX("json, ", "nx.node_link_graph(json.load(open('FILE')))")),
            new Unread(
                    "JSON",
                    "\\[\\s*+([\\[{\"]|\\d++\\s*+,)",
                    Conversion.byNetworkX("json, ", "nx.DiGraph(json.load(open('FILE')))")),
            new Unread(
                    "Graphviz's DOT language",
                    "(?is)(/\\*.*?\\*/\\s*+)?(strict\\s++)?(di)?graph\\s*+(\"[^\"]*+\"|\\w++)?\\s*+\\{(?![}'])",
                    Conversion.inPython("import networkx as nx; g = nx.nx_agraph.read_dot('FILE'); g.graph.clear();"
                            + " nx.write_graphml(g, 'net.graphml')")),
            new Unread("UCINET's DL format", "(?i)dl[\\s,]++(n[rcm]?|format)\\s*+=", Conversion.byIgraph("Read_DL")),
            new Unread("the GDF format", "(?i)nodedef>", IN_GEPHI),
            new Unread("the VNA format", "(?i)\\*(node|tie) data", IN_GEPHI),
            new Unread("Tulip's format", "\\(tlp\\s", IN_GEPHI),
            new Unread(
                    "the DIMACS format",
                    "(?s)(?=[cp]\\s)(.*?\\n)?p \\w++ ++\\d++ ++\\d++\\s++[acen]\\s",
                    Conversion.byNetworkX(
                            "",
                            "nx.parse_edgelist((s[2:] for s in open('FILE') if s[0] in 'ae'),"
                                    + " create_using=nx.MultiDiGraph, data=[('weight', float)])")),
            new Unread("LEDA's format", "LEDA\\.GRAPH", Conversion.byNetworkX("", "nx.read_leda('FILE')")),
            new Unread(
                    "the sparse6 format",
                    ">>sparse6<<|:[?-~]++\\n\\z",
                    Conversion.byNetworkX("", "nx.read_sparse6('FILE')")),
            new Unread("the graph6 format", ">>(di)?graph6<<", Conversion.byNetworkX("", "nx.read_graph6('FILE')")),
            new Unread(
                    "a multiline adjacency list of NetworkX",
                    "(?:[^{\\n]+[ \\t,;]0\\n)*+[^{\\n]+[ \\t,;]\\d++\\n([^\\s,;(]++|\\([^)]*+\\))[ \\t,;]\\{['}]",
                    Conversion.byNetworkX("", "nx.read_multiline_adjlist('FILE', create_using=nx.MultiDiGraph)")),
            new Unread(
                    "the Harwell-Boeing format",
                    "(?i)(.*\\n){2}[rcpi][surhz][ae]( ++\\d++){3,4} *+\\n *+\\(",
                    Conversion.bySciPy("scipy.io.hb_read('FILE')")),
            new Unread(
                    "a pointer of Git LFS in place of the data",
                    "version https://git-lfs",
                    "Fetch the data with 'git lfs pull'."));

    private UnreadFormats() {}

    /** Refuses a text that starts like one of them. */
    static void refuse(NetworkText text, ReadOptions options) throws IOException {
        String start = FormatMarks.withoutComments(text.head());
        for (Unread format : MARKED) {
            if (format.start().matcher(start).lookingAt()) {
                throw text.error("holds " + format.name() + ", which Plateau does not read. " + format.cure());
            }
        }
        if (options.format() == NetworkFormat.EDGES || !options.columns().isEmpty()) {
            return;
        }
        if (isMetis(start, text.isAllInHead())) {
            throw text.error(
                    "is in the METIS format, which Plateau does not read. Remove any weights. "
                            + Conversion.byNetworkX(
                                    "",
                                    "nx.Graph({i: list(map(int, s.split())) for i, s in enumerate(s for s in open('FILE') if s[0] != '%') if i})"));
        }
        if (options.format() == NetworkFormat.AUTO && LglShape.fits(text.head())) {
            throw text.error("seems to be in the LGL format, which Plateau does not read. If each line is an edge, set"
                    + " format = edges. " + Conversion.byIgraph("Read_Lgl"));
        }
    }

    /** METIS has the numbers of sites and edges, and then each site's neighbours without its own number. */
    private static boolean isMetis(String start, boolean complete) {
        List<String[]> rows =
                start.lines().map(line -> line.strip().split("\\s+")).toList();
        if (rows.size() < 3
                || rows.get(0).length < 2
                || rows.get(0).length > 4
                || !rows.stream().flatMap(Stream::of).allMatch(LabelKeys::isShortNumber)) {
            return false;
        }
        long sites = Long.parseLong(rows.get(0)[0]);
        long edges = Long.parseLong(rows.get(0)[1]);
        List<String[]> lists = rows.subList(1, rows.size());
        long cells = lists.stream().mapToLong(list -> list.length).sum();
        long widths = lists.stream().mapToInt(list -> list.length).distinct().count();
        boolean fits = lists.size() <= sites
                && lists.stream()
                        .flatMap(Stream::of)
                        .mapToLong(Long::parseLong)
                        .allMatch(site -> site >= 1 && site <= sites);
        if (!complete) {
            return fits && 2 * edges >= sites && widths >= 3;
        }
        boolean weighted = rows.get(0).length > 2
                && rows.get(0)[2].matches("0*1[01]*")
                && lists.size() == sites
                && cells >= 2 * edges + sites;
        return (weighted && widths > 1)
                || (fits && cells == 2 * edges && lists.stream().anyMatch(list -> list.length > 2));
    }
}
