package plateau.physics.graph;

import java.util.Arrays;
import java.util.BitSet;
import plateau.physics.random.RandomStream;

/**
 * A finite graph as a point gets it: the sites that are present, numbered anew, and how strongly each of them reproduces. The number
 * that a site has on the whole graph, before any was left out, is its place.
 */
public final class DrawnGraph {
    private static final double[] ALL_ONE = {};

    private final FiniteGraph graph;
    private final int places;

    /** The place of each site, ascending; empty if none is absent. */
    private final int[] kept;

    private final BitSet weak;
    private final double[] birthFactors;

    private DrawnGraph(FiniteGraph graph, int places, int[] kept, BitSet weak, double[] birthFactors) {
        this.graph = graph;
        this.places = places;
        this.kept = graph.sites() < places ? kept : new int[0];
        this.weak = weak;
        this.birthFactors = Arrays.stream(birthFactors).allMatch(factor -> factor == 1) ? ALL_ONE : birthFactors;
    }

    public static DrawnGraph whole(FiniteGraph graph) {
        return new DrawnGraph(graph, graph.sites(), new int[0], new BitSet(), ALL_ONE);
    }

    /**
     * Some places of a graph, in rising order, whose bonds keep the rates that they had.
     *
     * @param sharesRate whether a site's edges share its λ, so that a lost edge takes its share along
     */
    public static DrawnGraph part(FiniteGraph whole, int[] kept, boolean sharesRate) {
        if (kept.length == whole.sites()) {
            return whole(whole);
        }
        FiniteGraph part = whole.restrictedTo(kept);
        double[] factors = new double[sharesRate ? kept.length : 0];
        Arrays.setAll(factors, site -> part.degree(site) == 0 ? 1 : part.strength(site) / whole.strength(kept[site]));
        return new DrawnGraph(part, whole.sites(), kept, new BitSet(), factors);
    }

    /** This graph with each site weak by some chance, which multiplies its births by the rate. */
    public DrawnGraph weakened(double chance, double rate, RandomStream random) {
        BitSet drawn = new BitSet();
        double[] factors = new double[graph.sites()];
        for (int site = 0; site < factors.length; site++) {
            drawn.set(site, random.uniform() < chance);
            factors[site] = birthFactor(site) * (drawn.get(site) ? rate : 1);
        }
        return new DrawnGraph(graph, places, kept, drawn, factors);
    }

    public FiniteGraph graph() {
        return graph;
    }

    /** The sites of the whole graph. */
    public int places() {
        return places;
    }

    public int place(int site) {
        return kept.length == 0 ? site : kept[site];
    }

    /** The site at a place; negative if there is none. */
    public int siteAt(int place) {
        if (graph.sites() < places) {
            return Arrays.binarySearch(kept, place);
        }
        return place < places ? place : -1;
    }

    public boolean isWeak(int site) {
        return weak.get(site);
    }

    public boolean hasBirthFactors() {
        return birthFactors.length > 0;
    }

    /** The share of the birth attempts from a site that count, from 0 to 1. */
    public double birthFactor(int site) {
        return birthFactors.length == 0 ? 1 : birthFactors[site];
    }
}
