package plateau.physics.measure.slowmode;

import java.io.IOException;
import java.util.function.Supplier;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.kernel.scalar.MarkedProcess;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/**
 * A walk towards the quasi-stationary state of an irregular network, with an {@link IsolationProbe} beside it. The last tick
 * of the warm-up lasts as long as the {@link Warmup} wants. What both have learnt is tallied for {@link NetworkDoubts}.
 */
public final class NetworkWalk implements Walk, Fieldwise {
    private final Walk walk;
    private final IsolationProbe probe;
    private final Warmup warmup;
    private final Supplier<Connectivity> connectivity;
    private final Counters counters;

    /** The ticks of the warm-up that are left; negative after the first measured tick. */
    private long warmupLeft;

    private long warmupTime;
    private boolean probed;
    private Isolation tallied = Isolation.NONE;

    /** What decides how long the warm-up goes on. */
    public interface Warmup extends Fieldwise {
        Warmup NOMINAL = isolation -> false;

        /** Whether the warm-up should go on, although its nominal length is reached. */
        boolean isWanted(Isolation isolation);

        default void afterTick(Isolation isolation) {}

        default void end() {}

        /** Those that it has had, if it counts them. */
        default long lives() {
            return 0;
        }

        @Override
        default void transfer(Transfer state) throws IOException {}
    }

    public NetworkWalk(
            Walk walk,
            Supplier<Connectivity> connectivity,
            SiteRates rates,
            RandomStream random,
            Warmup warmup,
            long warmupTicks,
            Counters counters) {
        this.walk = walk;
        probe = new IsolationProbe(new MarkedProcess(FiniteProcess.of(rates, random)));
        this.warmup = warmup;
        this.connectivity = connectivity;
        this.counters = counters;
        warmupLeft = warmupTicks;
    }

    @Override
    public boolean advance(Effort effort) {
        while (!probe.hasWorkedEnough() && !probed) {
            if (effort.isSpent() || !probe.advance(effort)) {
                return false;
            }
        }
        return warmupLeft > 0 ? warmUp(effort) : measure(effort);
    }

    private boolean warmUp(Effort effort) {
        do {
            if (effort.isSpent() || !tick(effort)) {
                return false;
            }
            warmupTime++;
            warmup.afterTick(probe.found());
        } while (warmupLeft == 1 && warmup.isWanted(probe.found()));
        if (--warmupLeft == 0) {
            warmup.end();
        }
        return true;
    }

    private boolean measure(Effort effort) {
        if (!tick(effort)) {
            return false;
        }
        if (warmupLeft == 0) {
            NetworkDoubts.tallyStart(counters, warmupTime, warmup.lives(), connectivity.get());
            warmupLeft = -1;
        }
        if (!probe.found().equals(tallied)) {
            probe.found().tallySince(tallied, counters);
            tallied = probe.found();
        }
        return true;
    }

    /** One unit of time in the probe, then in the walk. */
    private boolean tick(Effort effort) {
        probed = probed || probe.advance(effort);
        if (!probed || !walk.advance(effort)) {
            return false;
        }
        probed = false;
        return true;
    }

    @Override
    public Occupancy occupancy() {
        return walk.occupancy();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        warmupLeft = state.of(warmupLeft);
        warmupTime = state.of(warmupTime);
        probed = state.of(probed);
        tallied = tallied.transferred(state);
        state.parts(probe, warmup, walk);
    }
}
