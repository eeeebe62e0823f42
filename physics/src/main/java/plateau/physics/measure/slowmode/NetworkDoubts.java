package plateau.physics.measure.slowmode;

import java.util.ArrayList;
import java.util.List;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.result.Flag;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** The flags of a quasi-stationary state on an irregular network, from what a {@link NetworkWalk} tallied. */
public final class NetworkDoubts {
    private static final int REPLICAS = 0;
    private static final int WARMUP_TIME = 1;
    private static final int WARMUP_LIVES = 2;
    private static final int DISCONNECTED = 3;
    private static final int LONGEST_CHAINS = 4;

    private static final double LEAST_SHARE_OF_CORE = 0.1;

    /** A warm-up aims at this many times the lives that it must have. */
    private static final double MARGIN = 4;

    private NetworkDoubts() {}

    static void tallyStart(Counters counters, long warmupTime, long warmupLives, Connectivity parts) {
        counters.add(Channel.NETWORK_WARMUP, REPLICAS, 1);
        counters.add(Channel.NETWORK_WARMUP, WARMUP_TIME, warmupTime);
        counters.add(Channel.NETWORK_WARMUP, WARMUP_LIVES, warmupLives);
        counters.add(Channel.NETWORK_WARMUP, DISCONNECTED, parts.severalCores() ? 1 : 0);
        counters.add(Channel.NETWORK_WARMUP, LONGEST_CHAINS, parts.longestChain());
    }

    /**
     * The flags that the sums call for.
     *
     * @param lifetime the mean time between two deaths of one copy; infinite if there was none
     * @param error that of the mean number of particles
     */
    public static List<Flag> of(Sums sums, double lifetime, double copies, double error) {
        List<Flag> flags = new ArrayList<>();
        if (sums.get(Channel.NETWORK_WARMUP, DISCONNECTED) > 0 || mayLoseTheCore(sums)) {
            flags.add(Flag.DISCONNECTED);
        }
        if (sums.get(Channel.NETWORK_WARMUP, REPLICAS) > 0 && hidesSlowMode(sums, lifetime, copies, error)) {
            flags.add(Flag.SLOW_MODE);
        }
        return flags;
    }

    /**
     * A part of a particles that switches on or off in a time τ can shift the mean of a run of length T by aτ/T without a
     * trace in its scatter. The probe's area is aτ. Remote parts do not switch back, and matter until one is singled out.
     */
    private static boolean hidesSlowMode(Sums sums, double lifetime, double copies, double error) {
        double replicas = sums.get(Channel.NETWORK_WARMUP, REPLICAS);
        Isolation isolation = Isolation.of(sums);
        if (MARGIN * (sums.get(Channel.NETWORK_WARMUP, WARMUP_LIVES) / replicas + 1)
                < isolation.livesToSelect(lifetime)) {
            return true;
        }
        double coexistence = isolation.perTrial(isolation.time());
        boolean settled =
                sums.get(Channel.NETWORK_WARMUP, WARMUP_TIME) / replicas >= NetworkWarmup.FORGETTING * coexistence;
        double area = isolation.perTrial(isolation.nearArea() + (settled ? 0 : isolation.remoteArea()));
        // Once the start is forgotten, each copy in the lanes has its own chance to switch.
        double time = sums.ticks() * (settled ? copies : 1);
        return area * Math.max(3, replicas / 2) / time > error;
    }

    /**
     * If the process dies at the rate ε, a chain of d lone sites outlives the core by so much that the core may be occupied
     * only (1 − ε)^d of the time. A finite set of configurations then loses it for good, and with it the true state.
     */
    private static boolean mayLoseTheCore(Sums sums) {
        double chain = sums.get(Channel.NETWORK_WARMUP, LONGEST_CHAINS) / sums.get(Channel.NETWORK_WARMUP, REPLICAS);
        return chain > 0 && StrictMath.pow(1 - ParticleLaw.SAMPLED.lastParticle(sums), chain) < LEAST_SHARE_OF_CORE;
    }

    /** The time by which the warm-up of a replica outlasted its nominal length, on average. */
    public static double extension(Sums sums, long warmupTicks) {
        double replicas = sums.get(Channel.NETWORK_WARMUP, REPLICAS);
        return replicas == 0 ? 0 : sums.get(Channel.NETWORK_WARMUP, WARMUP_TIME) / replicas - (double) warmupTicks;
    }
}
