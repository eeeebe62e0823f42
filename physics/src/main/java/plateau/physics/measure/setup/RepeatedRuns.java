package plateau.physics.measure.setup;

import plateau.physics.kernel.lanes.LaneSteps;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;

/** A measure of many runs on a finite graph, which are made one by one or in batches in the lanes. A tick is a run. */
public abstract class RepeatedRuns implements Measurement {
    /** A batch of fewer steps takes some milliseconds, and nobody waits for it. */
    private static final double TRIVIAL_STEPS = 1 << 22;

    /** Copies that all start on one site share its first births, and about this much of their noise (bench/auto.sh). */
    private static final double SHARED_BY_ONE_START = 0.12;

    protected final FiniteSetting setting;
    private final KernelChoice choice;

    protected RepeatedRuns(Point point, KernelChoice choice) {
        this.choice = choice;
        setting = FiniteSetting.of(point);
    }

    protected abstract SingleRuns oneByOne(SiteRates rates, RandomStream random, Counters counters);

    /** The batches may have begun with runs that were made one by one. */
    protected abstract Walk inLanes(SiteRates rates, LaneBatches batches, RandomStream random, Counters counters);

    /** A rough guess at the effort of a run that is made by itself. */
    protected abstract double stepsOfRun();

    /** The same for a batch. */
    protected abstract double stepsOfBatch();

    protected LaneBatches.Widths widths() {
        return LaneBatches.Widths.ONE_WORD;
    }

    protected LaneSteps laneSteps(SiteRates rates, RandomStream random) {
        return setting.steps(rates, random);
    }

    /**
     * The kernel for a new point, given whether a full batch would pay on a regular graph. The lanes take even the first run only
     * if that loses little: where the graph is densely occupied, or where a batch is cheap and there is only one graph.
     */
    protected final KernelChoice bestChoice(boolean wouldPay, double density, double stepsOfBatch) {
        KernelChoice best = setting.choose(wouldPay);
        // Only a draw has its number of runs among its parameters.
        boolean cheap = stepsOfBatch < TRIVIAL_STEPS && !point().parameters().isSet(Parameter.RUNS);
        boolean fromFirstRun = cheap
                || KernelTrial.ATTEMPT * density > 2.0 / 3
                || point().parameters().get(Parameter.KERNEL) == Kernel.LANES;
        return best == KernelChoice.LANES && !fromFirstRun ? KernelChoice.AUTO : best;
    }

    /** How many independent runs a batch is worth; see {@link LaneBatches#worth}. */
    protected final double worth(int width, double deathChance, double density, double time) {
        double ofStart =
                point().parameters().isSet(Parameter.START) ? SHARED_BY_ONE_START / setting.initialParticles() : 0;
        double usual = LaneBatches.worth(width, deathChance, density, time);
        return usual / (1 + usual * ofStart);
    }

    @Override
    public final Point point() {
        return setting.point();
    }

    @Override
    public final double stepsPerTick() {
        return choice.mayUseLanes() ? stepsOfBatch() / Long.SIZE : stepsOfRun();
    }

    @Override
    public double steps(double ticks) {
        double single = ticks * stepsOfRun();
        double batched = widths().cost(ticks) * stepsOfBatch() / Long.SIZE;
        return switch (choice) {
            case SCALAR -> single;
            case LANES -> batched;
            case AUTO -> Math.min(single, AutoRunsWalk.FEWEST_SINGLE_RUNS * stepsOfRun() + batched);
        };
    }

    @Override
    public long memory() {
        return setting.kernelMemory(choice, widths().widest() / Long.SIZE)
                + (choice.mayUseLanes() ? bytesOfCopy() * widths().widest() : 0);
    }

    /** What a batch keeps of each copy, besides its sites. */
    protected long bytesOfCopy() {
        return 0;
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        return switch (choice) {
            case SCALAR -> oneByOne(rates, random, counters);
            case LANES -> inLanes(rates, new LaneBatches(widths()), random, counters);
            case AUTO -> auto(rates, random, counters);
        };
    }

    protected Walk auto(SiteRates rates, RandomStream random, Counters counters) {
        return new AutoRunsWalk(this, rates, random, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        return switch (choice) {
            case SCALAR -> new Dependence.Batches(1);
            case LANES -> widths().dependence(ticks);
            case AUTO -> new Dependence.Batches(widths().at(ticks - 1), sums -> sums.get(Channel.RUNS_IN_LANES, 0) > 0);
        };
    }
}
