package plateau.physics.plan;

import static plateau.physics.plan.Parameter.SIZE;

import java.util.OptionalInt;
import java.util.function.Function;
import plateau.physics.graph.CompleteGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The complete graph. */
public record Complete(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind("complete", Disorder.after(SIZE), Complete.class, Complete::new);

    public Complete(int size) {
        this(Parameters.NONE.with(SIZE, size));
    }

    @Override
    public OptionalInt wholeDegree() {
        return OptionalInt.of(parameters.get(SIZE) - 1);
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return new CompleteGraph(parameters.get(SIZE));
    }

    @Override
    public TheoryKind wholeTheory() {
        return TheoryKind.COMPLETE;
    }

    @Override
    public boolean isComplete() {
        return true;
    }
}
