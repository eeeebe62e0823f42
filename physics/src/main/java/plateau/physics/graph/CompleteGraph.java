package plateau.physics.graph;

/** Every site is a neighbour of every other. */
public record CompleteGraph(int sites) implements FiniteGraph {
    @Override
    public int degree(int site) {
        return sites - 1;
    }

    @Override
    public int neighbour(int site, int direction) {
        int skip = (site - direction - 1) >>> 31;
        return direction + skip;
    }

    @Override
    public FiniteGraph restrictedTo(int[] kept) {
        return new CompleteGraph(kept.length);
    }
}
