package plateau.physics.plan;

import java.util.List;

/**
 * The sites that a run starts from.
 *
 * @param labels as the campaign names them
 * @param places their numbers on the whole graph, distinct and ascending
 */
public record StartSites(List<String> labels, List<Integer> places) {
    public StartSites {
        labels = List.copyOf(labels);
        places = places.stream().distinct().sorted().toList();
    }

    /** On a graph whose sites have numbers for labels. */
    public static StartSites numbered(List<Integer> places) {
        return new StartSites(places.stream().map(String::valueOf).toList(), places);
    }
}
