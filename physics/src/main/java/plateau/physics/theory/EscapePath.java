package plateau.physics.theory;

import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * The likeliest way from the metastable state to the empty one, for λ > 1. It has zero energy and takes an infinite
 * time; at time zero it is half way. With y = e^ψ0 = λ(1 − φ0):
 *
 * <pre>
 * φ0(t)  = (1 − 1/λ)/(1 + e^((λ − 1)t))
 * ψ1     = δ − λφ1/y                                δ = π1′ + (2/λ²)·I2·I1′, at φ0
 * dφ1/dt = (λ + 1 − 2y)φ1 − φ0(y + 1)δ + 2B        B = (−y·I1 + (λ − y)·I2 + 2λ·I1·I2)/λ²
 * </pre>
 *
 * <p>B is the paper's first source term, which is a coefficient of 1/D = 2/z.
 *
 * <p>The memory adds to the action, so at this order ψ is not the slope of π*, and ∫ψ dφ is not the action. The path
 * ends at e^−ψ = 1 − ρ*, as duality demands: that is the chance that the offspring of one particle die out.
 */
public final class EscapePath {
    /** In relaxation times either side of zero; φ0 is then within 1e-7 of its ends. */
    private static final double REACH = 16;

    private final double lambda;
    private final MeanField meanField;
    private final MemoryIntegrals memory;

    public EscapePath(double lambda) {
        this.lambda = lambda;
        meanField = new MeanField(lambda);
        memory = new MemoryIntegrals(lambda);
    }

    /** The time, before and after zero, beyond which the path is at its ends. */
    public double reach() {
        return REACH / (lambda - 1);
    }

    public PhasePath meanField(double[] times) {
        return new PhasePath(times, time -> {
            double phi = phi(time);
            return new PhasePath.State(phi, meanField.slope(phi), meanField.rateFunction(phi));
        });
    }

    /** With Gaussian noise φ(t) is the same, but ψ = 2(y − 1)/(y + 1). */
    public PhasePath langevin(double[] times) {
        return new PhasePath(times, time -> {
            double phi = phi(time);
            double y = lambda * (1 - phi);
            return new PhasePath.State(phi, 2 * (y - 1) / (y + 1), langevinAction(phi));
        });
    }

    /** ∫ψ dφ from the plateau to φ, with Gaussian noise. */
    public double langevinAction(double phi) {
        double excess = lambda - 1 - lambda * phi;
        return (4 * StrictMath.log1p(excess / 2) - 2 * excess) / lambda;
    }

    /** The path with its correction in 1/z, at times within the reach. */
    public PhasePath firstOrder(double[] times, Expansion expansion) {
        DenseOutputModel before = correction(-reach());
        DenseOutputModel after = correction(reach());
        RateFunction rate = new RateFunction(lambda);
        double weight = expansion.weight(1);
        return new PhasePath(times, time -> {
            double phi0 = phi(time);
            double psi0 = meanField.slope(phi0);
            double phi1 = (time < 0 ? before : after).getInterpolatedState(time).getPrimaryState()[0];
            double psi1 = memory.firstOrderField(phi0) - phi1 / (1 - phi0);
            double action = rate.at(phi0, expansion) + psi0 * phi1 * weight;
            return new PhasePath.State(phi0 + phi1 * weight, psi0 + psi1 * weight, action);
        });
    }

    private double phi(double time) {
        return meanField.plateau() / (1 + StrictMath.exp((lambda - 1) * time));
    }

    /** φ1 from time zero outwards, which is the stable direction on both sides. It starts at half of −1/λ². */
    private DenseOutputModel correction(double end) {
        double start = -0.5 / (lambda * lambda);
        var integrator = new DormandPrince853Integrator(0, Math.abs(end), -1e-12 * start, 1e-11);
        DenseOutputModel solution = new DenseOutputModel();
        integrator.addStepHandler(solution);
        integrator.integrate(new Correction(), new ODEState(0, new double[] {start}), end);
        return solution;
    }

    /** The equation for φ1. */
    private final class Correction implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public double[] computeDerivatives(double time, double[] phi1) {
            double phi = phi(time);
            double y = lambda * (1 - phi);
            double past = memory.past(phi);
            double future = memory.future(phi);
            double source = (phi * future + 2 * past * future - (1 - phi) * past) / lambda;
            double growth = 2 * lambda * phi - (lambda - 1);
            return new double[] {growth * phi1[0] - phi * (y + 1) * memory.firstOrderField(phi) + 2 * source};
        }
    }
}
