package plateau.physics.theory;

import java.util.function.DoubleFunction;
import plateau.physics.result.Table;

/** A path in phase space at some times, with the action gathered so far. NaN marks times after its end. */
public final class PhasePath {
    private final double[] phi;
    private final double[] psi;
    private final double[] action;

    /** The state at one time. */
    record State(double phi, double psi, double action) {
        static final State ENDED = new State(Double.NaN, Double.NaN, Double.NaN);
    }

    PhasePath(double[] times, DoubleFunction<State> stateAt) {
        phi = new double[times.length];
        psi = new double[times.length];
        action = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            State state = stateAt.apply(times[i]);
            phi[i] = state.phi();
            psi[i] = state.psi();
            action[i] = state.action();
        }
    }

    /** The table with the columns phi, psi and action, whose names end in the suffix. */
    public Table appendTo(Table table, String suffix) {
        return table.with("phi" + suffix, phi).with("psi" + suffix, psi).with("action" + suffix, action);
    }
}
