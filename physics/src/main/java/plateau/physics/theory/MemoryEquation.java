package plateau.physics.theory;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * An equation for a positive quantity x with an exponential memory u of its own past. The memory is one more
 * variable, which starts at zero:
 *
 * <pre>
 * dx/dt = drift(x, u)        du/dt = x − forgetting(x, u)
 * </pre>
 */
record MemoryEquation(DoubleBinaryOperator drift, DoubleBinaryOperator forgetting)
        implements OrdinaryDifferentialEquation {
    private static final double TOLERANCE = 1e-12;
    private static final double SETTLED = 1e-11;
    private static final double VANISHED = 1e-250;
    private static final int MOST_EVALUATIONS = 2_000_000;

    /** The longest time between two checks of whether the solution has settled or turned negative. */
    private static final double LONGEST_LEG = 8;

    /** x at ascending times. It is NaN once x has turned negative, or the solver has spent its bounded work. */
    double[] solve(double initial, double[] times) {
        double[] values = new double[times.length];
        Arrays.fill(values, Double.NaN);
        Solution solution = new Solution(initial);
        for (int i = 0; i < times.length && solution.advanceTo(times[i]); i++) {
            values[i] = solution.state[0];
        }
        return values;
    }

    @Override
    public int getDimension() {
        return 2;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
        return new double[] {
            drift.applyAsDouble(state[0], state[1]), state[0] - forgetting.applyAsDouble(state[0], state[1])
        };
    }

    /** The solution so far. */
    private final class Solution {
        private double time;
        private double[] state;
        private boolean settled;
        private boolean negative;
        private int evaluationsLeft = MOST_EVALUATIONS;

        Solution(double initial) {
            state = new double[] {initial, 0};
            settled = initial == 0;
        }

        boolean advanceTo(double end) {
            try {
                while (time < end && !settled && !negative) {
                    integrateTo(Math.min(end, time + LONGEST_LEG));
                }
                return !negative;
            } catch (MathRuntimeException outOfWork) {
                return false;
            }
        }

        private void integrateTo(double end) {
            var integrator = new DormandPrince853Integrator(0, LONGEST_LEG, TOLERANCE * state[0] / 100, TOLERANCE);
            integrator.setMaxEvaluations(evaluationsLeft);
            integrator.addStepHandler(step -> negative |= step.getCurrentState().getPrimaryState()[0] < 0);
            ODEStateAndDerivative last = integrator.integrate(MemoryEquation.this, new ODEState(0, state), end - time);
            evaluationsLeft = Math.max(0, evaluationsLeft - integrator.getEvaluations());
            time = end;
            state = last.getPrimaryState();
            if (state[0] < VANISHED) {
                state[0] = 0;
            }
            double[] rates = last.getPrimaryDerivative();
            settled = state[0] == 0 || Math.abs(rates[0]) + Math.abs(rates[1]) < SETTLED * state[0];
        }
    }
}
