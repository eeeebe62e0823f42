package plateau.app.network.declared;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/** Reads GEXF, the format of Gephi. A network that changes in time is read as all the edges that it ever has. */
public final class GexfReader {
    /** Stands for the value of an attribute that has several, which is no weight. */
    private static final String CHANGING = "several values in time";

    private final NetworkText text;
    private final XmlElements xml;
    private final NetworkBuilder builder;
    private final DeclaredSites sites;
    private final WeightAttribute weight;

    /** The title of each attribute of edges, by its id. */
    private final Map<String, String> titles = new HashMap<>();

    private final Attributes defaults = new Attributes();
    private boolean sawWeight;

    /** Asks for the weight of the first edge that has none, in case that no edge has one. */
    private Optional<Runnable> missingWeight = Optional.empty();

    private GexfReader(NetworkText text, ReadOptions options, XmlElements xml) {
        this.text = text;
        this.xml = xml;
        builder = new NetworkBuilder(text, options);
        sites = new DeclaredSites(text);
        weight = new WeightAttribute(text, options);
    }

    public static LabelledNetwork read(NetworkText text, ReadOptions options) throws IOException {
        return XmlElements.read(text, "gexf", xml -> new GexfReader(text, options, xml).read());
    }

    private LabelledNetwork read() throws XMLStreamException {
        boolean found = false;
        while (nextChild("graph")) {
            if (found) {
                throw xml.secondGraph();
            }
            found = true;
            readGraph();
        }
        xml.finish();
        if (!sawWeight) {
            missingWeight.ifPresent(Runnable::run);
        }
        sites.addTo(builder);
        return builder.build();
    }

    /** Moves to the next child of this name, past all others. */
    private boolean nextChild(String name) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.name().equals(name)) {
                return true;
            }
            if (xml.name().equals("nodes") || xml.name().equals("edges")) {
                throw xml.notFlat();
            }
            xml.content();
        }
        return false;
    }

    private void readGraph() throws XMLStreamException {
        builder.declareAll(direction(xml.attribute("defaultedgetype"), Direction.BOTH_WAYS));
        if (xml.attribute("mode").equals("dynamic")) {
            text.note("ignored the times in the file: each of its sites and edges is always present.");
        }
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "nodes" -> readNodes();
                case "edges" -> readEdges();
                case "attributes" -> readTitles();
                default -> xml.content();
            }
        }
    }

    private static Direction direction(String type, Direction otherwise) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "directed" -> Direction.ONE_WAY;
            case "undirected", "mutual" -> Direction.BOTH_WAYS;
            default -> otherwise;
        };
    }

    private void readTitles() throws XMLStreamException {
        if (!xml.attribute("class").equals("edge")) {
            xml.content();
            return;
        }
        while (nextChild("attribute")) {
            String title = xml.attribute(xml.attribute("title").isEmpty() ? "id" : "title");
            titles.put(xml.attribute("id"), title);
            while (nextChild("default")) {
                defaults.values().put(title, xml.content());
            }
        }
    }

    private void readNodes() throws XMLStreamException {
        while (nextChild("node")) {
            sites.declare(xml.attribute("id"), xml.attribute("label"), xml.place());
            if (nextChild("node")) {
                throw xml.notFlat();
            }
        }
    }

    private void readEdges() throws XMLStreamException {
        while (nextChild("edge")) {
            Place place = xml.place();
            int from = sites.end(xml.attribute("source"), place);
            int to = sites.end(xml.attribute("target"), place);
            Direction direction = direction(xml.attribute("type"), Direction.UNSTATED);
            Attributes attributes = attributesOfEdge();
            builder.addEdge(from, to, from == to ? 1 : weightOf(attributes, place), direction);
        }
    }

    private Attributes attributesOfEdge() throws XMLStreamException {
        Map<String, String> own = new LinkedHashMap<>();
        String stated = xml.attribute("weight");
        while (nextChild("attvalues")) {
            while (nextChild("attvalue")) {
                String id = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
                String title = id.equals("weight") ? id : titles.getOrDefault(id, id);
                own.merge(title, xml.attribute("value"), (one, other) -> one.equals(other) ? one : CHANGING);
                xml.content();
            }
        }
        if (!stated.isEmpty()) {
            own.putIfAbsent("weight", stated);
        }
        Attributes attributes = defaults.copy();
        attributes.values().putAll(own);
        return attributes;
    }

    /** Gephi leaves a weight of 1 out, and so another attribute must not stand in for a missing one. */
    private double weightOf(Attributes attributes, Place place) {
        if (weight.isNamed() || attributes.find("weight").isPresent()) {
            sawWeight = true;
            return weight.of(attributes, place);
        }
        missingWeight = missingWeight.or(() -> Optional.of(() -> weight.checkMissing(attributes, place)));
        return 1;
    }
}
