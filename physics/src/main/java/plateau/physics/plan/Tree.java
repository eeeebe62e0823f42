package plateau.physics.plan;

import static plateau.physics.plan.Parameter.DEGREE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.KeyedTree;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The unbounded Cayley tree. */
public record Tree(Parameters parameters) implements GraphSpec {
    public static final Kind KIND = new Kind("tree", List.of(DEGREE), Tree.class, Tree::new);

    public Tree(int degree) {
        this(Parameters.NONE.with(DEGREE, degree));
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        throw new IllegalStateException("the tree is not finite");
    }

    @Override
    public KeyedGraph buildKeyed(RandomStream random, Supplier<FiniteGraph> finite) {
        return new KeyedTree(parameters.get(DEGREE), random);
    }

    @Override
    public TheoryKind wholeTheory() {
        return TheoryKind.TREE;
    }
}
