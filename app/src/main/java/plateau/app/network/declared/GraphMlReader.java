package plateau.app.network.declared;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/** Reads GraphML. */
public final class GraphMlReader {
    private final XmlElements xml;
    private final NetworkBuilder builder;
    private final DeclaredSites sites;
    private final WeightAttribute weight;

    /** The attribute that each key stands for. */
    private final Map<String, String> names = new HashMap<>();

    private final Attributes edgeDefaults = new Attributes();

    private GraphMlReader(NetworkText text, ReadOptions options, XmlElements xml) {
        this.xml = xml;
        builder = new NetworkBuilder(text, options);
        sites = new DeclaredSites(text);
        weight = new WeightAttribute(text, options);
    }

    public static LabelledNetwork read(NetworkText text, ReadOptions options) throws IOException {
        return XmlElements.read(text, "graphml", xml -> new GraphMlReader(text, options, xml).read());
    }

    private LabelledNetwork read() throws XMLStreamException {
        boolean found = false;
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                readKey();
            } else if (!xml.name().equals("graph")) {
                xml.content();
            } else if (found) {
                throw xml.secondGraph();
            } else {
                found = true;
                readGraph();
            }
        }
        xml.finish();
        sites.addTo(builder);
        return builder.build();
    }

    private void readKey() throws XMLStreamException {
        String id = xml.attribute("id");
        String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
        boolean ofEdges = xml.attribute("for").matches("|edge|all");
        names.put(id, name);
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equals("default");
            String value = xml.content();
            if (isDefault && ofEdges) {
                edgeDefaults.values().put(name, value);
            }
        }
    }

    private void readGraph() throws XMLStreamException {
        builder.declareAll(direction(xml.attribute("edgedefault")));
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "hyperedge", "locator" -> throw xml.notFlat();
                default -> xml.content();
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
        Place place = xml.place();
        String id = xml.attribute("id");
        sites.declare(id, data(new Attributes()).label(), place);
    }

    private void readEdge() throws XMLStreamException {
        Place place = xml.place();
        int from = sites.end(xml.attribute("source"), place);
        int to = sites.end(xml.attribute("target"), place);
        Direction direction = direction(xml.attribute("directed"));
        Attributes data = data(edgeDefaults.copy());
        builder.addEdge(from, to, from == to ? 1 : weight.of(data, place), direction);
    }

    /** Adds the data of a node or an edge to the given attributes. */
    private Attributes data(Attributes attributes) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "data" -> {
                    String key = xml.attribute("key");
                    attributes.values().put(names.getOrDefault(key, key), xml.content());
                }
                case "graph", "locator", "node", "edge" -> throw xml.notFlat();
                default -> xml.content();
            }
        }
        return attributes;
    }
}
