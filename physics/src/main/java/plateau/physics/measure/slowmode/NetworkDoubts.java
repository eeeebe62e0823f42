package plateau.physics.measure.slowmode;

import java.util.ArrayList;
import java.util.List;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.result.Estimate;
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
    private static final int FRAGMENT_SITES = 5;
    private static final int FRAGMENT_LIFETIMES = 6;

    private static final double LEAST_SHARE_OF_CORE = 0.1;

    private NetworkDoubts() {}

    static void tallyStart(Counters counters, long warmupTime, long warmupLives, Connectivity parts) {
        counters.add(Channel.NETWORK_WARMUP, REPLICAS, 1);
        counters.add(Channel.NETWORK_WARMUP, WARMUP_TIME, warmupTime);
        counters.add(Channel.NETWORK_WARMUP, WARMUP_LIVES, warmupLives);
        counters.add(Channel.NETWORK_WARMUP, DISCONNECTED, parts.inDoubt() ? 1 : 0);
        counters.add(Channel.NETWORK_WARMUP, LONGEST_CHAINS, parts.longestChain());
        counters.add(Channel.NETWORK_WARMUP, FRAGMENT_SITES, parts.fragmentSites());
        counters.addReal(Channel.NETWORK_WARMUP, FRAGMENT_LIFETIMES, parts.fragmentLifetime());
    }

    /**
     * The flags that the sums call for.
     *
     * @param error that of the mean number of particles
     * @param lifetime a lower bound on that of the quasi-stationary state
     */
    public static List<Flag> of(Sums sums, double copies, double error, double lifetime) {
        List<Flag> flags = new ArrayList<>();
        boolean slow = sums.get(Channel.NETWORK_WARMUP, REPLICAS) > 0 && hidesSlowMode(sums, copies, error);
        if (sums.get(Channel.NETWORK_WARMUP, DISCONNECTED) > 0
                || mayLoseTheCore(sums)
                || mayBeOnAFragment(sums, lifetime, slow)) {
            flags.add(Flag.DISCONNECTED);
        }
        if (slow) {
            flags.add(Flag.SLOW_MODE);
        }
        return flags;
    }

    /**
     * The state is on the largest component if it lives longer than any fragment can. The bound is too high for fragments of dozens
     * of sites. But if the state outlasts the warm-up, is too large for them, and the probe saw them die, they are outlived too.
     */
    private static boolean mayBeOnAFragment(Sums sums, double lifetime, boolean slow) {
        boolean outlasted = !slow
                && lifetime > perReplica(sums, WARMUP_TIME)
                && ParticleLaw.SAMPLED.mean(sums) > 2 * perReplica(sums, FRAGMENT_SITES);
        return lifetime <= perReplica(sums, FRAGMENT_LIFETIMES) && !outlasted;
    }

    /** The lower bound that a measured log_lifetime gives. */
    public static double leastLifetime(Estimate logLifetime) {
        return StrictMath.exp(logLifetime.value() - 4 * logLifetime.error());
    }

    private static double perReplica(Sums sums, int index) {
        return sums.get(Channel.NETWORK_WARMUP, index) / sums.get(Channel.NETWORK_WARMUP, REPLICAS);
    }

    /**
     * A part of a particles that switches on or off in a time τ can shift the mean of a run of length T by aτ/T without a
     * trace in its scatter. The probe's area is aτ. Remote parts do not switch back, and matter until one is singled out.
     */
    private static boolean hidesSlowMode(Sums sums, double copies, double error) {
        double replicas = sums.get(Channel.NETWORK_WARMUP, REPLICAS);
        Isolation isolation = Isolation.of(sums);
        boolean settled = perReplica(sums, WARMUP_TIME) >= isolation.timeToForget();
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
        double chain = perReplica(sums, LONGEST_CHAINS);
        return chain > 0 && StrictMath.pow(1 - ParticleLaw.SAMPLED.lastParticle(sums), chain) < LEAST_SHARE_OF_CORE;
    }

    /** The lives in the warm-up of a replica, on average, if it counted them. */
    public static double warmupLives(Sums sums) {
        return perReplica(sums, WARMUP_LIVES);
    }

    /** The time by which the warm-up of a replica outlasted its nominal length, on average. */
    public static double extension(Sums sums, long warmupTicks) {
        double replicas = sums.get(Channel.NETWORK_WARMUP, REPLICAS);
        return replicas == 0 ? 0 : perReplica(sums, WARMUP_TIME) - (double) warmupTicks;
    }
}
