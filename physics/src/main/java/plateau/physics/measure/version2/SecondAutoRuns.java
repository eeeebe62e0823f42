package plateau.physics.measure.version2;

import java.util.List;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.lifetime.Lifetime;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.timed.Decay;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;

/** {@code auto} for runs, where a short trial chooses between the lanes and the scalar kernel, whatever the number of runs. */
public final class SecondAutoRuns {
    private static final long MOST_ATTEMPTS = 1 << 23;

    /** The trial must not depend on the cap of {@code lifetime}, which may be raised. */
    private static final double LONGEST_TRIAL_LIFE = 200;

    private SecondAutoRuns() {}

    public static Measurement decay(Point point) {
        List<Double> times = point.parameters().get(Parameter.TIMES);
        return new Decay(point, KernelChoice.AUTO) {
            @Override
            protected Walk auto(SiteRates rates, RandomStream random, Counters counters) {
                return KernelChoice.AUTO.start(
                        () -> favoursLanes(setting, rates, times.get(times.size() - 1)),
                        lanes -> lanes
                                ? inLanes(rates, new LaneBatches(widths()), random, counters)
                                : oneByOne(rates, random, counters));
            }

            @Override
            public Dependence dependence(long ticks) {
                return widths().dependence(ticks);
            }
        };
    }

    public static Measurement lifetime(Point point) {
        return new Lifetime(point, KernelChoice.AUTO) {
            @Override
            protected Walk auto(SiteRates rates, RandomStream random, Counters counters) {
                return KernelChoice.AUTO.start(
                        () -> favoursLanes(setting, rates, LONGEST_TRIAL_LIFE),
                        lanes -> lanes
                                ? inLanes(rates, new LaneBatches(widths()), random, counters)
                                : oneByOne(rates, random, counters));
            }

            @Override
            public Dependence dependence(long ticks) {
                return widths().dependence(ticks);
            }
        };
    }

    /** Makes a few runs up to a time. A batch of them lasts as long as its longest. */
    private static boolean favoursLanes(FiniteSetting setting, SiteRates rates, double end) {
        FiniteProcess process = FiniteProcess.of(rates, setting.point().stream("kernel trial"));
        Effort effort = new Effort(MOST_ATTEMPTS);
        double laneSteps = new IncomingRates(rates).stepRate();
        double longest = 0;
        int runs = 0;
        while (runs < 16 && effort.left() > MOST_ATTEMPTS * 7 / 8) {
            runs++;
            setting.start(rates).apply(process);
            effort.spend(setting.initialParticles());
            process.startMeanClock(0);
            double time = 0;
            while (time < end && process.isAlive() && process.drift(Math.min(end, 1 + 1.1 * time), effort)) {
                time = Math.min(end, 1 + 1.1 * time);
            }
            longest = Math.max(longest, !process.isAlive() ? Math.min(end, 1.5 * time) : time);
        }
        double attempts = (double) (MOST_ATTEMPTS - effort.left()) / runs;
        double steps = laneSteps * Math.max(1, longest);
        double worth = LaneBatches.worth(Long.SIZE, setting.sites() / laneSteps, attempts / steps, end);
        return KernelTrial.ATTEMPT * attempts * worth > steps + KernelTrial.SAMPLING * Long.SIZE;
    }
}
