package plateau.app.network;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plateau.app.network.declared.MatrixMarketReader;
import plateau.app.network.input.NetworkFormat;

/** Tells a format by how its text starts. */
final class FormatMarks {
    private static final Pattern PAJEK = Pattern.compile("(?is)(?=\\*)(.*?\\n)??\\*(vertices\\s++\\d|network\\b)");
    private static final Pattern GML = Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,5}graph\\s*+\\[");
    private static final Pattern GRAPHML = Pattern.compile("(?s)(?=<).*?<(\\w++:)?graphml[\\s>]");

    private static final Pattern GEXF = Pattern.compile("(?s)(?=<).*?<(\\w++:)?gexf[\\s>]");

    private FormatMarks() {}

    /** Empty for plain rows and columns. */
    static Optional<NetworkFormat> of(String head) {
        if (MatrixMarketReader.BANNER.matcher(head).lookingAt()) {
            return Optional.of(NetworkFormat.MATRIX_MARKET);
        }
        String start = withoutComments(head);
        if (PAJEK.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.PAJEK);
        }
        if (GML.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.GML);
        }
        if (GRAPHML.matcher(start).lookingAt()) {
            return Optional.of(NetworkFormat.GRAPHML);
        }
        return GEXF.matcher(start).lookingAt() ? Optional.of(NetworkFormat.GEXF) : Optional.empty();
    }

    /** The lines that are neither blank nor comments, without their indents. */
    static String withoutComments(String head) {
        return head.lines()
                .map(String::stripLeading)
                .filter(line ->
                        !line.isEmpty() && !line.startsWith("#") && !line.startsWith("%") && !line.startsWith("//"))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
