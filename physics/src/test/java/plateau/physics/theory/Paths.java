package plateau.physics.theory;

import plateau.physics.result.Table;

/** Reads paths in tests. */
final class Paths {
    private Paths() {}

    static Table columns(PhasePath path) {
        return path.appendTo(Table.EMPTY, "");
    }

    /** ∫ψ dφ by the trapezoid rule. */
    static double area(Table path) {
        double[] phi = path.column("phi");
        double[] psi = path.column("psi");
        double area = 0;
        for (int i = 1; i < phi.length; i++) {
            area += (psi[i] + psi[i - 1]) / 2 * (phi[i] - phi[i - 1]);
        }
        return area;
    }
}
