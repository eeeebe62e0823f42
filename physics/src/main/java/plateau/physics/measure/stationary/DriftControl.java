package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.List;
import java.util.function.ToDoubleFunction;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.lanes.NetworkDrift;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.plan.GraphSpec;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * The control variates of the density in the lanes: d⟨n⟩/dt given survival, which is exactly zero in the quasi-stationary state.
 * It is the births less the deaths, plus P(1)·⟨n⟩ from the conditioning. It follows the slow fluctuations of n, and the noise
 * that the copies share, so subtracting it removes them. On an irregular graph the sites are weighted.
 */
public final class DriftControl {

    private DriftControl() {}

    /** What tallies one sample of the lanes on a regular graph. */
    public static Runnable ofRegular(
            GraphSpec spec, FiniteGraph graph, Lanes lanes, RandomStream random, Counters counters) {
        PairDirections directions = PairDirections.of(spec);
        return () -> {
            int first = random.below(directions.choices());
            for (int choice = first; choice < first + directions.counted(); choice++) {
                counters.add(Channel.DRIFT, 0, lanes.countPairs(graph, directions.direction(choice)));
            }
        };
    }

    public static Runnable ofIrregular(IncomingRates rates, Lanes lanes, Counters counters) {
        NetworkDrift drift = new NetworkDrift(rates);
        return () -> {
            NetworkDrift.Sample sample = drift.sample(lanes);
            counters.addReal(Channel.DRIFT, 0, sample.effectRise());
            counters.addReal(Channel.DRIFT, 1, sample.effectFall());
            counters.addReal(Channel.DRIFT, 2, sample.ownRise());
            counters.addReal(Channel.DRIFT, 3, sample.ownFall());
        };
    }

    /** The functions of the sums that are zero. */
    public static List<ToDoubleFunction<Sums>> controls(FiniteSetting setting) {
        return setting.point().graph().isRegular()
                ? List.of(sums -> drift(setting, sums))
                : List.of(sums -> weightedDrift(setting, sums, 0), sums -> weightedDrift(setting, sums, 2));
    }

    private static double weightedDrift(FiniteSetting setting, Sums sums, int rise) {
        double fall = sums.get(Channel.DRIFT, rise + 1);
        return (sums.get(Channel.DRIFT, rise) - fall + deathRate(setting, sums) * fall) / SAMPLED.weight(sums);
    }

    private static double drift(FiniteSetting setting, Sums sums) {
        double mean = SAMPLED.mean(sums);
        return setting.lambda() * (mean - pairs(setting, sums))
                - mean
                + deathRate(setting, sums) * mean
                + setting.rates().field() * (setting.sites() - mean);
    }

    /** The rate at which the process dies out. */
    public static double deathRate(FiniteSetting setting, Sums sums) {
        if (!setting.rates().isAbsorbing()) {
            return 0;
        }
        return setting.point().graph().deathRates().areAllOne()
                ? SAMPLED.lastParticle(sums)
                : sums.get(Channel.LAST_DEATH_RATES, 0) / SAMPLED.weight(sums);
    }

    /** The mean number of particles whose neighbour in a random direction is occupied. */
    private static double pairs(FiniteSetting setting, Sums sums) {
        GraphSpec graph = setting.point().graph();
        if (graph.isComplete()) {
            double mean = SAMPLED.mean(sums);
            return (SAMPLED.variance(sums) + mean * (mean - 1)) / (setting.sites() - 1);
        }
        return sums.get(Channel.DRIFT, 0)
                / (SAMPLED.weight(sums) * PairDirections.of(graph).counted());
    }
}
