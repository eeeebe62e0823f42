package plateau.physics.measure.timed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import plateau.physics.graph.DilutedLattice;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Torus;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.kernel.unbounded.LatticeProcess;
import plateau.physics.kernel.unbounded.UnboundedProcess;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KeptSites;
import plateau.physics.measure.setup.Scales;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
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
    private final double lambda;
    private final TimeSeries series;
    private final GraphSpec graph;
    private final int dimension;
    private final int limit;
    private final SpreadingKernel kernel;

    public Spreading(Point point, SpreadingKernel kernel) {
        this.kernel = kernel;
        this.point = point;
        lambda = point.parameters().get(Parameter.LAMBDA);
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
        Scales scales = new Scales(point.graph(), lambda);
        double critical = Math.min(series.end(), scales.relaxationTime());
        double filled = scales.density() * Math.min(limit, graph.sites().orElse(Long.MAX_VALUE));
        return (1 + scales.birthRate()) * (critical + filled * Math.min(series.end(), isFinite() ? series.end() : 10));
    }

    @Override
    public long tallyBytes() {
        return (kernel == SpreadingKernel.LATTICE ? 50L : 20L) * series.length();
    }

    @Override
    public long memory() {
        if (isFinite()) {
            return 9 * graph.sites().orElseThrow() + FiniteSetting.of(point).weightMemory();
        }
        return switch (kernel) {
            case GENERAL -> UnboundedProcess.memory(dimension, limit);
            case LATTICE -> LatticeProcess.memory(dimension, lambda, series.end(), limit);
            case LANES ->
                LatticeProcess.memory(dimension, lambda, series.end(), limit)
                        + SpreadingLanesWalk.memory(lambda, series, limit);
        };
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        if (isFinite()) {
            return startFinite(graphs.finite(point), random, counters);
        }
        return switch (kernel) {
            case GENERAL -> startKeyed(graphs, random, counters);
            case LATTICE -> startLattice(random, counters);
            case LANES ->
                new SpreadingLanesWalk(startLattice(random, counters), lambda, series, limit, random, counters);
        };
    }

    private Walk startLattice(RandomStream random, Counters counters) {
        LatticeProcess process = new LatticeProcess(dimension, lambda, series.end(), limit, random);
        IntConsumer observe = index -> counters.addReal(Channel.SQUARED_RADII, index, process.squaredRadii());
        IntConsumer passed =
                kernel == SpreadingKernel.LATTICE ? index -> DeathSurplus.tally(process, counters, index) : index -> {};
        return new TimedRunsWalk(
                process, series, new TimedRunsWalk.Protocol(process::seed, limit, observe, passed), counters);
    }

    private Walk startKeyed(Graphs graphs, RandomStream random, Counters counters) {
        UnboundedProcess process = new UnboundedProcess(graphs.keyed(point), dimension, lambda, random);
        IntConsumer observe = index -> counters.addReal(Channel.SQUARED_RADII, index, process.squaredRadii());
        return new TimedRunsWalk(process, series, new TimedRunsWalk.Protocol(process::seed, limit, observe), counters);
    }

    /** A run starts on a random site; on a torus, where all are alike, on the one that distances are taken from. */
    private Walk startFinite(FiniteGraph graph, RandomStream random, Counters counters) {
        FiniteProcess process = FiniteSetting.of(point).emptyProcess(graph, random);
        if (graph instanceof DilutedLattice lattice) {
            return new DilutedRuns(lattice, process, counters);
        }
        TimedRunsWalk.Protocol protocol = graph instanceof Torus torus
                ? new TimedRunsWalk.Protocol(
                        () -> process.occupy(new int[] {0}),
                        limit,
                        index -> counters.addReal(Channel.SQUARED_RADII, index, squaredRadii(torus, process)))
                : new TimedRunsWalk.Protocol(() -> process.scatter(1), limit, index -> {});
        return new TimedRunsWalk(process, series, protocol, counters);
    }

    private static double squaredRadii(Torus torus, FiniteProcess process) {
        double sum = 0;
        for (int site : process.sites()) {
            sum += (double) torus.squaredDistance(site, 0);
        }
        return sum;
    }

    @Override
    public Dependence dependence(long ticks) {
        return kernel == SpreadingKernel.LANES
                ? SpreadingLanesWalk.dependence(series, ticks)
                : new Dependence.Batches(1);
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
        List<Flag> flags = new ArrayList<>(series.flags(bins));
        if (bins.total().indices(Channel.OVER_LIMIT).length > 0) {
            flags.add(Flag.POPULATION_LIMIT);
        }
        return new PointResult(observables, flags, Optional.of(new Curve(Curve.Kind.SERIES, table)));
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
        return dimension == 0
                ? Double.NaN
                : sums.get(Channel.SQUARED_RADII, index) / sums.ticks() / population(sums, index);
    }

    /** Runs on a diluted lattice, where sites differ: each starts on a random one, and its radius is taken from there. */
    private final class DilutedRuns implements Walk {
        private final Walk runs;
        private int origin;

        DilutedRuns(DilutedLattice lattice, FiniteProcess process, Counters counters) {
            Runnable prepare = () -> {
                process.scatter(1);
                origin = process.sites()[0];
            };
            IntConsumer observe =
                    index -> counters.addReal(Channel.SQUARED_RADII, index, (double) IntStream.of(process.sites())
                            .mapToLong(site -> lattice.squaredDistance(site, origin))
                            .sum());
            runs = new TimedRunsWalk(process, series, new TimedRunsWalk.Protocol(prepare, limit, observe), counters);
        }

        @Override
        public boolean advance(Effort effort) {
            return runs.advance(effort);
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeInt(origin);
            runs.save(out);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            origin = in.readInt();
            runs.restore(in);
        }
    }
}
