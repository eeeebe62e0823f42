package plateau.physics.measure.timed;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import plateau.physics.kernel.lanes.LaneSteps;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/** Lanes whose time passes in legs, with a Poisson number of steps in each, which makes the times exact. No leg spans a change of λ. */
final class StagedLanes {
    private final SiteRates rates;
    private final Function<SiteRates, LaneSteps> steps;
    private final Map<Rates, LaneSteps> known = new HashMap<>();
    private final Lanes lanes;
    private final RandomStream random;

    /** Takes the function that gives the steps at constant rates. */
    StagedLanes(SiteRates rates, Function<SiteRates, LaneSteps> steps, RandomStream random) {
        this.rates = rates;
        this.steps = steps;
        this.random = random;
        lanes = new Lanes(rates.graph().sites(), stepsAt(rates.rates().from(0)), Lanes.NARROW, random);
    }

    private LaneSteps stepsAt(Rates constant) {
        return known.computeIfAbsent(constant, absent -> steps.apply(rates.with(constant)));
    }

    Lanes lanes() {
        return lanes;
    }

    int sites() {
        return rates.graph().sites();
    }

    /** The end of a leg that would like to last until a time. */
    double endOfLeg(double from, double until) {
        return Math.min(until, rates.rates().nextChange(from));
    }

    /** Takes up the rates of the leg that ends at a time. */
    void enterLeg(double end) {
        lanes.use(stepsAt(rates.rates().before(end)));
    }

    long drawSteps(double length) {
        return random.poisson(lanes.stepRate() * length);
    }

    /** Whether nothing can happen any more in any copy. */
    boolean areDead() {
        return rates.rates().isAbsorbing() && lanes.isEmpty();
    }
}
