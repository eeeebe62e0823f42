package plateau.physics.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Edges;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Tree;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;

class ComparisonTest {
    private static final GraphSpec TORUS = Hypercubic.torus(6, 3);
    private static final Network RING = Network.fromPairs(
            729, IntStream.range(0, 2 * 729).map(end -> (end + 1) / 2 % 729).toArray(), 729);
    private static final GraphSpec NETWORK = Edges.of(RING, Rate.PER_EDGE);
    private static final NetworkTheories NETWORKS = new NetworkTheories(new Graphs(digest -> RING));
    /** Simulated, with an error of 2e-6. */
    private static final double PLATEAU = 0.474992;

    @Test
    void stationaryValuesComeFromTheExpansionOrTheExactChain() {
        assertThat(theory(cp("stationary", TORUS, 2), "density")).isCloseTo(PLATEAU, within(4e-6));
        assertThat(theory(cp("stationary", TORUS, 2), "moment_ratio"))
                .isCloseTo(1 + 0.5375 / (729 * PLATEAU * PLATEAU), within(1e-7));
        assertThat(theory(cp("stationary", TORUS, 2), "susceptibility")).isCloseTo(0.5375 / PLATEAU, within(2e-5));
        assertThat(theory(cp("stationary", TORUS, 2), "ipr")).isEqualTo(1.0 / 729);
        assertThat(theory(cp("tails", TORUS, 2), "log_lifetime"))
                .isCloseTo(729 * (0.19314718056 - 0.317645911473 / 12), within(1e-7));
        GraphSpec complete = new Complete(30);
        assertThat(theory(cp("tails", complete, 1.5), "log_lifetime")).isCloseTo(3.54869008178, within(1e-9));
        assertThat(Math.log(theory(cp("lifetime", complete, 1.5), "lifetime"))).isCloseTo(3.68826810731, within(1e-9));
    }

    @Test
    void thereIsNoValueWhereTheTheoryDoesNotApply() {
        assertThat(theory(cp("stationary", NETWORK, 2), "variance")).isNaN();
        assertThat(theory(cp("stationary", Hypercubic.torus(1, 1000), 3.55), "density"))
                .isNaN();
        assertThat(theory(cp("lifetime", Hypercubic.torus(1, 60), 3.6), "lifetime"))
                .isNaN();
        assertThat(theory(cp("decay", Hypercubic.torus(1, 1000), 3), "density")).isNaN();
        assertThat(theory(cp("decay", NETWORK, 2), "density")).isNaN();
        assertThat(theory(cp("spreading", NETWORK, 2), "survival")).isNaN();
        assertThat(theory(cp("stationary", Hypercubic.torus(2, 8), 1.5), "density"))
                .isNaN();
        assertThat(theory(cp("stationary", TORUS, 0.5), "variance")).isNaN();
        assertThat(theory(cp("lifetime", Hypercubic.torus(6, 6), 2), "lifetime"))
                .isNaN();
        assertThat(theory(cp("stationary", TORUS, 0.5), "density")).isZero();
    }

    @Test
    void aNetworkHasItsSpectralDensityAndItsThresholds() {
        PointResult result = annotated(cp("stationary", NETWORK, 2));

        assertThat(result.observables().get(0).theory()).isCloseTo(0.75, within(1e-10));
        assertThat(result.observables().get(0).prediction().method()).isEqualTo(TheoryValue.Method.SPECTRAL);
        assertThat(result.thresholds())
                .extracting(NetworkThreshold::method)
                .containsExactly("degree", "spectral", "pair");
        assertThat(result.thresholds().stream()
                        .mapToDouble(each -> each.estimate().value())
                        .toArray())
                .containsExactly(new double[] {0.5, 0.5, 1}, within(1e-9));
    }

    /** Large graphs of mean degree c have ⟨k⟩/⟨k²⟩ = 1/(c + 1). */
    @Test
    void anEnsembleHasTheMeanOverItsDraws() {
        GraphSpec drawn = new ErdosRenyi(Parameters.NONE
                .with(Parameter.MEAN_DEGREE, 4.0)
                .with(Parameter.SIZE, 1000)
                .with(Parameter.RATE, Rate.PER_EDGE)
                .with(Parameter.DRAWS, 16));
        Estimate byDegree =
                annotated(cp("stationary", drawn, 1)).thresholds().get(0).estimate();

        assertThat(byDegree.error()).isBetween(3e-4, 3e-3);
        assertThat(byDegree.value()).isCloseTo(0.2, within(3 * byDegree.error()));
    }

