package plateau.app.network.declared;

import java.io.IOException;
import java.util.Optional;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.declared.GmlTokens.Kind;
import plateau.app.network.declared.GmlTokens.Token;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/**
 * Reads GML: lists of keys, each with a value or a list in brackets. It streams, and knows the line of each edge, which
 * the errors need and libraries do not give.
 */
public final class GmlReader {
    /** A key, and the first token of its value. */
    private record Entry(String key, Token value, Place place) {
        boolean isList(String name) {
            return value.kind() == Kind.OPEN && key.equalsIgnoreCase(name);
        }
    }

    private final NetworkText text;
    private final GmlTokens tokens;
    private final NetworkBuilder builder;
    private final DeclaredSites sites;
    private final WeightAttribute weight;

    public GmlReader(NetworkText text, ReadOptions options) {
        this.text = text;
        tokens = new GmlTokens(text);
        builder = new NetworkBuilder(text, options);
        sites = new DeclaredSites(text);
        weight = new WeightAttribute(text, options);
    }

    public LabelledNetwork read() throws IOException {
        boolean found = false;
        for (Optional<Entry> next = next(Kind.END); next.isPresent(); next = next(Kind.END)) {
            if (!next.get().isList("graph")) {
                skip(next.get());
            } else if (found) {
                throw text.error(next.get().place(), "starts a second graph. Save each in a file of its own.");
            } else {
                found = true;
                readGraph();
            }
        }
        if (!found) {
            throw text.error("has no graph [ ... ], so it is not GML.");
        }
        sites.addTo(builder);
        return builder.build();
    }

    private void readGraph() throws IOException {
        // In GML, a graph without the key "directed" is undirected.
        builder.declareAll(Direction.BOTH_WAYS);
        for (Optional<Entry> next = next(Kind.CLOSE); next.isPresent(); next = next(Kind.CLOSE)) {
            Entry entry = next.get();
            if (entry.isList("node")) {
                Attributes node = attributes(entry);
                sites.declare(node.get("id"), node.label(), entry.place());
            } else if (entry.isList("edge")) {
                addEdge(attributes(entry), entry.place());
            } else if (entry.key().equalsIgnoreCase("directed") && entry.value().kind() != Kind.OPEN) {
                builder.declareAll(direction(entry.value().text()));
            } else {
                skip(entry);
            }
        }
    }

    private static Direction direction(String directed) {
        return directed.equals("0") || directed.equalsIgnoreCase("false") ? Direction.BOTH_WAYS : Direction.ONE_WAY;
    }

    private void addEdge(Attributes edge, Place place) {
        int from = sites.end(edge.get("source"), place);
        int to = sites.end(edge.get("target"), place);
        Direction direction = edge.find("directed").map(GmlReader::direction).orElse(Direction.UNSTATED);
        builder.addEdge(from, to, from == to ? 1 : weight.of(edge, place), direction);
    }

    /** The plain values of a node or an edge. */
    private Attributes attributes(Entry owner) throws IOException {
        Attributes attributes = new Attributes();
        for (Optional<Entry> next = next(Kind.CLOSE); next.isPresent(); next = next(Kind.CLOSE)) {
            Entry entry = next.get();
            if (entry.isList("node") || entry.isList("edge")) {
                throw text.error(owner.place(), "is not closed before the next node or edge. Add a ].");
            }
            if (entry.value().kind() == Kind.OPEN) {
                skip(entry);
            } else {
                attributes.values().putIfAbsent(entry.key(), entry.value().text());
            }
        }
        return attributes;
    }

    /** The next entry of a list that ends with the given token. */
    private Optional<Entry> next(Kind end) throws IOException {
        Token key = tokens.next();
        if (key.kind() == end) {
            return Optional.empty();
        }
        Place place = text.place();
        Token value = tokens.next();
        if (key.kind() == Kind.END || (value.kind() == Kind.END && end == Kind.CLOSE)) {
            throw cutShort();
        }
        boolean isKey = key.kind() == Kind.WORD && !Character.isDigit(key.text().charAt(0));
        if (!isKey || value.kind() == Kind.CLOSE || value.kind() == Kind.END) {
            throw text.error(place, "is not GML, in which each key is followed by one value or a [ list ].");
        }
        return Optional.of(new Entry(key.text(), value, place));
    }

    private void skip(Entry entry) throws IOException {
        long depth = entry.value().kind() == Kind.OPEN ? 1 : 0;
        while (depth > 0) {
            switch (tokens.next().kind()) {
                case OPEN -> depth++;
                case CLOSE -> depth--;
                case END -> throw cutShort();
                case WORD, STRING -> {}
            }
        }
    }

    private NetworkFileException cutShort() {
        return text.error("ends before its last bracket is closed, so it may be cut short. Copy it again.");
    }
}
