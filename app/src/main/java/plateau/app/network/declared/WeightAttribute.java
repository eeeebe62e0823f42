package plateau.app.network.declared;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;

/** Finds the weight among the attributes of an edge: the one that {@code columns} names, or else weight or value. */
final class WeightAttribute {
    private final NetworkText text;
    private final ReadOptions options;
    private final WeightCells cells;
    private List<String> names;

    WeightAttribute(NetworkText text, ReadOptions options) {
        this.text = text;
        this.options = options;
        cells = new WeightCells(text, options.weights());
        List<String> columns = options.columns().stream()
                .map(column -> column.toLowerCase(Locale.ROOT))
                .toList();
        if (!columns.isEmpty() && !columns.subList(0, 2).equals(List.of("source", "target"))) {
            throw text.error("names the ends of its edges itself, so columns can only choose the attribute with the"
                    + " weight: columns = [source, target, NAME].");
        }
        names = columns.size() > 2 ? List.of(columns.get(2)) : List.of("weight", "value");
    }

    /** The weight of an edge whose attributes are named in lower case. All edges must use the same attribute. */
    double of(Map<String, String> attributes, Place place) {
        for (String name : names) {
            String cell = attributes.get(name);
            if (cell != null) {
                names = List.of(name);
                return cells.weight(cell.strip(), place);
            }
        }
        if (options.weights() == ReadOptions.Weights.USE) {
            throw text.error(
                    place,
                    "has no weight: the edge has no attribute " + Place.quoted(names.get(0)) + ". Give it one, or name"
                            + " another with columns = [source, target, NAME].");
        }
        return 1;
    }
}
