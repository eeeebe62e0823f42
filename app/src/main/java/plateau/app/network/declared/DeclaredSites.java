package plateau.app.network.declared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;

/** The nodes of a file that gives each an id and perhaps a label. An edge may come before its nodes. */
final class DeclaredSites {
    private final NetworkText text;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    /** The ids that only edges have named so far, with the first such edge. */
    private final Map<String, Place> awaited = new LinkedHashMap<>();

    DeclaredSites(NetworkText text) {
        this.text = text;
    }

    /** The label is empty if the node has none. */
    void declare(String id, String label, Place place) {
        if (id.isEmpty()) {
            throw text.error(place, "is a node without an id. Give it one.");
        }
        if (numbers.containsKey(id) && awaited.remove(id) == null) {
            throw text.error(place, "declares the node " + Place.quoted(id) + " a second time. Give each its own id.");
        }
        text.checkLabel(label);
        labels.set(number(id), label.isBlank() ? id : label.strip());
    }

    /** The number of the node that an edge names. */
    int end(String id, Place place) {
        if (id.isEmpty()) {
            throw text.error(place, "is an edge without a source or a target. Give it both.");
        }
        if (!numbers.containsKey(id)) {
            awaited.put(id, place);
        }
        return number(id);
    }

    private int number(String id) {
        text.checkLabel(id);
        return numbers.computeIfAbsent(id, unused -> {
            ids.add(id);
            labels.add(id);
            return ids.size() - 1;
        });
    }

    /** Hands all nodes to the builder. Where several have one label, each gets its id after it. */
    void addTo(NetworkBuilder builder) {
        if (!awaited.isEmpty()) {
            Map.Entry<String, Place> missing = awaited.entrySet().iterator().next();
            throw text.error(
                    missing.getValue(),
                    "names the node " + Place.quoted(missing.getKey()) + ", which the file does not declare.");
        }
        Map<String, Integer> uses = new HashMap<>();
        for (int site = 0; site < ids.size(); site++) {
            builder.addSite(site);
            uses.merge(labels.get(site), 1, Integer::sum);
        }
        builder.label(site -> {
            String label = labels.get((int) site);
            return uses.getOrDefault(label, 0) > 1 ? label + " (" + ids.get((int) site) + ")" : label;
        });
    }
}
