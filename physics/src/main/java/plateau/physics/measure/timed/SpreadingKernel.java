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
    LANES,

    /** Many runs at a time on a finite graph. Few sites are occupied in many of them, so only a user asks for it. */
    FINITE_LANES;

    /** The λt from which lanes gain more for the population than control variates do, measured from λ = 1 to 20. */
    private static final double LEAST_BIRTHS_FOR_LANES = 20;

    static KernelName choose(Point point, double duration) {
        GraphSpec graph = point.graph();
        if (graph.sites().isPresent()) {
            if (point.parameters().isSet(Parameter.MAX_POPULATION)) {
                Requirements.refuseLanes(point, "measure = spreading with a max-population on a finite graph");
            }
            return point.parameters().get(Parameter.KERNEL) == Kernel.LANES
                    ? KernelName.SPREADING_FINITE_LANES
                    : KernelName.SPREADING;
        }
        int dimension = graph.dimension().orElse(0);
        if (dimension != 1) {
            Requirements.refuseLanes(point, "measure = spreading on any graph but a finite one or the unbounded line");
        }
        if (graph.lattice().filter(LatticeProcess::canRun).isEmpty()) {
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
