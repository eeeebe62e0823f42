package plateau.physics.measure.timed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import plateau.physics.graph.Lattice;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.unbounded.LatticeProcess;
import plateau.physics.kernel.unbounded.UnboundedProcess;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KeptSites;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.setup.Scales;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * Runs from one particle. At the threshold, survival ~ t^−δ, population ~ t^η and radius² ~ t^ζ; the exponents are
 * measured as {@link LocalSlopes}.
 */
public class Spreading implements Measurement {

    private static final int DEFAULT_LIMIT = 100_000;

    /** The most coordinates, and so also particles, that a run may hold. */
    private static final int LARGEST_LIMIT = 100_000_000;

    private static final List<String> SUMMARY = List.of("survival", "population", "delta", "eta", "zeta");

    private final Point point;
    private final Rates rates;
    private final TimeSeries series;
    private final GraphSpec graph;
    private final int dimension;
    private final int limit;
    private final SpreadingKernel kernel;

    public Spreading(Point point, SpreadingKernel kernel) {
        this.kernel = kernel;
        this.point = point;
        rates = Rates.of(point);
        Requirements.start(point);
        series = new TimeSeries(point);
        graph = point.graph();
        dimension = graph.dimension().orElse(0);

        int largest = LARGEST_LIMIT / Math.max(1, dimension);
        limit = point.parameters()
                .find(Parameter.MAX_POPULATION)
                .orElse(isFinite() ? Integer.MAX_VALUE : Math.min(DEFAULT_LIMIT, largest));
        if (limit < 2 || (limit > largest && !isFinite())) {
            throw new InvalidPointException(
                    Parameter.MAX_POPULATION,
                    "max-population must be from 2 to " + largest + " on this graph, not " + limit + ".");
        }
    }

    public static KernelName chooseKernel(Point point) {
        return SpreadingKernel.choose(point, new TimeSeries(point).end());
    }

    private boolean isFinite() {
        return graph.sites().isPresent();
    }

    @Override
    public Point point() {
        return point;
    }

    @Override
    public double stepsPerTick() {
        Scales scales = new Scales(point);
        double critical = Math.min(series.end(), scales.relaxationTime());
        double filled = scales.density() * Math.min(limit, graph.sites().orElse(Long.MAX_VALUE));
        if (kernel == SpreadingKernel.FINITE_LANES) {
            return FiniteSetting.of(point).laneSteps() * series.end() / Long.SIZE;
        }
        return scales.attemptRate() * (critical + filled * Math.min(series.end(), isFinite() ? series.end() : 10));
    }

    @Override
    public long tallyBytes() {
        return (kernel == SpreadingKernel.LATTICE ? 50L : 20L) * series.length();
    }

