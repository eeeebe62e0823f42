package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DILUTION;
import static plateau.physics.plan.Parameter.DIMENSION;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.SIDE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import plateau.physics.graph.DilutedLattice;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.KeyedFiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.KeyedLattice;
import plateau.physics.graph.Network;
import plateau.physics.graph.Torus;
import plateau.physics.random.RandomStream;

/** The hypercubic lattice: periodic if it has a size, else unbounded. Dilution makes it random and irregular. */
public record Hypercubic(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind(
            "hypercubic", List.of(DIMENSION, SIDE, DILUTION, DRAWS, COMPONENT), Hypercubic.class, Hypercubic::new);

    public static Hypercubic unbounded(int dimension) {
        return new Hypercubic(Parameters.NONE.with(DIMENSION, dimension));
    }

    public static Hypercubic torus(int dimension, int side) {
        return new Hypercubic(unbounded(dimension).parameters.with(SIDE, side));
    }

    @Override
    public OptionalLong sites() {
        return size().isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of((long) StrictMath.pow(parameters.get(SIDE), parameters.get(DIMENSION)));
    }

    @Override
    public OptionalInt degree() {
        return isRandom() ? OptionalInt.empty() : OptionalInt.of(2 * parameters.get(DIMENSION));
    }

    @Override
    public long edges() {
        double present = 1 - parameters.get(DILUTION);
        return Math.round(present * present * (double) sites().orElseThrow() * parameters.get(DIMENSION));
    }

    @Override
    public boolean isRandom() {
        return parameters.isSet(DILUTION);
    }

    /** A diluted lattice has a table, and twice that again while its components are found. */
    @Override
    public long memory() {
        return isRandom() ? Integer.BYTES * (6L * parameters.get(DIMENSION) + 5) * sites().orElseThrow() : 0;
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        Torus torus = new Torus(parameters.get(DIMENSION), parameters.get(SIDE));
        if (!isRandom()) {
            return torus;
        }
        DilutedLattice diluted = DilutedLattice.draw(torus, parameters.get(DILUTION), random);
        return parameters.get(COMPONENT) == Component.LARGEST ? diluted.largestComponent() : diluted;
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
        if (size().isEmpty() && (isRandom() || draws() > 1)) {
            throw new InvalidPointException(SIDE, "dilution and draws need a finite lattice. Give the graph a size.");
        }
        if (parameters.get(DILUTION) == 1) {
            throw new InvalidPointException(DILUTION, "dilution = 1 leaves no site. Give a chance below 1.");
        }
        if (isRandom()) {
            GraphSpec.checkTable(
                    sites().orElseThrow(), 2 * parameters.get(DIMENSION) * sites().orElseThrow(), "dimension");
        }
    }

    @Override
    public TheoryKind theory() {
        return isRandom() ? TheoryKind.NETWORK : TheoryKind.LATTICE;
    }

    /** Rare regions without holes make lifetimes grow faster than any power. */
    @Override
    public boolean hasOrdinaryScaling() {
        return !isRandom();
    }

    @Override
    public boolean hasDoubledBonds() {
        return size().orElse(0) == 2;
    }

    @Override
    public String description() {
        return size().isEmpty() ? "unbounded hypercubic" : GraphSpec.super.description();
    }

    @Override
    public Optional<GraphSpec> smaller() {
        return parameters
                .find(SIDE)
                .map(side -> side > 3 ? with(SIDE, side * 9 / 10) : with(DIMENSION, parameters.get(DIMENSION) - 1));
    }
}
