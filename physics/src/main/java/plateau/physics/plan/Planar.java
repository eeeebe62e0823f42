package plateau.physics.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import plateau.physics.graph.PlanarLattice;

/** One of the {@link PlanarLattice}s. With a size, it is a rhombus of so many cells a side. */
public record Planar(PlanarLattice geometry, Parameters parameters) implements LatticeSpec {
    static final List<Kind> KINDS = Stream.of(PlanarLattice.values())
            .map(lattice -> new Kind(
                    lattice.name().toLowerCase(Locale.ROOT),
                    Disorder.after(Parameter.SIDE, Parameter.BOUNDARY, Parameter.COMPONENT),
                    Planar.class,
                    parameters -> new Planar(lattice, parameters)))
            .toList();

    @Override
    @SuppressWarnings("EnumOrdinal") // The kinds were made in this order.
    public Kind declaration() {
        return KINDS.get(geometry.ordinal());
    }
}
