package plateau.physics.plan;

import static plateau.physics.plan.Parameter.DIMENSION;
import static plateau.physics.plan.Parameter.SIDE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.KeyedFiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.KeyedLattice;
import plateau.physics.graph.Network;
import plateau.physics.graph.Torus;
import plateau.physics.random.RandomStream;

/** The hypercubic lattice: periodic if it has a size, else unbounded. */
public record Hypercubic(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind("hypercubic", List.of(DIMENSION, SIDE), Hypercubic::new);

    public static Hypercubic unbounded(int dimension) {
        return new Hypercubic(Parameters.NONE.with(DIMENSION, dimension));
    }

    public static Hypercubic torus(int dimension, int side) {
        return new Hypercubic(unbounded(dimension).parameters.with(SIDE, side));
    }

    @Override
    public Kind declaration() {
        return KIND;
    }

    @Override
    public OptionalLong sites() {
        return size().isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of((long) StrictMath.pow(parameters.get(SIDE), parameters.get(DIMENSION)));
    }

    @Override
    public OptionalInt degree() {
        return OptionalInt.of(2 * parameters.get(DIMENSION));
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return new Torus(parameters.get(DIMENSION), parameters.get(SIDE));
    }

    @Override
    public KeyedGraph buildKeyed(RandomStream random, Supplier<FiniteGraph> finite) {
        return size().isEmpty()
                ? new KeyedLattice(parameters.get(DIMENSION), random)
                : new KeyedFiniteGraph(finite.get());
    }

    @Override
    public void check() {
        if (sites().orElse(0) > FiniteGraph.MAX_SITES) {
            BigDecimal sites =
                    BigDecimal.valueOf(parameters.get(SIDE)).pow(parameters.get(DIMENSION), new MathContext(12));
            throw new InvalidPointException(
                    SIDE,
                    "size " + parameters.get(SIDE) + " in dimension " + parameters.get(DIMENSION) + " makes "
                            + (sites.scale() == 0 ? sites : sites.round(new MathContext(2)))
                            + " sites, and the limit is " + FiniteGraph.MAX_SITES + ". Lower size or dimension.");
        }
    }

    @Override
    public TheoryKind theory() {
        return TheoryKind.LATTICE;
    }

    @Override
    public boolean hasDoubledBonds() {
        return size().orElse(0) == 2;
    }

    @Override
    public String description() {
        return size().isEmpty() ? "unbounded hypercubic" : kind();
    }

    @Override
    public Optional<GraphSpec> smaller() {
        return parameters
                .find(SIDE)
                .map(side -> side > 3 ? with(SIDE, side * 9 / 10) : with(DIMENSION, parameters.get(DIMENSION) - 1));
    }
}
