package plateau.physics.measure.network;

import static plateau.physics.kernel.restart.GenerationMatrix.sum;
import static plateau.physics.measure.network.LifeTallies.forEach;
import static plateau.physics.measure.network.LifeTallies.sumOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.kernel.restart.GenerationMatrix;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.result.Estimate;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * The weights that turn a run's lives into those of the quasi-stationary state, from the {@link GenerationMatrix} of all its replicas.
 * They undo the extra lives of the lesser parts, the slow drift of the restarts from part to part, and the lag of the pools in the
 * particle number. The jackknife finds them anew without each bin, so the errors include their noise.
 */
final class PartWeights implements PartChances {
    /** Neighbouring sizes of a part are joined until each group has so many stretches, and such a share of all. */
    private static final int FEWEST_STRETCHES = 50;

    private static final double LEAST_SHARE = 1.0 / 128;

    /** If luck has changed a part's lifetime by so many of its errors, the truth still lies within so many errors of the result. bench/hard-graphs.sh measures the outcome. */
    private static final double LUCK = 4.5;

    private static final double ERRORS_TO_COVER_LUCK = 4;

    /** A part whose odds stay below this with all that luck changes nothing. */
    private static final double LEAST_ODDS = 1e-3;

    private final Sums total;

    /** The row of the matrix for each {@link LifeClass}. */
    private final int[] rows = new int[LifeClass.COUNT];

    private final List<Integer> partOfRow = new ArrayList<>();

    private final LifeTallies lives;
    private final int generations;
    private final IdentityHashMap<Sums, Weighted> solved = new IdentityHashMap<>();

    /** The chance of each part, that of each particle number that was seen, and the rate at which the process dies. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Weighted(double[] parts, double[] numbers, double deathRate) {}

    /** Takes the sums of a whole run that has deaths. */
    PartWeights(Sums total) {
        this.total = total;
        double[] stretches = new double[LifeClass.COUNT];
        forEach(total, Channel.CONTINUED_BY_CLASS, (from, to, count) -> stretches[from] += count);
        forEach(total, Channel.DEATHS_BY_CLASS, (none, from, count) -> stretches[from] += count);
        double fewest = Math.max(FEWEST_STRETCHES, LEAST_SHARE * sum(stretches));
        double[] times = new double[Parts.MOST];
        forEach(total, Channel.TIMES_BY_CLASS, (from, to, time) -> times[LifeClass.part(to)] += time);
        boolean[] started = new boolean[Parts.MOST];
        forEach(total, Channel.TIMES_BY_CLASS, (from, to, time) -> started[LifeClass.part(from)] = true);
        for (int part = 0; part < Parts.MOST; part++) {
            if (part == 0 || times[part] > 0 || started[part]) {
                addRows(part, stretches, fewest);
            }
        }
        lives = LifeTallies.of(total);
        generations = GenerationMatrix.generations(lives.deaths(total, largest(times)) / lives.variancePerDeath());
    }

    private void addRows(int part, double[] stretches, double fewest) {
        int[] classes = IntStream.range(0, LifeClass.COUNT)
                .filter(each -> LifeClass.part(each) == part)
                .toArray();
        double left =
                sum(IntStream.of(classes).mapToDouble(each -> stretches[each]).toArray());
        double inRow = 0;
        partOfRow.add(part);
        for (int each : classes) {
            if (inRow >= fewest && left >= fewest) {
                partOfRow.add(part);
                inRow = 0;
            }
            rows[each] = partOfRow.size() - 1;
            inRow += stretches[each];
            left -= stretches[each];
        }
    }

    ParticleLaw law() {
        return new ParticleLaw(sums -> weighted(sums).numbers().clone());
    }

    @Override
    public double[] of(Sums sums) {
        return weighted(sums).parts();
    }

    double deathRate(Sums sums) {
        return weighted(sums).deathRate();
    }

    private Weighted weighted(Sums sums) {
        return solved.computeIfAbsent(sums, this::solve);
    }

