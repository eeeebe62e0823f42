package plateau.app.network.declared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The attributes of a node or an edge. A name in another letter case will do, if there is no better. */
record Attributes(Map<String, String> values) {
    Attributes() {
        this(new LinkedHashMap<>());
    }

    Attributes copy() {
        return new Attributes(new LinkedHashMap<>(values));
    }

    /** The ways in which a name is spelt here. */
    List<String> spellings(String name) {
        return values.keySet().stream().filter(name::equalsIgnoreCase).toList();
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name))
                .or(() -> spellings(name).stream().findFirst().map(values::get));
    }

    /** Empty if there is none. */
    String get(String name) {
        return find(name).orElse("");
    }

    String label() {
        return find("label").orElseGet(() -> get("name"));
    }
}