    @Override
    public long memory() {
        double lambda = rates.largestLambda();
        return switch (kernel) {
            case GENERAL ->
                isFinite()
                        ? 9 * graph.sites().orElseThrow()
                                + FiniteSetting.of(point).weightMemory()
                        : UnboundedProcess.memory(
                                graph.lattice().map(Lattice::coordinates).orElse(0), limit);
            case LATTICE -> LatticeProcess.memory(dimension, lambda, series.end(), limit);
            case LANES ->
                LatticeProcess.memory(dimension, lambda, series.end(), limit)
                        + SpreadingLanesWalk.memory(lambda, series, limit);
            case FINITE_LANES ->
                FiniteSetting.of(point).kernelMemory(KernelChoice.LANES, Lanes.WIDE)
                        + 12L * FiniteSpreading.WIDTHS.widest() * series.length();
        };
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {

        return switch (kernel) {
            case GENERAL ->
                isFinite()
                        ? finite().oneByOne(finite().setting().ratesOn(graphs), random, counters)
                        : startKeyed(graphs, random, counters);
            case FINITE_LANES -> finite().inLanes(finite().setting().ratesOn(graphs), random, counters);
            case LATTICE -> startLattice(random, counters);
            case LANES ->
                new SpreadingLanesWalk(startLattice(random, counters), rates, series, limit, random, counters);
        };
    }

    private Walk startLattice(RandomStream random, Counters counters) {
        LatticeProcess process = new LatticeProcess(dimension, rates, series.end(), limit, random);
        IntConsumer observe = index -> counters.addReal(Channel.SQUARED_RADII, index, process.squaredRadii());
        IntConsumer passed =
                kernel == SpreadingKernel.LATTICE ? index -> DeathSurplus.tally(process, counters, index) : index -> {};
        return new TimedRunsWalk(
                process, series, new TimedRunsWalk.Protocol(process::seed, limit, observe, passed), counters);
    }

    private Walk startKeyed(Graphs graphs, RandomStream random, Counters counters) {
        UnboundedProcess process = new UnboundedProcess(graphs.keyed(point), graph.lattice(), rates, random);
        IntConsumer observe = index -> counters.addReal(Channel.SQUARED_RADII, index, process.squaredRadii());
        return new TimedRunsWalk(process, series, new TimedRunsWalk.Protocol(process::seed, limit, observe), counters);
    }

    private FiniteSpreading finite() {
        return new FiniteSpreading(FiniteSetting.of(point), series, limit);
    }

    @Override
    public Dependence dependence(long ticks) {
        return switch (kernel) {
            case GENERAL, LATTICE -> new Dependence.Batches(1);
            case LANES -> SpreadingLanesWalk.dependence(series, ticks);
            case FINITE_LANES -> FiniteSpreading.WIDTHS.dependence(ticks);
        };
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Table table = series.table();
        List<Observable> observables = new ArrayList<>();
        for (Map.Entry<String, TimeSeries.Column> column : columns().entrySet()) {
            List<Estimate> estimates = estimate(bins, column.getKey(), column.getValue());
            table = series.with(table, column.getKey(), estimates);
            Estimate last = estimates.get(series.length() - 1);
            boolean always = observables.size() < 2;
            if (SUMMARY.contains(column.getKey()) && (always || !Double.isNaN(last.value()))) {
                observables.add(new Observable(column.getKey(), last));
            }
        }
        return new SeriesDoubts(series, bins, errorRule(), index -> feelsSize(squaredRadius(bins.total(), index)))
                .result(observables, new LocalSlopes(series).withWindows(table));
    }

    /** Clusters meet the boundary once half the side is less than three standard deviations along an axis. */
    private boolean feelsSize(double squaredRadius) {
        return graph.finiteLattice()
                .filter(lattice -> 36 * squaredRadius
                        > dimension * lattice.lattice().sitesPerCell() * (double) lattice.side() * lattice.side())
                .isPresent();
    }

    private List<Estimate> estimate(Jackknife bins, String name, TimeSeries.Column column) {
        boolean controlled = kernel == SpreadingKernel.LATTICE;
        if (controlled && name.equals("population")) {
            return new DeathSurplus(series, bins).estimate(column, index -> 0);
        }
        if (controlled && name.equals("eta")) {
            LocalSlopes slopes = new LocalSlopes(series);
            return new DeathSurplus(series, bins).estimate(column, index -> slopes.earlier(index) + 1);
        }
        return name.equals("survival") ? series.survival(bins, errorRule()) : series.estimate(bins, column);
    }

    private Map<String, TimeSeries.Column> columns() {
        double sites = isFinite() ? (double) graph.sites().orElseThrow() : Double.NaN;
        LocalSlopes slopes = new LocalSlopes(series);
        Map<String, TimeSeries.Column> columns = new LinkedHashMap<>();
        columns.put("density", (sums, index) -> population(sums, index) / KeptSites.mean(sums, sites));
        columns.put("survival", TimeSeries::survival);
        columns.put("population", Spreading::population);
        columns.put("radius2", this::squaredRadius);
        columns.put("delta", slopes.ofDecay(TimeSeries::survival));
        columns.put("eta", slopes.ofGrowth(Spreading::population));
        columns.put("zeta", slopes.ofGrowth(this::squaredRadius));
        return columns;
    }

    /** Unknown once any run has been given up. */
    private static double population(Sums sums, int index) {
        return sums.get(Channel.OVER_LIMIT, index) > 0 ? Double.NaN : TimeSeries.population(sums, index);
    }

    /** The mean over all particles of all runs. */
    private double squaredRadius(Sums sums, int index) {
        return !FiniteSpreading.hasRadii(point)
                ? Double.NaN
                : sums.get(Channel.SQUARED_RADII, index) / sums.ticks() / population(sums, index);
    }
}
