package plateau.app.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.app.network.input.NetworkFormat;

/** Writes one network in each format. It has no isolated site, which an edge list could not hold. */
public record NetworkTexts(List<String> labels, List<Edge> edges, boolean weighted, boolean directed) {
    /** An undirected edge is listed once. */
    public record Edge(int from, int to, double weight) {}

    /** A random tree with further edges, in random order. If it is directed or weighted, it truly is. */
    public static NetworkTexts draw(Random random, boolean weighted, boolean directed) {
        int sites = 4 + random.nextInt(9);
        List<String> labels = new ArrayList<>();
        boolean named = random.nextBoolean();
        for (int site = 0; site < sites; site++) {
            labels.add(named ? "sé" + (char) ('a' + site) : Integer.toString(site + 1));
        }
        List<Edge> edges = new ArrayList<>();
        for (int to = 1; to < sites; to++) {
            int parent = random.nextInt(to);
            for (int from = 0; from < to; from++) {
                if (from == parent || random.nextInt(4) == 0) {
                    edges.add(new Edge(from, to, weighted ? Math.exp(8 * random.nextGaussian()) : 1));
                }
                if (directed && to > 1 && random.nextInt(3) == 0) {
                    edges.add(new Edge(to, from, weighted ? 2 + random.nextInt(3) : 1));
                }
            }
        }
        Collections.shuffle(edges, random);
        return new NetworkTexts(labels, edges, weighted, directed);
    }

    public List<NetworkFormat> formats() {
        return List.of(NetworkFormat.values()).stream()
                .filter(format -> format != NetworkFormat.AUTO && !(weighted && format == NetworkFormat.ADJACENCY_LIST))
                .toList();
    }

    public String in(NetworkFormat format) {
        return switch (format) {
            case AUTO, EDGES ->
                (weighted ? "source,target,weight\n" : "")
                        + edgeLines(edge -> labels.get(edge.from) + "," + labels.get(edge.to) + weight(",", edge));
            case MATRIX_MARKET ->
                "%%MatrixMarket matrix coordinate " + (weighted ? "real " : "pattern ")
                        + (directed ? "general\n" : "symmetric\n") + labels.size() + " " + labels.size() + " "
                        + edges.size() + "\n" + edgeLines(this::numbered);
            case PAJEK ->
                "*Vertices " + labels.size() + "\n" + siteLines(site -> (site + 1) + " \"" + labels.get(site) + "\"")
                        + (directed ? "*Arcs\n" : "*Edges\n") + edgeLines(this::numbered);
            case GML -> gml();
            case GRAPHML -> graphMl();
            case GEXF -> gexf();
            case ADJACENCY_LIST ->
                siteLines(site ->
                        labels.get(site) + row(other -> weightOf(site, other) > 0 ? " " + labels.get(other) : ""));
            case ADJACENCY_MATRIX ->
                row(other -> "," + labels.get(other)) + "\n"
                        + siteLines(site -> labels.get(site) + row(other -> "," + weightOf(site, other)));
        };
    }

    private String gml() {
        return "graph [\n directed " + (directed ? 1 : 0) + "\n"
                + siteLines(site -> " node [ id " + -site + " label \"" + labels.get(site) + "\" ]")
                + edgeLines(edge ->
                        " edge [ source " + -edge.from + " target " + -edge.to + weight(" weight ", edge) + " ]")
                + "]\n";
    }

    private String graphMl() {
        return "<graphml>\n<key id='w' for='edge' attr.name='weight'/>\n<graph edgedefault='"
                + (directed ? "directed" : "undirected") + "'>\n"
                + siteLines(site -> "<node id='" + labels.get(site) + "'/>")
                + edgeLines(edge -> "<edge source='" + labels.get(edge.from) + "' target='" + labels.get(edge.to) + "'>"
                        + (weighted ? "<data key='w'>" + edge.weight + "</data>" : "") + "</edge>")
                + "</graph>\n</graphml>\n";
    }

    private String gexf() {
        return "<gexf>\n<graph" + (directed ? " defaultedgetype='directed'" : "") + ">\n<nodes>\n"
                + siteLines(site -> "<node id='" + site + "' label='" + labels.get(site) + "'/>")
                + "</nodes>\n<edges>\n"
                + edgeLines(edge ->
                        "<edge source='" + edge.from + "' target='" + edge.to + weight("' weight='", edge) + "'/>")
                + "</edges>\n</graph>\n</gexf>\n";
    }

    private String numbered(Edge edge) {
        return (edge.from + 1) + " " + (edge.to + 1) + weight(" ", edge);
    }

    private String weight(String before, Edge edge) {
        return weighted ? before + edge.weight : "";
    }

    private double weightOf(int from, int to) {
        return edges.stream()
                .filter(edge ->
                        (edge.from == from && edge.to == to) || (!directed && edge.from == to && edge.to == from))
                .mapToDouble(Edge::weight)
                .sum();
    }

    private String row(IntFunction<String> cell) {
        return IntStream.range(0, labels.size()).mapToObj(cell).collect(Collectors.joining());
    }

    private String siteLines(IntFunction<String> line) {
        return row(site -> line.apply(site) + "\n");
    }

    private String edgeLines(Function<Edge, String> line) {
        return edges.stream().map(edge -> line.apply(edge) + "\n").collect(Collectors.joining());
    }

    /** The edges as {@link Reading#edgesOf} shows them. */
    Set<String> shown() {
        Set<String> shown = new TreeSet<>();
        for (Edge edge : edges) {
            String from = labels.get(edge.from);
            String to = labels.get(edge.to);
            String ends = directed ? from + ">" + to : from.compareTo(to) < 0 ? from + "-" + to : to + "-" + from;
            shown.add(ends + weight("=", edge));
        }
        return shown;
    }
}
