package plateau.physics.theory;

import plateau.physics.theory.series.SeriesGraph;
import plateau.physics.theory.series.SeriesTerms;

/** The graphs that share an expansion in 1/z. They first differ at 1/z², where a lattice has square loops. */
public enum Family {
    HYPERCUBIC,
    /** The Cayley tree, and random regular graphs, whose neighbourhoods are trees. */
    TREE,
    /** The large complete graph, where mean field is exact. */
    COMPLETE;

    /** The highest known power of 1/z in ρ* and λc. */
    public int highestOrder() {
        return this == COMPLETE ? 0 : terms().highestOrder();
    }

    /** The coefficient of 1/z^order in λc. */
    public double criticalPointCoefficient(int order) {
        return terms().criticalPoint(1)[order];
    }

    /** The coefficient of 1/z^order in ρ*. */
    public double densityCoefficient(int order, double lambda) {
        return terms().density(1, lambda)[order];
    }

    /** The complete graph needs only the order 0, which all series share. */
    public SeriesGraph series() {
        return this == HYPERCUBIC ? SeriesGraph.LATTICE : SeriesGraph.TREE;
    }

    SeriesTerms terms() {
        return SeriesTerms.of(series());
    }
}
