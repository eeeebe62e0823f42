package plateau.physics.theory;

/** The graphs that share an expansion in 1/z. They first differ at 1/z², where a lattice has square loops. */
public enum Family {
    HYPERCUBIC(7.0 / 3, 3),
    /** The Cayley tree, and random regular graphs, whose neighbourhoods are trees. */
    TREE(4.0 / 3, -3),
    /** The large complete graph, where mean field is exact. */
    COMPLETE(0, 0);

    private final double secondOrder;
    private final double loopTerm;

    Family(double secondOrder, double loopTerm) {
        this.secondOrder = secondOrder;
        this.loopTerm = loopTerm;
    }

    /** The coefficient of 1/z² in λc. */
    public double secondOrder() {
        return secondOrder;
    }

    /** The highest known power of 1/z in ρ* and λc. */
    public int highestOrder() {
        return this == COMPLETE ? 0 : 2;
    }

    /** The constant c in the term −(6λ² + 11λ + c)/(6λ⁴z²) of ρ*. */
    double loopTerm() {
        return loopTerm;
    }
}
