package plateau.app.network.declared;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;

/** Finds the weight among the attributes of an edge: the one that {@code columns} names, or else weight or value. */
final class WeightAttribute {
    private static final int MOST_NAMES_SHOWN = 8;

    private final NetworkText text;
    private final ReadOptions options;
    private final WeightCells cells;
    private List<String> names;
    private boolean sawTwoSpellings;
    private boolean tookOtherSpelling;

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
        names = columns.size() > 2 ? List.of(options.columns().get(2)) : List.of("weight", "value");
    }

    /** Whether the user has named the attribute. */
    boolean isNamed() {
        return options.columns().size() > 2;
    }

    /** The weight of an edge. All edges must use the same attribute. */
    double of(Attributes attributes, Place place) {
        for (String name : names) {
            Optional<String> cell = attributes.find(name);
            if (cell.isPresent()) {
                names = List.of(name);
                checkSpelling(attributes, name, place);
                return cells.weight(cell.get().strip(), place);
            }
        }
        checkMissing(attributes, place);
        return 1;
    }

    /** Refuses an edge without a weight, if weights are used. */
    void checkMissing(Attributes attributes, Place place) {
        if (options.weights() == ReadOptions.Weights.USE) {
            String others = attributes.values().keySet().stream()
                    .limit(MOST_NAMES_SHOWN)
                    .map(Place::quoted)
                    .collect(Collectors.joining(", "));
            throw text.error(
                    place,
                    "has no weight: the edge has no attribute " + Place.quoted(names.get(0))
                            + (others.isEmpty() ? "" : ", but " + others) + ". Give it one, or name"
                            + " another with columns = [source, target, NAME].");
        }
    }

    /** Where an edge has both weight and Weight, they are two attributes, and one cannot stand in for the other. */
    private void checkSpelling(Attributes attributes, String name, Place place) {
        sawTwoSpellings |= attributes.spellings(name).size() > 1;
        tookOtherSpelling |= !attributes.values().containsKey(name);
        if (sawTwoSpellings && tookOtherSpelling && options.weights() == ReadOptions.Weights.USE) {
            throw text.error(
                    place,
                    "shows that the file spells " + Place.quoted(name) + " in two ways, and not every edge has this"
                            + " one. Give it to all, or name the other with columns = [source, target, NAME].");
        }
    }
}
