package plateau.physics.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.graph.Components;
import plateau.physics.graph.DilutedLattice;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.result.Flag;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** The flags of a quasi-stationary state on an irregular network, from what a {@link NetworkWalk} tallied. */
final class NetworkDoubts {
    private static final int CHANNEL = 6;
    private static final int REPLICAS = 0;
    private static final int WARMUP_TIME = 1;
    private static final int WARMUP_LIVES = 2;
    private static final int DISCONNECTED = 3;

    /** A warm-up aims at this many times the lives that it must have. */
    private static final double MARGIN = 4;

    private NetworkDoubts() {}

    static void tallyStart(Counters counters, long warmupTime, long warmupLives, boolean connected) {
        counters.add(CHANNEL, REPLICAS, 1);
        counters.add(CHANNEL, WARMUP_TIME, warmupTime);
        counters.add(CHANNEL, WARMUP_LIVES, warmupLives);
        counters.add(CHANNEL, DISCONNECTED, connected ? 0 : 1);
    }

    /**
     * The flags that the sums call for.
     *
     * @param lifetime the mean time between two deaths of one copy; infinite if there was none
     * @param error that of the mean number of particles
     */
    static List<Flag> of(Sums sums, double lifetime, double error) {
        List<Flag> flags = new ArrayList<>();
        if (sums.get(CHANNEL, DISCONNECTED) > 0) {
            flags.add(Flag.DISCONNECTED);
        }
        if (sums.get(CHANNEL, REPLICAS) > 0 && hidesSlowMode(sums, lifetime, error)) {
            flags.add(Flag.SLOW_MODE);
        }
        return flags;
    }

    /**
     * A part of a particles that switches on or off in a time τ can shift the mean of a run of length T by aτ/T without a
     * trace in its scatter. The probe's area is aτ. Remote parts do not switch back, and matter until one is singled out.
     */
    private static boolean hidesSlowMode(Sums sums, double lifetime, double error) {
        double replicas = sums.get(CHANNEL, REPLICAS);
        Isolation isolation = Isolation.of(sums);
        if (MARGIN * (sums.get(CHANNEL, WARMUP_LIVES) / replicas + 1) < isolation.livesToSelect(lifetime)) {
            return true;
        }
        double coexistence = isolation.perTrial(isolation.time());
        boolean settled = sums.get(CHANNEL, WARMUP_TIME) / replicas >= NetworkWarmup.FORGETTING * coexistence;
        double area = isolation.perTrial(isolation.nearArea() + (settled ? 0 : isolation.remoteArea()));
        return area * Math.max(3, replicas / 2) / sums.ticks() > error;
    }

    /** Whether just one part can sustain itself. Lone sites, and those that only feed it or follow it, do no harm. */
    static boolean isConnected(FiniteGraph graph) {
        if (graph instanceof DilutedLattice lattice) {
            return isConnected(lattice.bonds());
        }
        if (!(graph instanceof Network network)) {
            return true;
        }
        Components parts = Components.strong(network);
        return IntStream.range(0, parts.count())
                        .filter(part -> parts.size(part) > 1)
                        .count()
                <= 1;
    }

    /** The time by which the warm-up of a replica outlasted its nominal length, on average. */
    static double extension(Sums sums, long warmupTicks) {
        double replicas = sums.get(CHANNEL, REPLICAS);
        return replicas == 0 ? 0 : sums.get(CHANNEL, WARMUP_TIME) / replicas - (double) warmupTicks;
    }
}
