package plateau.physics.measure.version1;

import plateau.physics.kernel.lanes.LaneSteps;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.lanes.RegularSteps;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.conserved.Conserved;
import plateau.physics.measure.lifetime.Lifetime;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.tails.Tails;
import plateau.physics.measure.timed.Decay;
import plateau.physics.measure.timed.Spreading;
import plateau.physics.measure.timed.SpreadingKernel;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/** The kernels that differ from their successors in details only. All have textbook errors. */
public final class FirstKernels {
    private FirstKernels() {}

    /** It has no probe for slow modes. */
    public static Measurement tails(Point point) {
        return new Tails(point) {
            @Override
            public ErrorRule errorRule() {
                return ErrorRule.TEXTBOOK;
            }

            @Override
            protected Walk probed(Walk walk, SiteRates rates, RandomStream random, Counters counters) {
                return walk;
            }
        };
    }

    public static Measurement decay(Point point, KernelChoice choice) {
        return new Decay(point, choice) {
            @Override
            public ErrorRule errorRule() {
                return ErrorRule.TEXTBOOK;
            }

            @Override
            protected LaneSteps laneSteps(SiteRates rates, RandomStream random) {
                return firstSteps(rates, random);
            }

            @Override
            protected LaneBatches.Widths widths() {
                return LaneBatches.Widths.ONE_WORD;
            }
        };
    }

    public static Measurement lifetime(Point point, KernelChoice choice) {
        return new Lifetime(point, choice) {
            @Override
            public ErrorRule errorRule() {
                return ErrorRule.TEXTBOOK;
            }

            @Override
            protected LaneSteps laneSteps(SiteRates rates, RandomStream random) {
                return firstSteps(rates, random);
            }
        };
    }

    public static Measurement spreading(Point point) {
        return new Spreading(point, SpreadingKernel.GENERAL) {
            @Override
            public ErrorRule errorRule() {
                return ErrorRule.TEXTBOOK;
            }
        };
    }

    public static Measurement conserved(Point point, Conserved.Method method) {
        return new Conserved(point, method) {
            @Override
            public ErrorRule errorRule() {
                return ErrorRule.TEXTBOOK;
            }
        };
    }

    static Lanes emptyLanes(SiteRates rates, int words, RandomStream random) {
        return new Lanes(rates.graph().sites(), firstSteps(rates, random), words, random);
    }

    /** They take two random draws each. */
    private static LaneSteps firstSteps(SiteRates rates, RandomStream random) {
        return new RegularSteps(rates.graph(), rates.rates(), false, Lanes.WIDE, random);
    }
}
