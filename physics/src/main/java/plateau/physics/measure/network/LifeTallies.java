package plateau.physics.measure.network;

import static plateau.physics.kernel.restart.GenerationMatrix.sum;

import java.util.Arrays;
import java.util.function.IntPredicate;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.stationary.LaneSampling;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Sums;

/**
 * Reads what {@link LivesByPart} tallied. A lone particle dies at a known rate, so the time spent alone estimates the deaths too. Where
 * that is most of the time, it does so with far less noise than their count.
 *
 * @param byLoneTime the weight of that estimate
 * @param unitsPerTick the tallied time of one copy in a tick
 */
record LifeTallies(double byLoneTime, double unitsPerTick) {
    /** The counts keep some weight, since luck is put into them. */
    private static final double MOST_BY_LONE_TIME = 0.95;

    private static final int FEWEST_DEATHS_PER_CUT = 1000;

    /**
     * Takes the sums of the whole run. The lone time is not used in the lanes, whose samples miss some of it, nor where lives are cut,
     * since the mean clock then gives one stretch the time before another's death.
     */
    static LifeTallies of(Sums total) {
        double copies = LaneSampling.copies(total);
        boolean wholeLives =
                FEWEST_DEATHS_PER_CUT * sum(total.values(Channel.CONTINUED_BY_CLASS)) < Lives.deaths(total);
        return new LifeTallies(
                copies == 1 && wholeLives ? Math.min(MOST_BY_LONE_TIME, ParticleLaw.SAMPLED.lastParticle(total)) : 0,
                sum(total.values(Channel.TIMES_BY_CLASS)) / total.ticks() / copies);
    }

    /** Roughly that of the estimate of the deaths. It is 1 for a plain count. */
    double variancePerDeath() {
        return 1 - byLoneTime;
    }

    /** One sum of a channel that is indexed by two classes. In a channel of one class, the first is 0. */
    interface Entry {
        void accept(int from, int to, double value);
    }

    static void forEach(Sums sums, Channel channel, Entry entry) {
        int[] indices = sums.indices(channel);
        double[] values = sums.values(channel);
        for (int place = 0; place < indices.length; place++) {
            entry.accept(indices[place] / LifeClass.COUNT, indices[place] % LifeClass.COUNT, values[place]);
        }
    }

    static double sumOf(Sums sums, Channel channel, IntPredicate fromPart, IntPredicate toPart) {
        double[] sum = {0};
        forEach(
                sums,
                channel,
                (from, to, value) ->
                        sum[0] += fromPart.test(LifeClass.part(from)) && toPart.test(LifeClass.part(to)) ? value : 0);
        return sum[0];
    }

    /** By the class in which their stretch began. */
    double[] deaths(Sums sums) {
        double[] deaths = dying(sums);
        Arrays.setAll(deaths, from -> byLoneTime * deaths[from] / unitsPerTick);
        forEach(sums, Channel.DEATHS_BY_CLASS, (none, from, count) -> deaths[from] += (1 - byLoneTime) * count);
        return deaths;
    }

    /** The time with one particle times its rate of death, likewise. */
    static double[] dying(Sums sums) {
        double[] dying = new double[LifeClass.COUNT];
        if (sums.get(Channel.LAST_DEATH_RATES, 0) > 0) {
            forEach(sums, Channel.DEATH_RATES_BY_CLASS, (none, from, rates) -> dying[from] = rates);
        } else {
            forEach(sums, Channel.TIMES_BY_CLASS, (from, to, time) -> dying[from] += LifeClass.isLone(to) ? time : 0);
        }
        return dying;
    }

    double deaths(Sums sums, int part) {
        return sum(Arrays.copyOfRange(deaths(sums), part * LifeClass.PER_PART, (part + 1) * LifeClass.PER_PART));
    }

    /** The sums as they would be if a part had had this multiple of its deaths. */
    Sums withDeathsScaled(Sums total, int part, double factor) {
        double counted = sumOf(total, Channel.DEATHS_BY_CLASS, none -> true, from -> from == part);
        double change = (factor - 1) * deaths(total, part) / ((1 - byLoneTime) * Math.max(1, counted));
        return total.scaled(Channel.DEATHS_BY_CLASS, from -> LifeClass.part(from) == part ? 1 + change : 1);
    }
}
