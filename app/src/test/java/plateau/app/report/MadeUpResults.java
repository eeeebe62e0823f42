package plateau.app.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.correlations.Correlations;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Sweep;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.States;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;

/** Results with plausible shapes that no simulation produced, for the tests of what shows them. */
public final class MadeUpResults {
    public static final String MARKUP = "<script>document.title='broken'</script><img src=x> & \"quotes\"";

    public static final Network TRIANGLE = Network.fromPairs(3, new int[] {0, 1, 1, 2, 2, 0}, 3);

    private MadeUpResults() {}

    public static CampaignResult campaign(String title, SweepResult... sweeps) {
        List<Sweep> plan = Arrays.stream(sweeps).map(SweepResult::sweep).toList();
        return new CampaignResult(new Campaign(Optional.of(title), 1, Duration.ofSeconds(30), plan), List.of(sweeps));
    }

    public static SweepResult sweep(List<Entry> entries) {
        List<Point> points = entries.stream().map(Entry::point).toList();
        Sweep sweep = new Sweep(points.get(0).sweep(), points, Budget.of(4, 1000));
        return new SweepResult(sweep, entries, Extrapolations.of(sweep, entries));
    }

    /** A sweep of every measure, with markup in the title and in one name. */
    public static CampaignResult everyMeasure() {
        return campaign(
                MARKUP,
                sweep(List.of(
                        histogram("small", 6, 3, 2),
                        histogram("small", 6, 4, 2),
                        correlated(histogram("small", 3, 6, 2)))),
                sweep(List.of(flagged(histogram(MARKUP, 6, 6, 2), Flag.PARTIAL, Flag.TOO_SHORT))),
                threshold(),
                lifetimes(),
                sweep(List.of(decay(0.5), decay(1), decay(2))),
                sweep(List.of(spreading(3.25), spreading(3.297848), spreading(3.35))),
                sweep(List.of(snapshots("line", 1))),
                sweep(List.of(snapshots("plane", 2))));
    }

    private static Entry correlated(Entry entry) {
        List<Estimate> values = IntStream.rangeClosed(0, 3)
                .mapToObj(distance -> new Estimate(0.2 * Math.exp(-distance / 4.0), 1e-4))
                .toList();
        Curve curve = Correlations.curve(entry.point().graph().finiteLattice().orElseThrow(), values);
        return new Entry(entry.point(), entry.result().withCurve(curve), 1);
    }

    private static Entry snapshots(String sweep, int dimension) {
        List<Double> times = List.of(0.0, 1.0, 2.0, 3.0);
        List<BitSet> occupied = times.stream()
                .map(time -> BitSet.valueOf(new long[] {0xffL >> time.intValue()}))
                .toList();
        return entry(
                point(sweep, "snapshots", Hypercubic.torus(dimension, 8), Parameters.NONE.with(Parameter.LAMBDA, 2.0)),
                Optional.of(new States(times, occupied, 1).toCurve()),
                observable("density", 0.5, Double.NaN));
    }

    public static Entry flagged(Entry entry, Flag... flags) {
        PointResult result = entry.result();
        return new Entry(entry.point(), new PointResult(result.observables(), List.of(flags), result.curve()), 0.4);
    }

    public static Point point(String sweep, String measure, GraphSpec graph, Parameters parameters) {

        return new Point(
                sweep,
                1,
                parameters.isSet(Parameter.PARTICLES) ? ProcessKind.CCP : ProcessKind.CP,
                measure,
                graph,
                parameters);
    }

    public static Entry entry(Point point, Optional<Curve> curve, Observable... observables) {
        return new Entry(point, new PointResult(List.of(observables), List.of(), curve), 1);
    }

    public static Observable observable(String name, double value, double error) {
        return new Observable(name, new Estimate(value, error));
    }

    /** A Gaussian histogram on a torus, five widths to either side. */
    public static Entry histogram(String sweep, int dimension, int size, double lambda) {
        double sites = Math.pow(size, dimension);
        double density = 1 - 1 / lambda - 0.3 / (2 * dimension) - 0.5 / sites;
        double width = Math.sqrt(0.55 * sites);
        double[] n = IntStream.rangeClosed((int) (density * sites - 5 * width), (int) (density * sites + 5 * width))
                .filter(count -> count > 0)
                .asDoubleStream()
                .toArray();
        double[] logP = map(n, count -> -Math.pow((count - density * sites) / width, 2) / 2 - Math.log(2.5 * width));
        Table table = Table.EMPTY
                .with("n", n)
                .with("density", map(n, count -> count / sites))
                .with("log_probability", logP)
                .with("error", map(logP, log -> 1e-4 * Math.exp(-log / 2)))
                .with("pi", map(logP, log -> log / sites));
        return annotated(entry(
                point(sweep, "stationary", Hypercubic.torus(dimension, size), at(lambda)),
                Optional.of(new Curve(Curve.Kind.HISTOGRAM, table)),
                observable("density", density, 1e-5),
                observable("variance", 0.55, 3e-4)));
    }

