package plateau.physics.plan;

import static plateau.physics.plan.Parameter.DEGREE;
import static plateau.physics.plan.Parameter.SIZE;

import java.util.function.Function;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.graph.RandomRegularGraph;
import plateau.physics.random.RandomStream;

/** A simple, connected random regular graph. From near it looks like the tree, and so shares its theory. */
public record RandomRegular(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind(
            "random-regular",
            Disorder.after(DEGREE, SIZE, Parameter.DRAWS, Parameter.COMPONENT),
            RandomRegular.class,
            RandomRegular::new);

    public RandomRegular(int degree, int size) {
        this(Parameters.NONE.with(DEGREE, degree).with(SIZE, size));
    }

    /** While it is drawn: the pairing, its list of bonds, and the table. */
    @Override
    public long wholeMemory() {
        return Integer.BYTES * (3L * parameters.get(DEGREE) + 3) * parameters.get(SIZE);
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return RandomRegularGraph.draw(parameters.get(DEGREE), parameters.get(SIZE), random);
    }

    @Override
    public void check() {
        int degree = parameters.get(DEGREE);
        int size = parameters.get(SIZE);
        if (degree >= size) {
            throw new InvalidPointException(
                    DEGREE, "degree " + degree + " needs a size of at least " + (degree + 1) + ", not " + size + ".");
        }
        long ends = (long) degree * size;
        if (ends % 2 != 0) {
            throw new InvalidPointException(
                    SIZE,
                    "no regular graph has both an odd degree (" + degree + ") and an odd size (" + size
                            + "). Make one of them even.");
        }
        GraphSpec.checkTable(size, ends, "size or degree");
    }

    @Override
    public TheoryKind wholeTheory() {
        return TheoryKind.TREE;
    }

    @Override
    public boolean hasRandomBonds() {
        return true;
    }

    /** Stored campaigns of one draw have a graph for each λ. */
    @Override
    public boolean isDrawnForEachPoint() {
        return !parameters.isSet(Parameter.DRAW) && isRegular();
    }
}
