package plateau.app.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import plateau.app.error.Refusal;

/** Collects the mistakes of a campaign, so that all are reported together, and the notes for its user. */
final class Findings {
    private static final int MOST_SHOWN = 50;

    private final List<Mistake> mistakes = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    void add(Mistake mistake) {
        mistakes.add(mistake);
    }

    /** Empty, with the mistake recorded, if the step fails. */
    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Mistake mistake) {
            add(mistake);
            return Optional.empty();
        }
    }

    int mistakeCount() {
        return mistakes.size();
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void warn(Location location, String sentence) {
        note("Warning: " + location + ": " + sentence);
    }

    List<String> notes() {
        return shortened(List.copyOf(notes));
    }

    Refusal refusal() {
        List<String> lines = mistakes.stream()
                .sorted(Comparator.comparing(
                        Mistake::location,
                        Comparator.comparing(Location::source).thenComparingInt(Location::line)))
                .map(Mistake::report)
                .distinct()
                .toList();
        return Refusal.badInput(String.join(System.lineSeparator(), shortened(lines)));
    }

    private static List<String> shortened(List<String> lines) {
        if (lines.size() <= MOST_SHOWN) {
            return lines;
        }
        List<String> shown = new ArrayList<>(lines.subList(0, MOST_SHOWN));
        shown.add("... and " + (lines.size() - MOST_SHOWN) + " more.");
        return shown;
    }
}