    static SweepResult threshold() {
        Random noise = new Random(1);
        List<Entry> entries = new ArrayList<>();
        for (int degree : new int[] {12, 16, 20, 28, 40, 56, 80, 160}) {
            for (int particles : new int[] {250, 500, 1000, 4000}) {
                double x = 1.0 / degree;
                double error = 1e-5 * x;
                double lambda = 1 + x * (1 - 2.0 / particles + x * (7.0 / 3 + x * (7.5 + 70 * x)));
                Parameters parameters = Parameters.NONE.with(Parameter.PARTICLES, particles);
                Point point = point("threshold", "stationary", Hypercubic.unbounded(degree / 2), parameters);
                Observable measured = observable("lambda", lambda + error * noise.nextGaussian(), error);
                entries.add(annotated(entry(point, Optional.empty(), measured)));
            }
        }
        return sweep(entries);
    }

    static SweepResult lifetimes() {
        List<Entry> entries = new ArrayList<>();
        for (int degree : new int[] {6, 12, 24}) {
            for (int sites : new int[] {40, 60, 80, 100}) {
                double lifetime = Math.exp((0.193 - 0.35 / degree) * sites + 2) / Math.sqrt(sites);
                Point point = point("lifetimes", "lifetime", new RandomRegular(degree, sites), at(2));
                entries.add(annotated(entry(point, Optional.empty(), observable("lifetime", lifetime, lifetime / 20))));
            }
        }
        return sweep(entries);
    }

    private static Entry decay(double lambda) {
        Random noise = new Random(2);
        double[] times =
                IntStream.rangeClosed(1, 200).mapToDouble(step -> step / 20.0).toArray();
        double plateau = Math.max(0, 1 - 1 / lambda);
        double[] density = map(times, time -> plateau + (1 - plateau) * Math.exp(-time) + 0.02 * noise.nextDouble());
        Table table = withColumn(Table.EMPTY.with("time", times), "density", density, Double.NaN);
        table = withColumn(table, "survival", map(times, time -> 1), Double.NaN);
        Point point = point("decay", "decay", new Complete(100), at(lambda).with(Parameter.TIMES, boxed(times)));
        Optional<Curve> curve = Optional.of(new Curve(Curve.Kind.SERIES, table));
        return annotated(entry(point, curve, observable("density", density[199], Double.NaN)));
    }

    static Entry spreading(double lambda) {
        double[] times = IntStream.rangeClosed(0, 24)
                .mapToDouble(step -> Math.pow(2, step / 2.0))
                .toArray();
        double bend = lambda - 3.297848;
        Table table = Table.EMPTY.with("time", times);
        table = withColumn(table, "survival", map(times, time -> Math.pow(time, -0.16 + bend)), 0.01);
        table = withColumn(table, "population", map(times, time -> Math.pow(time, 0.31 + bend)), 0.01);
        table = withColumn(table, "radius2", map(times, time -> Math.pow(time, 1.27 + bend)), 0.01);
        table = withColumn(table, "delta", map(times, time -> 0.16 + 1 / time - bend * Math.sqrt(time) / 50), 0.02);
        table = table.with(SlopeWindow.COLUMN, map(times, time -> time == 1 ? Double.NaN : Math.max(1, time / 8)));
        Point point = point(
                "spreading", "spreading", Hypercubic.unbounded(1), at(lambda).with(Parameter.TIMES, boxed(times)));
        Optional<Curve> curve = Optional.of(new Curve(Curve.Kind.SERIES, table));
        return entry(point, curve, observable("survival", 0.26 + bend, 0.003), observable("delta", 0.16 - bend, 0.003));
    }

    private static Table withColumn(Table table, String name, double[] values, double relativeError) {
        return table.with(name, values).with(name + "_error", map(values, value -> relativeError * value));
    }

    public static Parameters at(double lambda) {
        return Parameters.NONE.with(Parameter.LAMBDA, lambda);
    }

    /** The entry with its theory. Any network is the triangle. */
    public static Entry annotated(Entry entry) {
        NetworkTheories networks = new NetworkTheories(new Graphs(digest -> TRIANGLE));
        return new Entry(
                entry.point(), Measures.comparison(entry.point(), networks).applyTo(entry.result()), 1);
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
