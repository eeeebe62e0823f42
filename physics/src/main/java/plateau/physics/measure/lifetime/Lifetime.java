package plateau.physics.measure.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import plateau.physics.kernel.lanes.LaneSteps;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * The mean time until the graph is empty: the time of all runs over the number that ended. A run that hits the cap
 * adds its time but no end, which is right if lifetimes are exponential, as they are in the metastable state.
 */
public class Lifetime implements Measurement {

    private final FiniteSetting setting;
    private final double cap;
    private final KernelChoice choice;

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
        this.choice = choice;
        setting = FiniteSetting.of(point);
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
        double worth = LaneBatches.worth(setting.rates().deathChance(), density, life);
        // A batch lasts as long as the longest of its 64 runs, which is a few lifetimes.
        return setting.choose(KernelTrial.ATTEMPT * density * worth >= 1.5);
    }

    private static int indexOf(double cap) {
        return Double.hashCode(cap) & Integer.MAX_VALUE;
    }

    @Override
    public Point point() {
        return setting.point();
    }

    private double expectedLifetime() {
        return setting.scales().relaxationTime()
                * (StrictMath.log(setting.sites())
                        + StrictMath.exp(setting.scales().logLifetime()));
    }

    @Override
    public double stepsPerTick() {
        return choice.mayUseLanes()
                ? setting.laneSteps() * Math.min(cap, 5 * expectedLifetime()) / Long.SIZE
                : setting.initialParticles() + setting.scalarSteps() * Math.min(cap, expectedLifetime());
    }

    @Override
    public double steps(double ticks) {
        return (choice.mayUseLanes() ? LaneBatches.Widths.ONE_WORD.cost(ticks) : ticks) * stepsPerTick();
    }

    @Override
    public long memory() {
        return setting.kernelMemory(choice, Lanes.NARROW);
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
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        Outcomes outcomes = new Outcomes(cap, counters);
        return choice.start(
                // The trial must not depend on the cap, which may be raised.
                () -> new KernelTrial(setting, rates).favoursLanesForRuns(200),
                lanes -> lanes
                        ? new LifetimeLanesWalk(
                                setting,
                                new Lanes(setting.sites(), laneSteps(rates, random), Lanes.NARROW, random),
                                setting.start(rates),
                                random,
                                outcomes)
                        : new LifetimeScalarWalk(FiniteProcess.of(rates, random), setting.start(rates), outcomes));
    }

    protected LaneSteps laneSteps(SiteRates rates, RandomStream random) {
        return setting.steps(rates, random);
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
    public Dependence dependence(long ticks) {
        return choice.mayUseLanes() ? LaneBatches.Widths.ONE_WORD.dependence(ticks) : new Dependence.Batches(1);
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