    /** At a huge λ every site with a neighbour is occupied: a share (1 − p)(1 − p²) of the ring. */
    @Test
    @Tag("statistical")
    void aDilutedLatticeCountsItsAbsentSitesAndKeepsItsBondRate() {
        GraphSpec diluted =
                Hypercubic.torus(1, 500).with(Parameter.DILUTION, 0.5).with(Parameter.DRAWS, 16);
        PointResult result = annotated(cp("stationary", diluted, 10_000));
        TheoryValue density = result.observables().get(0).prediction();

        assertThat(density.error()).isNaN();
        assertThat(density.value()).isCloseTo(0.375, within(0.03));
        // The longest piece, of about 8 sites, has 1/cos(π/9).
        assertThat(result.thresholds().get(1).estimate().value()).isBetween(1.03, 1.1);
    }

    /** At λ = 1 and h = 1/2, ρ = 1/2 solves (λρ + h)(1 − ρ) = ρ. The ring per edge at half that λ has the same equation. */
    @Test
    void aFieldHasMeanFieldAndNothingElse() {
        Point lattice = cp("stationary", TORUS, 1).with(Parameter.FIELD, 0.5);
        assertThat(theory(lattice, "density")).isCloseTo(0.5, within(1e-12));
        assertThat(theory(lattice, "variance")).isNaN();
        assertThat(theory(cp("stationary", NETWORK, 0.5).with(Parameter.FIELD, 0.5), "density"))
                .isCloseTo(0.5, within(1e-8));
        assertThat(theory(cp("decay", TORUS, 2).with(Parameter.FIELD, 0.5), "density"))
                .isNaN();
        assertThat(theory(
                        cp(
                                "stationary",
                                new Planar(PlanarLattice.TRIANGULAR, Parameters.NONE.with(Parameter.SIDE, 9)),
                                4),
                        "density"))
                .isNaN();
    }

    /** On a star of k leaves, the spectral threshold is √(μ_hub·μ_leaf/k). With all sites weak, λ is only rescaled. */
    @Test
    void theSpectralTheoryAllowsForRatesOfDeathAndWeakSites() {
        Network star = Simulation.network(5, 0, 1, 0, 2, 0, 3, 0, 4)
                .withDeathRates(new double[] {8, 0.125, 0.125, 0.125, 0.125});
        PointResult blank = new PointResult(List.of(), List.of(), Optional.empty());
        List<NetworkThreshold> thresholds = Measures.comparison(
                        cp("stationary", Simulation.edges(star, Rate.PER_EDGE), 1),
                        new NetworkTheories(Simulation.GRAPHS))
                .applyTo(blank)
                .thresholds();
        assertThat(thresholds).extracting(NetworkThreshold::method).containsExactly("degree", "spectral");
        assertThat(thresholds.get(1).estimate().value()).isCloseTo(0.5, within(1e-6));

        GraphSpec weak =
                Hypercubic.torus(2, 5).with(Parameter.WEAK_FRACTION, 1.0).with(Parameter.WEAK_RATE, 0.5);
        assertThat(theory(cp("stationary", weak, 8), "density")).isCloseTo(0.75, within(1e-8));
    }

    private static PointResult annotated(Point point) {
        List<Observable> density = List.of(new Observable("density", Estimate.UNKNOWN));
        return Measures.comparison(point, NETWORKS).applyTo(new PointResult(density, List.of(), Optional.empty()));
    }

    @Test
    void theConservedProcessInvertsTheDensity() {
        assertThat(theory(ccp(new Tree(12), 100), "lambda")).isCloseTo(1.093869, within(2e-5));
        assertThat(theory(ccp(Hypercubic.torus(6, 10), 474_992), "lambda")).isCloseTo(2, within(2e-5));
        assertThat(theory(ccp(new Complete(11), 6), "lambda")).isEqualTo(2);
    }

    @Test
    void seriesGainTheRelaxationCurves() {
        Table series = Table.EMPTY.with("time", new double[] {0.5, 2});
        Table lattice = extend(cp("decay", TORUS, 2), Curve.Kind.SERIES, series);

        assertThat(lattice.names())
                .containsExactly("time", "density_mean_field", "density_first_order", "density_first_order_error");
        assertThat(lattice.column("density_mean_field")[1]).isCloseTo(1 / (2 - Math.exp(-2)), within(1e-14));
        assertThat(lattice.column("density_first_order"))
                .containsExactly(new double[] {0.716970236001, 0.525754998014}, within(1e-9));
        assertThat(theory(cp("spreading", Hypercubic.unbounded(6), 2), "survival"))
                .isCloseTo(0.525754998014, within(1e-9));
        assertThat(extend(cp("spreading", TORUS, 2), Curve.Kind.SERIES, series).names())
                .containsExactly("time");
    }

    @Test
    void theExactSeriesObeyDuality() {
        GraphSpec complete = new Complete(12);
        Table series = extend(cp("decay", complete, 2), Curve.Kind.SERIES, Table.EMPTY.with("time", new double[] {2}));
        double survival = theory(cp("spreading", complete, 2), "survival");

        assertThat(series.column("density_exact")[0]).isCloseTo(survival, within(1e-12));
        assertThat(theory(cp("decay", complete, 2), "density")).isCloseTo(survival, within(1e-12));
        assertThat(theory(cp("spreading", complete, 0), "population")).isCloseTo(Math.exp(-2), within(1e-12));
    }

