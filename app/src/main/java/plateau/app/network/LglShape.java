package plateau.app.network;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import plateau.app.network.input.WeightCells;

/**
 * LGL has a head "# site", and then a line for each neighbour, perhaps with a weight. That is also an edge list with
 * comments, so it is taken for LGL where the comments look like its sites.
 */
final class LglShape {
    private final Set<String> heads = new HashSet<>();
    private final Set<String> lines = new HashSet<>();

    /** The lines without their weights. */
    private final Set<String> neighbours = new HashSet<>();

    /** Whether a neighbour comes twice under one head, as the start of several edges would. */
    private boolean repeats;

    /** Whether each line starts with its own head, as edges that are grouped by their start do. */
    private boolean grouped = true;

    private LglShape() {}

    static boolean fits(String start) {
        LglShape shape = new LglShape();
        Set<String> block = new HashSet<>();
        String head = "";
        for (String line :
                start.lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
            if (line.startsWith("# ")) {
                head = line.substring(2);
                shape.heads.add(head);
                block.clear();
            } else if (head.isEmpty() || line.startsWith("#")) {
                return false;
            } else {
                String neighbour = withoutWeight(line);
                shape.lines.add(line);
                shape.neighbours.add(neighbour);
                shape.repeats |= !block.add(neighbour);
                shape.grouped &= neighbour.equals(head);
            }
        }
        return !shape.grouped && (shape.headsArePlainLabels() || shape.headsAreLabelsWithSeparators());
    }

    private boolean headsArePlainLabels() {
        boolean named = heads.size() > 1 && !Collections.disjoint(heads, neighbours);
        Set<String> forms = map(heads, LglShape::form);
        boolean alike = map(neighbours, LglShape::form).containsAll(forms)
                && forms.stream().anyMatch(form -> form.matches(heads.size() > 1 ? "\\S+" : "\\w+"));
        return repeats ? named && alike : named || alike;
    }

    /**
     * A head such as "Room 7" may also be an edge that was commented out. But such an edge is not listed again, and the
     * edges below it would mostly end where others start.
     */
    private boolean headsAreLabelsWithSeparators() {
        List<String> parted =
                heads.stream().filter(head -> !word(head, 1).isEmpty()).toList();
        if (parted.stream()
                        .filter(head -> lines.contains(head) || neighbours.contains(head))
                        .count()
                > 1) {
            return true;
        }
        Set<String> starts = map(lines, line -> word(line, 0));
        return parted.size() == heads.size()
                && parted.stream()
                        .allMatch(head -> starts.contains(word(head, 0)) && !WeightCells.isNumber(word(head, 0)))
                && Collections.disjoint(starts, map(lines, line -> word(line, 1)));
    }

    private static String withoutWeight(String line) {
        int gap = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
        return gap > 0 && WeightCells.isNumber(line.substring(gap + 1))
                ? line.substring(0, gap).strip()
                : line;
    }

    /** Tells numbers from names, and keeps the separators. */
    private static String form(String label) {
        return WeightCells.isNumber(label) ? "number" : label.replaceAll("[^\\s,;]+", "name");
    }

    /** Empty if there are too few. */
    private static String word(String text, int index) {
        String[] words = text.split("[\\s,;]+", index + 2);
        return index < words.length ? words[index] : "";
    }

    private static Set<String> map(Set<String> texts, UnaryOperator<String> function) {
        return texts.stream().map(function).collect(Collectors.toSet());
    }
}
