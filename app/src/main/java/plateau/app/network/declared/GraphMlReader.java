package plateau.app.network.declared;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/** Reads GraphML with Java's streaming XML parser. It follows no DTD, entity or schema, so it reads nothing but the file. */
public final class GraphMlReader {
    private final NetworkText text;
    private final XMLStreamReader xml;
    private final long linesAbove;
    private final NetworkBuilder builder;
    private final DeclaredSites sites;
    private final WeightAttribute weight;

    /** The attribute that each key stands for, in lower case. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, String> edgeDefaults = new HashMap<>();

    private GraphMlReader(NetworkText text, ReadOptions options, XMLStreamReader xml, long linesAbove) {
        this.text = text;
        this.xml = xml;
        this.linesAbove = linesAbove;
        builder = new NetworkBuilder(text, options);
        sites = new DeclaredSites(text);
        weight = new WeightAttribute(text, options);
    }

    public static LabelledNetwork read(NetworkText text, ReadOptions options) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        Characters characters = new Characters(text);
        try {
            return new GraphMlReader(text, options, factory.createXMLStreamReader(characters), characters.linesAbove)
                    .read();
        } catch (XMLStreamException malformed) {
            if (malformed.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            long line = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getLineNumber();
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw text.error("is not well-formed XML at line " + (characters.linesAbove + Math.max(1, line)) + ": "
                    + cause.replaceAll("\\p{Cc}", " "));
        }
    }

    private LabelledNetwork read() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("graphml")) {
            throw text.error("is XML, but not GraphML.");
        }
        boolean found = false;
        while (nextChild()) {
            if (xml.getLocalName().equals("key")) {
                readKey();
            } else if (!xml.getLocalName().equals("graph")) {
                content();
            } else if (found) {
                throw text.error(place(), "starts a second graph. Save each in a file of its own.");
            } else {
                found = true;
                readGraph();
            }
        }
        // Whatever follows the root must be well-formed too, which rules out a second document.
        nextChild();
        sites.addTo(builder);
        return builder.build();
    }

    private void readKey() throws XMLStreamException {
        String id = attribute("id");
        String name = (attribute("attr.name").isEmpty() ? id : attribute("attr.name")).toLowerCase(Locale.ROOT);
        boolean ofEdges = attribute("for").matches("|edge|all");
        names.put(id, name);
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            String value = content();
            if (isDefault && ofEdges) {
                edgeDefaults.put(name, value);
            }
        }
    }

    private void readGraph() throws XMLStreamException {
        builder.declareAll(direction(attribute("edgedefault")));
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "hyperedge", "locator" -> throw unsupported();
                default -> content();
            }
        }
    }

    private static Direction direction(String word) {
        return switch (word) {
            case "directed", "true", "1" -> Direction.ONE_WAY;
            case "undirected", "false", "0" -> Direction.BOTH_WAYS;
            default -> Direction.UNSTATED;
        };
    }

    private void readNode() throws XMLStreamException {
        Place place = place();
        String id = attribute("id");
        Map<String, String> data = data(new HashMap<>());
        sites.declare(id, data.getOrDefault("label", data.getOrDefault("name", "")), place);
    }

    private void readEdge() throws XMLStreamException {
        Place place =
                Place.of(line(), "<edge source='" + attribute("source") + "' target='" + attribute("target") + "'>");
        int from = sites.end(attribute("source"), place);
        int to = sites.end(attribute("target"), place);
        Direction direction = direction(attribute("directed"));
        Map<String, String> data = data(new HashMap<>(edgeDefaults));
        builder.addEdge(from, to, from == to ? 1 : weight.of(data, place), direction);
    }

    /** Adds the data of a node or an edge to the given values. */
    private Map<String, String> data(Map<String, String> values) throws XMLStreamException {
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "data" -> {
                    String key = attribute("key");
                    values.put(names.getOrDefault(key, key.toLowerCase(Locale.ROOT)), content());
                }
                case "graph", "locator", "node", "edge" -> throw unsupported();
                default -> content();
            }
        }
        return values;
    }

    private RuntimeException unsupported() {
        return text.error(
                place(),
                "is not read: Plateau takes one flat graph, without hyperedges, nested graphs or links to other files.");
    }

    /** Moves to the next element within the present one, or returns false at its end. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Passes the present element, and returns the text that stands directly in it. */
    private String content() throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        for (long depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (depth == 1 && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                content.append(xml.getText());
            }
        }
        return content.toString();
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private long line() {
        return linesAbove + xml.getLocation().getLineNumber();
    }

    private Place place() {
        return Place.of(line(), "<" + xml.getLocalName() + ">");
    }

    /** The text from its first character that is no space, where XML must begin. */
    private static final class Characters extends Reader {
        private final NetworkText text;
        private final long linesAbove;
        private String line;
        private int index;

        Characters(NetworkText text) throws IOException {
            this.text = text;
            String first = text.next();
            while (first != null && first.isBlank()) {
                first = text.next();
            }
            line = first == null ? "" : first.stripLeading() + "\n";
            linesAbove = Math.max(0, text.line() - 1);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (index == line.length()) {
                String next = text.next();
                if (next == null) {
                    return -1;
                }
                line = next + "\n";
                index = 0;
            }
            int count = Math.min(length, line.length() - index);
            line.getChars(index, index + count, buffer, offset);
            index += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
