package plateau.physics.plan;

import static plateau.physics.plan.Parameter.BOUNDARY;
import static plateau.physics.plan.Parameter.SIDE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.KeyedFiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Lattice;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** A lattice: finite if it has a size, else unbounded. All that it answers follows from its {@link Lattice}. */
public sealed interface LatticeSpec extends GraphSpec permits Hypercubic, Planar {
    Lattice geometry();

    @Override
    default Optional<Lattice> lattice() {
        return Optional.of(geometry());
    }

    @Override
    default OptionalLong sites() {
        return size().isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of((long) (geometry().sitesPerCell()
                        * StrictMath.pow(size().getAsInt(), geometry().dimension())));
    }

    @Override
    default OptionalInt wholeDegree() {
        return parameters().get(BOUNDARY) == Boundary.OPEN
                ? OptionalInt.empty()
                : OptionalInt.of(geometry().degree());
    }

    /** An open lattice has a few less. */
    @Override
    default long wholeEdges() {
        return sites().orElseThrow() * geometry().degree() / 2;
    }

    @Override
    default long wholeMemory() {
        return finiteLattice().filter(FiniteLattice::needsTable).isPresent() ? 2L * Integer.BYTES * wholeEdges() : 0;
    }

    @Override
    default FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return finiteLattice().orElseThrow().graph();
    }

    @Override
    default KeyedGraph buildKeyed(RandomStream random, Supplier<FiniteGraph> finite) {
        return size().isEmpty() ? geometry().keyed(random) : new KeyedFiniteGraph(finite.get());
    }

    @Override
    default void check() {
        String cure = parameters().isSet(Parameter.DIMENSION) ? "size or dimension" : "size";
        if (sites().orElse(0) > FiniteGraph.MAX_SITES) {
            BigDecimal sites = BigDecimal.valueOf(size().orElseThrow())
                    .pow(geometry().dimension())
                    .multiply(BigDecimal.valueOf(geometry().sitesPerCell()), new MathContext(12));
            throw new InvalidPointException(
                    SIDE,
                    "size " + size().orElseThrow() + " in dimension "
                            + geometry().dimension() + " makes "
                            + (sites.scale() == 0 ? sites : sites.round(new MathContext(2)))
                            + " sites, and the limit is "
                            + FiniteGraph.MAX_SITES + ". Lower " + cure + ".");
        }
        if (size().isEmpty() && (!isRegular() || draws() > 1)) {
            throw new InvalidPointException(
                    SIDE,
                    "dilution, weak sites, draws and an open boundary need a finite lattice. Give the graph a size.");
        }
        if (!isRegular() || wholeMemory() > 0) {
            GraphSpec.checkTable(sites().orElseThrow(), 2 * wholeEdges(), cure);
        }
    }

    /** Rare regions without holes or weak sites make lifetimes grow faster than any power. */
    @Override
    default boolean hasOrdinaryScaling() {
        return !disorder().isPresent();
    }

    @Override
    default boolean hasDoubledBonds() {
        return size().orElse(0) == 2 && geometry().sitesPerCell() == 1;
    }

    @Override
    default String description() {
        return size().isEmpty() ? "unbounded " + kind() : GraphSpec.super.description();
    }

    @Override
    default Optional<GraphSpec> smaller() {
        return parameters().find(SIDE).map(side -> with(SIDE, side * 9 / 10));
    }
}
