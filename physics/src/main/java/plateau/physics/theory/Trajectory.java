package plateau.physics.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** The solution of the equations of motion from a point of phase space, up to a time or until ψ diverges. */
public final class Trajectory implements OrdinaryDifferentialEquation {
    /** ψ diverges in a finite time. From here on, about e^−18 of time and 3e-7 of action are left. */
    private static final double DIVERGED = 18;

    private static final double TOLERANCE = 1e-13;
    private static final int MOST_EVALUATIONS = 500_000;

    private final Hamiltonian hamiltonian;
    private final double lambda;
    private final double energy;
    private final DenseOutputModel solution = new DenseOutputModel();
    private final List<Double> crests = new ArrayList<>();
    private final double duration;

    /** Follows the path for at most the given time. */
    public Trajectory(Hamiltonian hamiltonian, double lambda, double phi, double psi, double time) {
        this(hamiltonian, lambda, new double[] {phi, psi, 0}, time, Integer.MAX_VALUE);
    }

    private Trajectory(Hamiltonian hamiltonian, double lambda, double[] start, double time, int mostCrests) {
        this.hamiltonian = hamiltonian;
        this.lambda = lambda;
        energy = hamiltonian.energy(lambda, start[0], start[1]);
        duration = integrate(start, time, mostCrests);
    }

    /** The time between two maxima of φ, or NaN if there are not two within the given time. */
    public static double period(Hamiltonian hamiltonian, double lambda, double phi, double psi, double time) {
        List<Double> crests = new Trajectory(hamiltonian, lambda, new double[] {phi, psi, 0}, time, 2).crests;
        return crests.size() < 2 ? Double.NaN : crests.get(1) - crests.get(0);
    }

    public double energy() {
        return energy;
    }

    public double duration() {
        return duration;
    }

    public double action() {
        return stateAt(duration).action();
    }

    public PhasePath at(double[] times) {
        return new PhasePath(times, this::stateAt);
    }

    @Override
    public int getDimension() {
        return 3;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
        double phiRate = hamiltonian.phiRate(lambda, state[0], state[1]);
        return new double[] {phiRate, hamiltonian.psiRate(lambda, state[0], state[1]), state[1] * phiRate + energy};
    }

    private PhasePath.State stateAt(double time) {
        if (time > duration) {
            return PhasePath.State.ENDED;
        }
        double[] state = solution.getInterpolatedState(time).getPrimaryState();
        return new PhasePath.State(state[0], state[1], state[2]);
    }

    private double integrate(double[] start, double time, int mostCrests) {
        // φ and ψ pass close to zero, where only their relative errors keep the time spent there right.
        double[] absolute = {1e-200, 1e-200, TOLERANCE};
        double[] relative = {TOLERANCE, TOLERANCE, TOLERANCE};
        var integrator = new DormandPrince853Integrator(0, time, absolute, relative);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.setInitialStepSize(Math.min(time, StrictMath.exp(-Math.abs(start[1])) / (100 + 100 * lambda)));
        integrator.addStepHandler(solution);
        integrator.addEventDetector(new Fall(state -> DIVERGED - Math.abs(state.getPrimaryState()[1]), at -> true));
        if (mostCrests < Integer.MAX_VALUE) {
            integrator.addEventDetector(new Fall(this::phiRate, at -> crests.add(at) && crests.size() >= mostCrests));
        }
        try {
            return integrator.integrate(this, new ODEState(0, start), time).getTime();
        } catch (MathRuntimeException tooLong) {
            throw new OutOfRangeException("This path is too long to follow. Ask for a shorter time.");
        }
    }

    private double phiRate(ODEStateAndDerivative state) {
        return hamiltonian.phiRate(lambda, state.getPrimaryState()[0], state.getPrimaryState()[1]);
    }

    /** The event that a function of the state falls through zero, and whether the path stops at that time. */
    private record Fall(ToDoubleFunction<ODEStateAndDerivative> function, DoublePredicate stops)
            implements ODEEventDetector {
        @Override
        public double g(ODEStateAndDerivative state) {
            return function.applyAsDouble(state);
        }

        @Override
        public ODEEventHandler getHandler() {
            return (state, detector, rising) -> !rising && stops.test(state.getTime()) ? Action.STOP : Action.CONTINUE;
        }

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forward) -> Double.MAX_VALUE;
        }

        @Override
        public int getMaxIterationCount() {
            return 200;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(1e-15, 1e-13, 0, 5);
        }
    }
}
