package plateau.physics.measure.setup;

import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;

/**
 * A short run of the scalar kernel on an irregular graph, which shows whether the lanes would pay. Their steps go to all sites,
 * and those of the scalar kernel to the occupied ones. It has a random stream of its own, so all replicas choose alike.
 */
public final class KernelTrial {
    /** The cost of an attempt of the scalar kernel, in steps of the lanes. */
    public static final double ATTEMPT = 2;

    /** What a unit of time costs the scalar kernel even when the graph is nearly empty, in the same steps. */
    public static final double SAMPLING = 5;

    private static final long MOST_ATTEMPTS = 1 << 23;

    /** A larger graph starts this sparse, which is cheaper and shows sooner where the density is going. */
    private static final double SPARSE_START = 0.03;

    private static final int FULL_START = 2000;

    private final FiniteSetting setting;

    private final FiniteProcess process;
    private final double laneSteps;
    private final Effort effort = new Effort(MOST_ATTEMPTS);

    public KernelTrial(FiniteSetting setting, SiteRates rates) {

        this.setting = setting;
        process = FiniteProcess.of(rates, setting.point().stream("kernel trial"));
        laneSteps = new IncomingRates(rates).stepRate();
    }

    /** Whether so many copies in the lanes sample the quasi-stationary state faster. It judges by the second half of a life. */
    public boolean favoursLanesWhenStationary(double copies) {
        double breakEven = laneSteps / copies;
        process.scatter((int) Math.min(setting.sites(), Math.max(FULL_START, SPARSE_START * setting.sites())));
        process.startMeanClock(0);
        long[] left = new long[257];
        left[0] = effort.left();
        int time = 0;
        while (time + 1 < left.length && process.isAlive() && process.drift(time + 1.0, effort)) {
            left[++time] = effort.left();
            if (time >= 20 && ATTEMPT * (double) (left[time - 1] - left[time]) > 20 * breakEven) {
                return true;
            }
        }
        // A process that dies out spends its quasi-stationary life as it spent its last moments.
        int from = !process.isAlive() ? Math.max(0, time - Math.max(2, time / 4)) : time / 2;
        return time == 0 || SAMPLING + ATTEMPT * (double) (left[from] - left[time]) / (time - from) > breakEven;
    }
}
