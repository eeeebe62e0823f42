package plateau.physics.measure.timed;

import plateau.physics.kernel.unbounded.LatticeProcess;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** The kernels of {@link Spreading}, and the choice between them. */
public enum SpreadingKernel {
    /** One run at a time, on any graph. */
    GENERAL,

    /** One run at a time on the unbounded lattice in up to three dimensions, with control variates. */
    LATTICE,

    /** Many runs at a time, on the unbounded line. */
    LANES;

    /** The λt from which lanes gain more for the population than control variates do, measured from λ = 1 to 20. */
    private static final double LEAST_BIRTHS_FOR_LANES = 20;

    static KernelName choose(Point point, double duration) {
        GraphSpec graph = point.graph();
        int dimension = graph.sites().isEmpty() ? graph.dimension().orElse(0) : 0;
        if (dimension != 1) {
            Requirements.refuseLanes(point, "measure = spreading on any graph but the unbounded line");
        }
        if (dimension == 0 || !LatticeProcess.canRun(dimension)) {
            return KernelName.SPREADING;
        }
        return dimension == 1 && wantsLanes(point, duration)
                ? KernelName.SPREADING_LANES
                : KernelName.SPREADING_LATTICE;
    }

    private static boolean wantsLanes(Point point, double duration) {
        Kernel named = point.parameters().get(Parameter.KERNEL);
        boolean wouldPay = point.parameters().get(Parameter.LAMBDA) * duration >= LEAST_BIRTHS_FOR_LANES;
        return named == Kernel.LANES || (named == Kernel.AUTO && wouldPay);
    }
}
