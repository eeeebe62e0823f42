package plateau.physics.measure.field;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import plateau.physics.measure.FewEvents;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.plan.GraphSpec;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Sums;

/**
 * Below and near the threshold, each site that a weak field fills starts an avalanche, and the largest of them make the mean. This
 * tells whether a run has seen enough of them. Each sample stands for a unit of time in one copy. bench/field.sh checks the limits.
 */
record FieldEvents(FiniteSetting setting, Sums total) {
    /** The field drives the state if it causes this share of the births, or if the graph is empty for this share of the time. */
    private static final double DRIVEN = 0.01;

    private static final double BURSTY_MOMENT_RATIO = 1.25;
    private static final double LARGEST_ERROR_OF_VARIANCE = 0.2;

    boolean areFew() {
        double field = setting.rates().field();
        double time = SAMPLED.weight(total);
        double emptyTime = total.get(Channel.PARTICLE_NUMBERS, 0);
        if (emptyTime >= DRIVEN * time && emptyTime * field * setting.sites() < FewEvents.FEWEST) {
            return true;
        }
        // Where sites differ, the large avalanches may all start from a few of them, which the field must have hit.
        GraphSpec graph = setting.point().graph();
        double deaths = graph.deathRates().mean() * SAMPLED.mean(total);
        return !graph.isRegular() && field * setting.sites() > DRIVEN * deaths && field * time < 1;
    }

    /** A variance that a few bursts dominate shows that larger ones are still to come. */
    boolean haveUnknownTail(PointResult result) {
        Estimate variance = result.estimate("variance");
        return result.estimate("moment_ratio").value() > BURSTY_MOMENT_RATIO
                && variance.error() > LARGEST_ERROR_OF_VARIANCE * variance.value();
    }
}
