package plateau.app.report;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import plateau.physics.graph.CompleteGraph;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.graph.Torus;

/** The sites of one graph, as its user knows them. */
public final class SiteList {
    private final DrawnGraph drawn;
    private final FiniteGraph graph;
    private final FiniteGraph incoming;
    private final IntFunction<String> labels;

    SiteList(DrawnGraph drawn, IntFunction<String> labels) {
        this.drawn = drawn;
        this.labels = labels;
        graph = drawn.graph();
        incoming = graph instanceof CompleteGraph || graph instanceof Torus
                ? graph
                : graph.bonds().reversed();
    }

    /** The label in the user's file, which is any text; on another graph, a number. */
    public String label(int site) {
        return labels.apply(drawn.place(site));
    }

    /** The number of edges along which a particle can reach the site. */
    public int degree(int site) {
        return incoming.degree(site);
    }

    boolean isDirected() {
        return graph instanceof Network network && network.isDirected();
    }

    /** All sites: first those labelled by a whole number, ascending, then the others in the order of their characters. */
    public IntStream byLabel() {
        record Labelled(int site, String label, int digits) {}
        return IntStream.range(0, graph.sites())
                .mapToObj(site -> {
                    String label = label(site);
                    boolean number = label.chars().allMatch(character -> character >= '0' && character <= '9');
                    return new Labelled(site, label, number ? label.length() : Integer.MAX_VALUE);
                })
                .sorted(Comparator.comparingInt(Labelled::digits).thenComparing(Labelled::label))
                .mapToInt(Labelled::site);
    }
}
