package plateau.physics.measure.version1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.random.RandomStream;

/**
 * The pool of version 1, for the points that were stored with it. A new configuration replaces a random one, and the
 * memory grows as the square root of the pool's age. Nothing is stored before the first death, so the pool fills from one
 * random site, and can lose a state that is localised elsewhere.
 */
final class ReplacingPool implements RestartPool, Fieldwise {

    private final int sites;
    private final double relaxationTime;
    private final RandomStream random;
    private List<int[]> configurations = new ArrayList<>();
    private long particles;

    /** The offers since the first death; negative before it. */
    private long age = -1;

    public ReplacingPool(int sites, double relaxationTime, RandomStream random) {
        this.sites = sites;
        this.relaxationTime = relaxationTime;
        this.random = random;
    }

    /** For how many offers a configuration stays, on average. The bound by the age flushes out the first ones. */
    public static double memory(double age, double relaxationTime) {
        return 8 + Math.min(age / 4, 8 * Math.sqrt(age * relaxationTime));
    }

    @Override
    public boolean wants(int count) {
        if (age < 0) {
            return false;
        }
        double memory = memory((double) ++age, relaxationTime);
        return count <= LARGEST_CONFIGURATION && (!isFull() || random.uniform() * memory < configurations.size());
    }

    @Override
    public void store(int[] configuration) {
        if (isFull() || configurations.size() >= memory((double) age, relaxationTime)) {
            particles -= configurations.set(random.below(configurations.size()), configuration).length;
        } else {
            configurations.add(configuration);
        }
        particles += configuration.length;
    }

    private boolean isFull() {
        return configurations.size() == MOST_CONFIGURATIONS || particles >= MOST_PARTICLES;
    }

    @Override
    public int[] draw() {
        age = Math.max(age, 0);
        return configurations.isEmpty()
                ? new int[] {random.below(sites)}
                : configurations.get(random.below(configurations.size()));
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        age = state.of(age);
        configurations = state.list(
                configurations, MOST_CONFIGURATIONS, new int[0], each -> state.counted(each, LARGEST_CONFIGURATION));
        particles = configurations.stream().mapToLong(each -> each.length).sum();
    }
}
