package plateau.app.network;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plateau.app.network.declared.MatrixMarketReader;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.NetworkText;

/** Tells a format by how its text starts, and names those that Plateau does not read. */
final class FormatMarks {
    private static final Pattern PAJEK = Pattern.compile("(?i)\\*(vertices\\s++\\d|network\\b)");
    private static final Pattern GML = Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,5}graph\\s*+\\[");
    private static final Pattern GRAPHML = Pattern.compile("(?s)(?=<).*?<(\\w++:)?graphml[\\s>]");

    private record Foreign(String name, Pattern start) {
        Foreign(String name, String start) {
            this(name, Pattern.compile(start));
        }
    }

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("GEXF", "(?s)(?=<).*?<gexf[\\s>]"),
            new Foreign("HTML, as a download that failed may leave it", "(?i)<(!doctype html|html[\\s>])"),
            new Foreign("XML other than GraphML, such as XGMML", "<(\\?xml|!DOCTYPE|!--|graph\\s++\\w++=)"),
            new Foreign("JSON", "\\{\\s*+\"|\\[\\s*+([\\[{\"]|\\d++\\s*+,)"),
            new Foreign(
                    "Graphviz's DOT language", "(?i)(strict\\s++)?(di)?graph\\s*+(\"[^\"]*+\"|\\w++)?\\s*+\\{(?![}'])"),
            new Foreign("UCINET's DL format", "(?i)dl[\\s,]++(n[rcm]?|format)\\s*+="),
            new Foreign("the GDF format", "(?i)nodedef>"),
            new Foreign("the VNA format", "(?i)\\*(node|tie) data"),
            new Foreign("the DIMACS format", "(?s)(?=[cp]\\s)(.*?\\n)?p \\w++ ++\\d++ ++\\d++\\s++[acen]\\s"),
            new Foreign("LEDA's format", "LEDA\\.GRAPH"),
            new Foreign("Tulip's format", "\\(tlp\\s"),
            new Foreign("the graph6 format", ">>(di)?(graph|sparse)6<<"),
            new Foreign("the Harwell-Boeing format", "(?i)(.*\\n){2}[rcpi][surhz][ae]( ++\\d++){3,4} *+\\n *+\\("),
            new Foreign("a pointer of Git LFS in place of the data", "version https://git-lfs"));

    private FormatMarks() {}

    /** Empty for plain rows and columns. */
    static Optional<NetworkFormat> of(String head, NetworkText text) {
        if (MatrixMarketReader.BANNER.matcher(head).lookingAt()) {
            return Optional.of(NetworkFormat.MATRIX_MARKET);
        }
        String start = head.lines()
                .map(String::stripLeading)
                .filter(line ->
                        !line.isEmpty() && !line.startsWith("#") && !line.startsWith("%") && !line.startsWith("//"))
                .collect(Collectors.joining("\n", "", "\n"));
        if (PAJEK.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.PAJEK);
        }
        if (GML.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.GML);
        }
        if (GRAPHML.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.GRAPHML);
        }
        for (Foreign foreign : FOREIGN) {
            if (foreign.start().matcher(start).lookingAt()) {
                throw text.error("holds " + foreign.name() + ", which Plateau does not read. Save the network as an"
                        + " edge list, GraphML, GML, Pajek or Matrix Market.");
            }
        }
        return Optional.empty();
    }
}
