package plateau.physics.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import plateau.physics.result.Table;

/** Mean-field paths of every kind in the plane (ψ, φ), each in the order of time. */
public final class PhasePortrait {
    private static final int POINTS_IN_A_BRANCH = 120;

    /** Keeps clear of φ = 0 and φ = 1, where ψ diverges. */
    private static final double MARGIN = 1e-4;

    private final PathPotential potential;
    private final List<double[]> rows = new ArrayList<>();
    private int orbit;
    private double energy;

    private PhasePortrait(double lambda) {
        potential = new PathPotential(lambda);
    }

    /** The columns orbit (a running number), energy, psi and phi. Those of zero energy divide the plane. */
    public static Table of(double lambda) {
        PhasePortrait portrait = new PhasePortrait(lambda);
        portrait.addSeparatrices();
        double scale = (1 + lambda) / 3;
        DoubleStream.of(0.02, 0.1, 0.3).forEach(size -> portrait.addCrossings(size * scale));
        DoubleStream.of(0.2, 0.45, 0.7).forEach(portrait::addReturn);
        if (lambda > 1) {
            DoubleStream.of(0.05, 0.25, 0.6).forEach(portrait::addLoop);
        }
        return portrait.table("orbit", "energy", "psi", "phi");
    }

    private Table table(String... names) {
        Table wider = Table.EMPTY;
        for (String name : names) {
            int index = wider.names().size();
            wider = wider.with(
                    name, rows.stream().mapToDouble(row -> row[index]).toArray());
        }
        return wider;
    }

    private void addSeparatrices() {
        double plateau = Math.max(potential.plateau(), MARGIN);
        for (double end :
                potential.plateau() > MARGIN ? new double[] {MARGIN, 1 - MARGIN} : new double[] {1 - MARGIN}) {
            begin(0);
            addBranch(end, plateau);
            begin(0);
            addBranch(plateau, end);
        }
    }

    /** The two paths of a positive energy: from full to empty, and back. */
    private void addCrossings(double positive) {
        begin(positive);
        addBranch(1 - MARGIN, MARGIN);
        begin(positive);
        addBranch(MARGIN, 1 - MARGIN);
    }

    /** A path that comes from the full state and returns to it, turning at a share of the way above the plateau. */
    private void addReturn(double share) {
        double turn = potential.plateau() + share * (1 - potential.plateau());
        begin(potential.at(turn));
        addBranch(1 - MARGIN, turn);
        addBranch(turn, 1 - MARGIN);
    }

    /** A periodic path, whose energy is a share of the depth of the valley between the hilltops. */
    private void addLoop(double share) {
        double y = (1 + Math.sqrt(1 + 8 * potential.lambda())) / 4;
        double valley = 1 - y * y / potential.lambda();
        begin(share * potential.at(valley));
        BrentSolver solver = new BrentSolver(1e-15, 1e-18, 0);
        double low = solver.solve(200, phi -> potential.at(phi) - energy, 0, valley);
        double high = solver.solve(200, phi -> potential.at(phi) - energy, valley, potential.plateau());
        addBranch(low, high);
        addBranch(high, low);
    }

    private void begin(double orbitEnergy) {
        orbit++;
        energy = orbitEnergy;
    }

    /** The points crowd towards the ends, where ψ changes fastest. */
    private void addBranch(double from, double to) {
        for (int i = 0; i <= POINTS_IN_A_BRANCH; i++) {
            double phi = from + (to - from) * (1 - StrictMath.cos(Math.PI * i / POINTS_IN_A_BRANCH)) / 2;
            rows.add(new double[] {orbit, energy, potential.psi(phi, energy, to > from), phi});
        }
    }
}