    private Weighted solve(Sums sums) {
        double[] weightOfRow = weightsOfRows(sums);
        double[] weighted = new double[LifeClass.COUNT];
        double[] plain = new double[LifeClass.COUNT];
        forEach(sums, Channel.TIMES_BY_CLASS, (from, to, time) -> {
            weighted[LifeClass.withoutCentre(to)] += weightOfRow[rows[from]] * time;
            plain[LifeClass.withoutCentre(to)] += time;
        });
        double all = sum(weighted);
        int[] numbers = sums.indices(Channel.PARTICLE_NUMBERS);
        double[] dying = LifeTallies.dying(sums);
        Arrays.setAll(dying, from -> weightOfRow[rows[from]] * dying[from]);
        Weighted result = new Weighted(new double[Parts.MOST], new double[numbers.length], sum(dying) / all);
        int[] indices = sums.indices(Channel.NUMBERS_BY_PART);
        double[] times = sums.values(Channel.NUMBERS_BY_PART);
        for (int place = 0, row = 0; place < indices.length; place++) {
            int part = indices[place] % Parts.MOST;
            int particles = indices[place] / Parts.MOST;
            int lifeClass = LifeClass.of(part, particles, false, false);
            double chance = plain[lifeClass] > 0 ? weighted[lifeClass] / all * times[place] / plain[lifeClass] : 0;
            row += numbers[row] < particles ? 1 : 0;
            result.parts()[part] += chance;
            result.numbers()[row] += chance;
        }
        return result;
    }

    /** Each part counts one more death than it had, so that a single life which has not ended yet does not last for ever. */
    private double[] weightsOfRows(Sums sums) {
        int size = partOfRow.size();
        double[] deaths = new double[size];
        double[][] continued = new double[size][size];
        double[][] times = new double[size][size];
        double[] timeOfPart = new double[Parts.MOST];
        double[] ofClass = lives.deaths(sums);
        for (int each = 0; each < ofClass.length; each++) {
            deaths[rows[each]] += Math.max(0, ofClass[each]);
        }
        forEach(sums, Channel.CONTINUED_BY_CLASS, (from, to, count) -> continued[rows[from]][rows[to]] += count);
        forEach(sums, Channel.TIMES_BY_CLASS, (from, to, time) -> {
            times[rows[from]][rows[to]] += time;
            timeOfPart[LifeClass.part(from)] += time;
        });
        for (int row = 0; row < size; row++) {
            double time = sum(times[row]);
            deaths[row] += time > 0 ? time / timeOfPart[partOfRow.get(row)] : 1;
        }
        GenerationMatrix matrix = new GenerationMatrix(deaths, continued, times);
        return matrix.weights(matrix.starts(generations));
    }

    /**
     * Where two parts live almost equally long, a little noise decides between them, and a jackknife sees only the side that the run
     * fell on. So the errors also cover what the run would have found if a lesser part had been luckier: by the scatter between the
     * bins, and by the count of its deaths, which still tells where they are too few to scatter.
     */
    @Override
    public Jackknife covering(Jackknife bins) {
        double[] chances = of(total);
        int best = largest(chances);
        List<Sums> alternatives = new ArrayList<>();
        for (int each = 0; each < Parts.MOST; each++) {
            int part = each;
            if (part == best || lives.deaths(total, part) == 0) {
                continue;
            }
            double counting = Math.sqrt(lives.variancePerDeath()
                    * (1 / (1 + lives.deaths(total, part)) + 1 / (1 + lives.deaths(total, best))));
            alternatives.add(lives.withDeathsScaled(total, part, StrictMath.exp(-LUCK * counting)));
            ToDoubleFunction<Sums> odds = sums -> StrictMath.log(of(sums)[part] / of(sums)[best]);
            Estimate found = bins.estimate(odds);
            if (found.value() + LUCK * found.error() > StrictMath.log(LEAST_ODDS)) {
                alternatives.add(bins.luckier(odds, LUCK));
            }
        }
        return bins.covering(alternatives, ERRORS_TO_COVER_LUCK);
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int place = 1; place < values.length; place++) {
            largest = values[place] > values[largest] ? place : largest;
        }
        return largest;
    }

    /** The mean time of a life in the quasi-stationary state, in the unit of the tallies. */
    private double lifetime() {
        double[] weightOfRow = weightsOfRows(total);
        double[] time = {0};
        forEach(total, Channel.TIMES_BY_CLASS, (from, to, each) -> time[0] += weightOfRow[rows[from]] * each);
        return time[0];
    }

    /** The deaths that a run of this length would have without the extra lives. */
    double naturalDeaths() {
        return Math.min(Lives.deaths(total), sum(total.values(Channel.TIMES_BY_CLASS)) / lifetime());
    }

    @Override
    public double stay(int part) {
        double leaving = sumOf(total, Channel.CONTINUED_BY_CLASS, from -> from == part, to -> to != part);
        double atHome = sumOf(total, Channel.TIMES_BY_CLASS, from -> from == part, to -> to == part)
                / (1 + lives.deaths(total, part) + leaving);
        return atHome / lives.unitsPerTick() / Math.max(1 - atHome / lifetime(), 1.0 / generations);
    }
}
