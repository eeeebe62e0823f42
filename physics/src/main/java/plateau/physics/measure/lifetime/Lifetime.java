package plateau.physics.measure.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.RepeatedRuns;
import plateau.physics.measure.setup.SingleRuns;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * The mean time until the graph is empty: the time of all runs over the number that ended. A run that hits the cap
 * adds its time but no end, which is right if lifetimes are exponential, as they are in the metastable state.
 */
public class Lifetime extends RepeatedRuns {

    private final double cap;

    /** Where a walk reports its runs. */
    record Outcomes(double cap, Counters counters) {
        void ended(double time) {
            counters.addReal(Channel.TIME_LIVED, 0, time);
            counters.add(Channel.ENDED, 0, 1);
        }

        void capped() {
            counters.addReal(Channel.TIME_LIVED, 0, cap);
            counters.add(Channel.CAPPED, indexOf(cap), 1);
        }
    }

    public Lifetime(Point point, KernelChoice choice) {
        super(point, choice);
        cap = point.parameters().get(Parameter.CAP);
    }

    public static KernelName chooseKernel(Point point) {
        return new Lifetime(point, KernelChoice.SCALAR)
                .bestChoice()
                .among(KernelName.LIFETIME_SCALAR, KernelName.LIFETIME_LANES, KernelName.LIFETIME_AUTO);
    }

    private KernelChoice bestChoice() {
        double life = Math.min(expectedLifetime(), Parameter.CAP.defaultValue().orElseThrow());
        double density = setting.scales().meanDensity((double) setting.initialParticles() / setting.sites(), life);
        double worth = worth(Long.SIZE, setting.rates().deathChance(), density, life);
        // A batch lasts as long as the longest of its 64 runs, which is a few lifetimes.
        return bestChoice(KernelTrial.ATTEMPT * density * worth >= 1.5, density, 5 * life * setting.laneSteps());
    }

    private static int indexOf(double cap) {
        return Double.hashCode(cap) & Integer.MAX_VALUE;
    }

    private double expectedLifetime() {
        return setting.scales().relaxationTime()
                * (StrictMath.log(setting.sites())
                        + StrictMath.exp(setting.scales().logLifetime()));
    }

    @Override
    protected double stepsOfRun() {
        return setting.initialParticles() + setting.scalarSteps() * Math.min(cap, expectedLifetime());
    }

    @Override
    protected double stepsOfBatch() {
        return setting.laneSteps() * Math.min(cap, 5 * expectedLifetime());
    }

    @Override
    public Optional<String> warning(Budget budget) {
        if (expectedLifetime() < cap / 3 || setting.scales().logLifetime() < 3) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the theory expects a lifetime of roughly e^%.0f, so many runs would not end before the cap of time = %s."
                        + " Use measure = tails, which reaches such lifetimes.",
                setting.scales().logLifetime() + StrictMath.log(setting.scales().relaxationTime()),
                Point.decimal(cap)));
    }

    @Override
    protected SingleRuns oneByOne(SiteRates rates, RandomStream random, Counters counters) {
        return new LifetimeScalarWalk(
                FiniteProcess.of(rates, random), setting.start(rates), new Outcomes(cap, counters));
    }

    @Override
    protected Walk inLanes(SiteRates rates, LaneBatches batches, RandomStream random, Counters counters) {
        Lanes lanes = new Lanes(setting.sites(), laneSteps(rates, random), Lanes.NARROW, random);
        return new LifetimeLanesWalk(
                setting, lanes, setting.start(rates), batches, random, new Outcomes(cap, counters));
    }

    @Override
    public void tallyEmptyTick(Counters counters) {
        new Outcomes(cap, counters).ended(0);
    }

    /** A walk does not depend on the cap until a run hits it. */
    @Override
    public boolean canContinue(Supplier<Sums> stored) {
        return Arrays.stream(stored.get().indices(Channel.CAPPED)).allMatch(index -> index == indexOf(cap));
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        List<Flag> flags = new ArrayList<>(FewEvents.flags(bins, bins.total().get(Channel.ENDED, 0)));
        if (bins.total().indices(Channel.CAPPED).length > 0) {
            flags.add(Flag.CAPPED);
        }
        return new PointResult(
                List.of(new Observable(
                        "lifetime",
                        bins.estimate(sums -> sums.get(Channel.TIME_LIVED, 0) / sums.get(Channel.ENDED, 0)))),
                flags,
                Optional.empty());
    }
}
