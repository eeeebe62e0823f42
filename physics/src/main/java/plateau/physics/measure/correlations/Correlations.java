package plateau.physics.measure.correlations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.measure.AddedMeasurement;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** A stationary measurement that also finds the {@link TwoPointFunction}. It changes neither the path nor any other number. */
public final class Correlations implements AddedMeasurement {
    public static final ObservableKind STRUCTURE_FACTOR =
            new ObservableKind("structure_factor", "Structure factor at the longest wave", "S(2π/L)");
    public static final ObservableKind LENGTH = new ObservableKind("correlation_length", "Correlation length", "ξ");

    /** In cells. Each of a point's 128 bins has a counter for every distance. */
    private static final int LONGEST_DISTANCE = 4096;

    /** A length is given once its square is so many errors above zero. */
    private static final double SIGNIFICANT = 3;

    /** Where hardly a pair was seen, the error still counts so many. */
    private static final double UNSEEN_PAIRS = 2;

    private final Measurement stationary;
    private final FiniteSetting setting;
    private final FiniteLattice lattice;

    /** The measurement, with the correlations if its point asks for them. */
    public static Measurement whereAsked(Measurement stationary) {
        return stationary.point().parameters().get(Parameter.CORRELATIONS) ? new Correlations(stationary) : stationary;
    }

    private Correlations(Measurement stationary) {
        this.stationary = stationary;
        setting = FiniteSetting.of(stationary.point());
        lattice = point().graph()
                .finiteLattice()
                .filter(each -> each.boundary() == Boundary.PERIODIC)
                .orElseThrow(() -> new InvalidPointException(
                        Parameter.CORRELATIONS,
                        "correlations = true needs a periodic lattice, where they depend on the distance alone."
                                + " Remove it; activity = true shows how the sites of this graph differ."));
    }

    /** The largest distance, in cells. */
    public static int reach(FiniteLattice lattice) {
        return Math.min(lattice.side() / 2, LONGEST_DISTANCE);
    }

    /** Takes the correlation at each distance in cells. */
    public static Curve curve(FiniteLattice lattice, List<Estimate> correlations) {
        double cell = LongestWaves.cellLength(lattice.lattice());
        return new Curve(
                Curve.Kind.CORRELATIONS,
                Table.EMPTY
                        .with(
                                "distance",
                                IntStream.range(0, correlations.size())
                                        .mapToDouble(cells -> cells * cell)
                                        .toArray())
                        .with("correlation", correlations, Estimate::value)
                        .with("error", correlations, Estimate::error));
    }

    /** The second-moment length √(S(0)/S(k) − 1)/k; unknown unless the data tell that S(0) is the larger. */
    public static Observable length(
            FiniteLattice lattice,
            Jackknife bins,
            ToDoubleFunction<Sums> variance,
            ToDoubleFunction<Sums> structureFactor) {
        Estimate square = bins.estimate(sums -> variance.applyAsDouble(sums) / structureFactor.applyAsDouble(sums) - 1);
        double length = Math.sqrt(square.value()) / LongestWaves.waveNumber(lattice);
        return new Observable(
                LENGTH.name(),
                square.value() > SIGNIFICANT * square.error()
                        ? new Estimate(length, length * square.error() / square.value() / 2)
                        : Estimate.UNKNOWN);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        PointResult result = stationary.derive(bins, ticks);
        Sums total = bins.total();
        double samples = PairSums.samples(total);
        List<Observable> observables = new ArrayList<>(result.observables());
        if (samples == 0) {
            return result.flagged(FewEvents.flags(bins, samples));
        }
        PartChances parts = parts(total).orElse(PartChances.AS_SAMPLED);
        Jackknife covering = parts.covering(bins);
        TwoPointFunction function = new TwoPointFunction(
                lattice,
                law(total),
                parts,
                setting.rates().isAbsorbing(),
                !point().graph().isRegular());
        observables.add(new Observable(STRUCTURE_FACTOR.name(), covering.estimate(function::structureFactor)));
        observables.add(length(lattice, covering, function::variance, function::structureFactor));
        double unseen = UNSEEN_PAIRS * function.perPair() / samples;
        List<Estimate> correlations = covering.estimateEach(function::correlations).stream()
                .map(each -> new Estimate(each.value(), StrictMath.hypot(each.error(), unseen)))
                .toList();
        return result.withObservables(observables)
                .withCurve(curve(lattice, correlations))
                .flagged(FewEvents.flags(bins, samples));
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        return new CorrelationWalk(
                stationary.start(graphs, random, counters),
                graphs.drawn(point()),
                lattice,
                setting.scales().attemptRate(),
                counters);
    }

    @Override
    public long memory() {
        return stationary.memory() + PairCounter.memory(lattice, reach(lattice)) + 32L * setting.sites();
    }

    @Override
    public long tallyBytes() {
        return stationary.tallyBytes() + 100 + (setting.isProbed() ? 20L : 5L) * reach(lattice);
    }

    @Override
    public Measurement base() {
        return stationary;
    }
}