    /** The noise moves the highest row by several rows, and the skew moves the mean. */
    @Test
    void aNoisySkewedHistogramIsShiftedByItsTrueMaximum() {
        Random noise = new Random(1);
        Table histogram = histogram(n -> {
            double x = (n - 340.4) / 20;
            return -4 - x * x / 2 + 0.03 * x * x * x + 0.03 * noise.nextGaussian();
        });
        Table shifted = extend(cp("stationary", TORUS, 2), Curve.Kind.HISTOGRAM, histogram);

        double peak = 729 * (PLATEAU + shifted.column("density")[0] - shifted.column("density_shifted")[0]);
        assertThat(peak).isCloseTo(340.4, within(0.6));
        assertThat(729 * (shifted.column("pi")[0] - shifted.column("pi_shifted")[0]))
                .isCloseTo(-4, within(0.02));
        for (String curve : List.of("pi_mean_field_shifted", "pi_first_order_shifted")) {
            assertThat(shifted.column(curve)[340 - 280]).isBetween(-1e-6, 0.0);
        }
        assertThat(shifted.column("pi_mean_field")[0])
                .isCloseTo(-0.5 + 449.0 / 729 * (1 - Math.log(2 * 449.0 / 729)), within(1e-14));
    }

    @Test
    void aHistogramWithoutAnInnerMaximumOrATheoryOnlyMovesUp() {
        Table shifted = extend(cp("stationary", NETWORK, 2), Curve.Kind.HISTOGRAM, histogram(n -> -n / 10));

        assertThat(shifted.column("density_shifted")).containsExactly(shifted.column("density"));
        assertThat(shifted.column("pi_shifted")[0]).isZero();
        assertThat(Arrays.stream(shifted.column("pi_mean_field"))).allMatch(value -> value.isNaN());
    }

    @Test
    void theCompleteGraphsHistogramGainsItsExactLaw() {
        Table first = table(new double[] {1}, 100, n -> -1);
        Point point = cp("tails", new Complete(100), 2);

        assertThat(extend(point, Curve.Kind.HISTOGRAM, first).column("log_probability_exact"))
                .containsExactly(new double[] {-19.1420157011}, within(1e-9));
        assertThat(extend(point, Curve.Kind.HISTOGRAM, table(new double[0], 100, n -> 0))
                        .rows())
                .isZero();
    }

    /** Its top is Gaussian, with the variance N/λ. */
    @Test
    void aLargeCompleteGraphKeepsItsLawAroundTheMean() {
        Table rows = table(new double[] {1, 150_000}, 300_000, n -> -1);
        Point point = cp("stationary", new Complete(300_000), 2);
        double[] exact = extend(point, Curve.Kind.HISTOGRAM, rows).column("log_probability_exact");

        assertThat(exact[0]).isNaN();
        assertThat(exact[1]).isCloseTo(-Math.log(2 * Math.PI * 150_000) / 2, within(1e-4));
    }

    private static Table histogram(DoubleUnaryOperator logProbability) {
        return table(IntStream.rangeClosed(280, 410).asDoubleStream().toArray(), 729, logProbability);
    }

    private static Table table(double[] particles, int sites, DoubleUnaryOperator logProbability) {
        double[] logs = Columns.map(particles, logProbability);
        return Table.EMPTY
                .with("n", particles)
                .with("density", Columns.map(particles, n -> n / sites))
                .with("log_probability", logs)
                .with("error", Columns.empty(logs.length))
                .with("pi", Columns.map(logs, log -> log / sites));
    }

    private static Table extend(Point point, Curve.Kind kind, Table table) {
        PointResult result = new PointResult(List.of(), List.of(), Optional.of(new Curve(kind, table)));
        return Measures.comparison(point, NETWORKS)
                .applyTo(result)
                .curve()
                .orElseThrow()
                .table();
    }

    private static double theory(Point point, String observable) {
        List<Observable> observables = List.of(new Observable(observable, Estimate.UNKNOWN));
        PointResult result = new PointResult(observables, List.of(), Optional.empty());
        return Measures.comparison(point, NETWORKS)
                .applyTo(result)
                .observables()
                .get(0)
                .theory();
    }

    private static Point cp(String measure, GraphSpec graph, double lambda) {
        Parameters parameters =
                new ParametersBuilder().lambda(lambda).times(List.of(0.5, 2.0)).build();
        return new Point("sweep", 1, ProcessKind.CP, measure, graph, parameters);
    }

    private static Point ccp(GraphSpec graph, int particles) {
        Parameters parameters = new ParametersBuilder().particles(particles).build();
        return new Point("sweep", 1, ProcessKind.CCP, "stationary", graph, parameters);
    }
}
