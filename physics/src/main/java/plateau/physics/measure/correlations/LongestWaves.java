package plateau.physics.measure.correlations;

import java.util.Arrays;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.graph.Lattice;

/** The longest wave along each axis of a periodic lattice, which turns once in a period, and its amplitude Σ exp(ik·x). */
final class LongestWaves {
    private final FiniteLattice lattice;

    /** For each axis, the cosine and the sine at each of its cells and each site in the cell. */
    private final double[][] phases;

    LongestWaves(FiniteLattice lattice) {
        this.lattice = lattice;
        int perCell = lattice.lattice().sitesPerCell();
        phases = new double[lattice.lattice().dimension()][];
        for (int axis = 0; axis < phases.length; axis++) {
            double[] table = new double[2 * perCell * lattice.side()];
            for (int inCell = 0; inCell < perCell; inCell++) {
                double offset = inCell == 0 ? 0 : offset(lattice.lattice(), inCell, axis);
                for (int cell = 0; cell < lattice.side(); cell++) {
                    double phase = 2 * Math.PI * (cell + offset) / lattice.side();
                    table[2 * (cell * perCell + inCell)] = StrictMath.cos(phase);
                    table[2 * (cell * perCell + inCell) + 1] = StrictMath.sin(phase);
                }
            }
            phases[axis] = table;
        }
    }

    /** The length of the edge of a cell, in bonds. */
    static double cellLength(Lattice lattice) {
        return Math.abs(lattice.position(unit(lattice, 0, 1), 0, 0));
    }

    /** The wave number as a lattice feels it, 2·sin(π/L), over the distance between the rows that share a phase. */
    static double waveNumber(FiniteLattice finite) {
        Lattice lattice = finite.lattice();
        double rows = lattice instanceof HypercubicLattice
                ? 1
                : Math.abs(area(lattice, unit(lattice, 0, 1), unit(lattice, 1, 1))) / cellLength(lattice);
        return 2 * StrictMath.sin(Math.PI / finite.side()) / rows;
    }

    /** How far along an axis a site lies within its cell of a planar lattice, in cells. */
    private static double offset(Lattice lattice, int inCell, int axis) {
        int[] other = unit(lattice, 1 - axis, 1);
        return area(lattice, unit(lattice, 2, inCell), other) / area(lattice, unit(lattice, axis, 1), other);
    }

    private static double area(Lattice lattice, int[] one, int[] other) {
        return lattice.position(one, 0, 0) * lattice.position(other, 0, 1)
                - lattice.position(one, 0, 1) * lattice.position(other, 0, 0);
    }

    private static int[] unit(Lattice lattice, int coordinate, int value) {
        int[] coordinates = new int[lattice.coordinates()];
        coordinates[coordinate] = value;
        return coordinates;
    }

    /** The real and the imaginary part for each axis in turn. */
    double[] amplitudes(int[] places) {
        int perCell = lattice.lattice().sitesPerCell();
        double[] amplitudes = new double[2 * phases.length];
        for (int place : places) {
            int rest = place / perCell;
            int inCell = place - rest * perCell;
            for (int axis = 0; axis < phases.length; axis++, rest /= lattice.side()) {
                int entry = 2 * (rest % lattice.side() * perCell + inCell);
                amplitudes[2 * axis] += phases[axis][entry];
                amplitudes[2 * axis + 1] += phases[axis][entry + 1];
            }
        }
        return amplitudes;
    }

    /** The mean over the axes of the squared amplitude. */
    static double power(double[] amplitudes) {
        return 2 * Arrays.stream(amplitudes).map(each -> each * each).sum() / amplitudes.length;
    }
}
