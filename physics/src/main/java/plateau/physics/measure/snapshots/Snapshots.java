package plateau.physics.measure.snapshots;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KeptSites;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.States;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The occupied sites of one run in exact time, at given times. Its one observable is the last density, which has no error. */
public final class Snapshots implements Measurement {
    /** The runs that are made at most, in the hope that one from a few particles survives. */
    static final int MOST_RUNS = 1000;

    private static final int FEW_PARTICLES = 16;

    /** A word takes this much in the counters while their table grows, and in the table of the result. */
    private static final long BYTES_PER_WORD = 300;

    private final FiniteSetting setting;
    private final int places;
    private final List<Double> times;

    public Snapshots(Point point) {
        setting = FiniteSetting.of(point);
        if (point.graph().draws() > 1) {
            throw new InvalidPointException(
                    Parameter.DRAWS,
                    "snapshots shows one run on one graph. Remove draws; another seed gives another graph.");
        }
        places = (int) point.graph().sites().orElseThrow();
        times = SnapshotTimes.of(point, places);
    }

    /**
     * The time that a run must outlive, or else be repeated. There is one only for a start from a few particles. It is the
     * first change of λ if there is one, which may be meant to end the run.
     */
    public static Optional<Double> timeToSurvive(Point point, double end) {
        FiniteSetting setting = FiniteSetting.of(point);
        boolean few = setting.initialParticles() <= Math.min(FEW_PARTICLES, setting.sites() / 4);
        return few && setting.rates().isAbsorbing()
                ? Optional.of(Math.min(end, setting.rates().nextChange(0)))
                : Optional.empty();
    }

    /** Whether so many runs mean that none survived, and that the longest of them is shown. */
    public static boolean noneSurvived(int runs) {
        return runs > MOST_RUNS;
    }

    @Override
    public Point point() {
        return setting.point();
    }

    private double end() {
        return times.get(times.size() - 1);
    }

    private int wordsPerTime() {
        return (places + States.WORD - 1) / States.WORD;
    }

    @Override
    public double stepsPerTick() {
        double density = setting.scales().meanDensity((double) setting.initialParticles() / setting.sites(), end());
        return setting.initialParticles()
                + setting.sites()
                        * (density * setting.scales().attemptRate()
                                + setting.rates().field())
                        * end();
    }

    @Override
    public long memory() {
        return setting.kernelMemory(KernelChoice.SCALAR, 0) + BYTES_PER_WORD * wordsPerTime() * times.size();
    }

    @Override
    public long tallyBytes() {
        return 6L * wordsPerTime() * times.size();
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        double toSurvive = timeToSurvive(point(), end()).orElse(Double.NEGATIVE_INFINITY);
        return new SnapshotWalk(
                FiniteProcess.of(rates, random), setting.start(rates), times, wordsPerTime(), toSurvive, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.WholeReplicas();
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums sums = bins.total();
        if (sums.ticks() == 0) {
            return new PointResult(List.of(new Observable("density", Estimate.UNKNOWN)), List.of(), Optional.empty());
        }
        List<BitSet> occupied = Stream.generate(BitSet::new).limit(times.size()).toList();
        int[] words = sums.indices(Channel.STATES);
        double[] bits = sums.values(Channel.STATES);
        for (int row = 0; row < words.length; row++) {
            States.unpack(words[row] % wordsPerTime(), (long) bits[row], occupied.get(words[row] / wordsPerTime()));
        }
        double density = occupied.get(times.size() - 1).cardinality() / KeptSites.mean(sums, places);
        States states = new States(times, occupied, 1 + (int) sums.get(Channel.DEAD_RUNS, 0));
        return new PointResult(
                List.of(new Observable("density", new Estimate(density, Double.NaN))),
                List.of(),
                Optional.of(states.toCurve()));
    }
}
