package plateau.app.check;

import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** A point with the work that its sweep asks for. */
record Job(Point point, Budget budget, Measurement measurement) {
    /** Further than any two points that run on one kernel. */
    private static final double OTHER_KERNEL = 1000;

    static Job of(Point point, Budget budget) {
        return new Job(point, budget, Measures.of(point));
    }

    /** One of several draws, as a job of its own. Where there is only one, this job. */
    Job draw(int index) {
        if (point.graph().draws() == 1) {
            return this;
        }
        Point single = measurement.point();
        return of(
                single.on(single.graph().with(Parameter.DRAW, index)),
                Measures.declaration(point).budget(point.parameters()));
    }

    /** The length of one replica, with its warm-up. */
    double ticks() {
        return (double) (measurement.warmupTicks() + budget.ticks());
    }

    /** The measure's own guess at the steps of one replica. */
    double guessedSteps() {
        return measurement.steps(ticks());
    }

    boolean sharesKernel(Job other) {
        return measurement.kernel().equals(other.measurement.kernel());
    }

    /** How little a trial run of the other job says about this one. About 1 where costs may be off by half. */
    double distanceTo(Job other) {
        GraphSpec graph = point.graph();
        GraphSpec otherGraph = other.point.graph();
        return (sharesKernel(other) ? 0 : OTHER_KERNEL)
                + (graph.kind().equals(otherGraph.kind()) ? 0 : 1)
                + (point.sweep().equals(other.point.sweep()) ? 0 : 0.5)
                + logRatio((double) measurement.memory(), (double) other.measurement.memory()) / 3
                + logRatio(graph.degree().orElse(1), otherGraph.degree().orElse(1)) / 2
                + (graph.networkDigest().equals(otherGraph.networkDigest()) ? 0 : 2)
                + 5
                        * logRatio(
                                1000 * point.parameters().find(Parameter.LAMBDA).orElse(0.0),
                                1000
                                        * other.point
                                                .parameters()
                                                .find(Parameter.LAMBDA)
                                                .orElse(0.0));
    }

    private static double logRatio(double one, double other) {
        return Math.abs(Math.log1p(one) - Math.log1p(other));
    }
}
