package plateau.physics.measure.stationary;

import java.util.function.Function;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.ExtendedWarmupWalk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.setup.Scales;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/** How a stationary point is run: its kernel, the number of its copies, its warm-up and its walk. */
public final class StationarySetup {
    /** The time in all copies that fills the pool of a process that keeps dying. */
    public static final double FILLING_TIME = 20_000;

    /** The lanes pay once a site is occupied in about this many of their copies. */
    private static final double BREAK_EVEN = 1;

    /** Rough scales overstate the warm-up of a critical system by up to this much. */
    private static final double OVERSTATEMENT = 32;

    private static final double SHORTEST_EXTENDED_WARMUP = 100;

    /** At the threshold the start is forgotten faster than a life lasts, so this many lives are enough. More are cheap on a small graph. */
    private static final int FEWEST_WARMUP_LIVES = 3;

    private static final int MOST_WARMUP_LIVES = 12;
    private static final double CHEAP_STEPS = 1 << 25;

    private final FiniteSetting setting;
    private final Scales scales;

    private final boolean regular;
    private final int words;
    private final KernelChoice choice;

    StationarySetup(FiniteSetting setting, KernelChoice choice) {
        this.choice = choice;
        this.setting = setting;
        scales = setting.scales();

        regular = setting.point().graph().isRegular();
        words = bestWords();
    }

    /** The kernel that suits the point best, whichever this has. */
    KernelChoice bestChoice() {
        return setting.choose(isMetastable() || scales.occupancy() * Long.SIZE * words >= BREAK_EVEN);
    }

    private boolean isMetastable() {
        return scales.logLifetime() >= 15 && scales.density() >= 0.01;
    }

    /**
     * More words share the cost of drawing a step. They gain nothing where the copies' shared noise dominates, as in a dense
     * metastable state, or where the graph is so small that tallying the copies does.
     */
    private int bestWords() {
        int sites = setting.sites();
        if (sites > 1 << 20) {
            return Lanes.NARROW;
        }
        if (regular && isMetastable()) {
            return Lanes.WIDE;
        }
        return sites <= 64 && setting.point().parameters().get(Parameter.KERNEL) == Kernel.AUTO
                ? Lanes.NARROW
                : regular && sites > 128 && sites <= 1 << 13 ? Lanes.WIDEST : Lanes.WIDE;
    }

    public int words() {
        return words;
    }

    /** Those of a first life. From a few particles, it could miss the part of a network on which the quasi-stationary state sits. */
    public static int firstParticles(FiniteSetting setting) {
        boolean warmsUp = setting.point().parameters().find(Parameter.WARMUP).orElse(1.0) > 0;
        return setting.isProbed() && warmsUp ? setting.sites() : setting.initialParticles();
    }

    /** Where a trial chooses the kernel, only the tallies know; this is then 1. */
    int copies() {
        return choice == KernelChoice.LANES ? Long.SIZE * words : 1;
    }

    /** Whether deaths are likely enough that the warm-up must fill the pool of restarts too. */
    boolean keepsDying() {
        return scales.logLifetime() < 8;
    }

    /** Whether the warm-up is counted in lives, which the walk must find out. */
    private boolean countsLives() {
        return regular
                && choice == KernelChoice.LANES
                && !setting.point().parameters().isSet(Parameter.WARMUP)
                && setting.equilibrationTime() > OVERSTATEMENT * SHORTEST_EXTENDED_WARMUP;
    }

    long warmupTicks() {
        if (countsLives()) {
            return (long) (setting.equilibrationTime() / OVERSTATEMENT);
        }
        // On a network, the walk itself finds out whether it keeps dying.
        boolean fills = keepsDying() && !setting.isProbed();
        double filling = fills ? Math.max(FILLING_TIME, 300 * scales.relaxationTime()) / copies() : 0;
        return Requirements.warmup(setting.point(), setting.equilibrationTime() + filling);
    }

    double stepsPerTick() {
        return choice.mayUseLanes()
                ? (isMetastable() ? 2 : 1) * setting.laneSteps() + Long.SIZE * words
                : setting.scalarSteps();
    }

    /** The bytes of a walk without its pools. */
    public long kernelMemory() {
        return setting.probeMemory() + setting.kernelMemory(choice, words);
    }

    /** Takes the function that starts a walk with or without lanes. */
    Walk start(SiteRates rates, Function<Boolean, Walk> start) {
        return choice.start(() -> new KernelTrial(setting, rates).favoursLanesWhenStationary(Long.SIZE * words), start);
    }

    Walk startRegular(boolean inLanes, SiteRates rates, RandomStream random, Counters counters) {
        SlidingPool pool = new SlidingPool(setting.sites(), random);
        if (!inLanes) {
            return new StationaryScalarWalk(setting, FiniteProcess.of(rates, random), pool, new Lives(counters));
        }
        Lanes lanes = setting.emptyLanes(rates, words, random);
        Runnable control = DriftControl.ofRegular(setting.point().graph(), rates.graph(), lanes, random, counters);
        Walk walk = new StationaryLanesWalk(setting, lanes, pool, control, counters);
        return countsLives() ? new ExtendedWarmupWalk(walk, warmupTicks(), () -> needsMoreLives(pool)) : walk;
    }

    private boolean needsMoreLives(SlidingPool pool) {
        double time = (double) pool.age() / copies();
        int lives = time * setting.laneSteps() < CHEAP_STEPS ? MOST_WARMUP_LIVES : FEWEST_WARMUP_LIVES;
        return time < setting.equilibrationTime() && pool.deaths() < (long) lives * copies();
    }
}
