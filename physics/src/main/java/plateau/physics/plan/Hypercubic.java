package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DILUTION;
import static plateau.physics.plan.Parameter.DIMENSION;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.SIDE;

import java.util.Optional;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.graph.Lattice;

/** The line, the square lattice, the cubic one, and so on in any dimension. */
public record Hypercubic(Parameters parameters) implements LatticeSpec {
    static final Kind KIND = new Kind(
            "hypercubic",
            Disorder.after(DIMENSION, SIDE, DILUTION, DRAWS, COMPONENT, Parameter.BOUNDARY),
            Hypercubic.class,
            Hypercubic::new);

    public static Hypercubic unbounded(int dimension) {
        return new Hypercubic(Parameters.NONE.with(DIMENSION, dimension));
    }

    public static Hypercubic torus(int dimension, int side) {
        return new Hypercubic(unbounded(dimension).parameters.with(SIDE, side));
    }

    @Override
    public Lattice geometry() {
        return new HypercubicLattice(parameters.get(DIMENSION));
    }

    @Override
    public TheoryKind wholeTheory() {
        return TheoryKind.LATTICE;
    }

    @Override
    public Optional<GraphSpec> smaller() {
        return size().orElse(4) > 3
                ? LatticeSpec.super.smaller()
                : Optional.of(with(DIMENSION, parameters.get(DIMENSION) - 1));
    }
}
