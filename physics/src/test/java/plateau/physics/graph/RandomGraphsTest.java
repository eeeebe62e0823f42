package plateau.physics.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.plan.Component;
import plateau.physics.plan.Disorder;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.random.RandomStream;

class RandomGraphsTest {
    private static final int SITES = 50_000;

    /** Pearson's test at the level 0.1%. Degrees are pooled until ten sites are expected. */
    private static void assertLaw(IntStream degrees, int most, IntToDoubleFunction weight) {
        double[] seen = new double[most + 1];
        degrees.forEach(degree -> seen[degree]++);
        double sites = Arrays.stream(seen).sum();
        double total = IntStream.rangeClosed(0, most).mapToDouble(weight).sum();
        double chiSquared = 0;
        int classes = 0;
        double expected = 0;
        double found = 0;
        for (int degree = most; degree >= 0; degree--) {
            expected += sites * weight.applyAsDouble(degree) / total;
            found += seen[degree];
            if (expected >= 10 || (degree == 0 && expected + found > 0)) {
                chiSquared += (found - expected) * (found - expected) / expected;
                classes++;
                expected = 0;
                found = 0;
            }
        }
        assertThat(chiSquared).isLessThan(new ChiSquaredDistribution(classes - 1).inverseCumulativeProbability(0.999));
    }

    private static IntStream degrees(FiniteGraph graph) {
        return IntStream.range(0, graph.sites()).map(graph::degree);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3.7, 20})
    void erdosRenyiDegreesAreBinomial(double mean) {
        Network graph = ErdosRenyiGraph.draw(SITES, mean, RandomStream.named("binomial"));
        assertLaw(degrees(graph), 100, new BinomialDistribution(SITES - 1, mean / (SITES - 1))::probability);
    }

    @Test
    void everyPairOfASmallErdosRenyiGraphHasTheSameChance() {
        RandomStream random = RandomStream.named("pairs");
        double[][] joined = new double[4][4];
        for (int draw = 0; draw < 10_000; draw++) {
            Network graph = ErdosRenyiGraph.draw(4, 0.9, random);
            for (int site = 0; site < 4; site++) {
                for (int direction = 0; direction < graph.degree(site); direction++) {
                    joined[site][graph.neighbour(site, direction)] += 1e-4;
                }
            }
        }
        // The error of each is 0.0046.
        IntStream.range(0, 4)
                .forEach(site -> IntStream.range(0, site)
                        .forEach(other -> assertThat(joined[site][other]).isCloseTo(0.3, within(4 * 0.0046))));
        assertThat(ErdosRenyiGraph.draw(7, 6, random).edges()).isEqualTo(21);
    }

    /** A table merges double bonds and refuses loops, so either would show in the degrees. */
    @ParameterizedTest
    @CsvSource({"2.2, 3, 223", "2.7, 1, 223", "3.5, 3, 49999", "1.5, 2, 223"})
    void powerLawDegreesFollowTheirLaw(double exponent, int least, int most) {
        PowerLawGraph law = new PowerLawGraph(SITES, exponent, least, most);
        IntToDoubleFunction weight = degree -> degree < least ? 0 : Math.pow(degree, -exponent);
        assertLaw(degrees(law.draw(RandomStream.named("power"))), most, weight);
        double mean = IntStream.rangeClosed(0, most)
                        .mapToDouble(degree -> degree * weight.applyAsDouble(degree))
                        .sum()
                / IntStream.rangeClosed(0, most).mapToDouble(weight).sum();
        assertThat(law.meanDegree()).isCloseTo(mean, within(1e-4 * mean));
    }

    @Test
    void theNeighboursOfHubsAreLikeAnyOthers() {
        Network graph = new PowerLawGraph(SITES, 2.5, 3, 223).draw(RandomStream.named("correlations"));
        double expected = degrees(graph).mapToDouble(degree -> degree * degree).sum()
                / degrees(graph).sum();
        double ofHubs = IntStream.range(0, SITES)
                .filter(site -> graph.degree(site) > 50)
                .flatMap(hub -> IntStream.range(0, graph.degree(hub))
                        .map(direction -> graph.degree(graph.neighbour(hub, direction))))
                .average()
                .orElseThrow();
        // Some 40,000 ends give an error of 1%, and the ban on double bonds takes off about as much.
        assertThat(ofHubs / expected).isCloseTo(1, within(0.05));
    }

    @Test
    void smallPowerLawGraphsWithoutACutOffAreAlwaysFound() {
        RandomStream random = RandomStream.named("small");
        for (int sites = 5; sites < 200; sites++) {
            assertThat(degrees(new PowerLawGraph(sites, 2.01, 3, sites - 1).draw(random))
                            .min()
                            .orElseThrow())
                    .isGreaterThanOrEqualTo(3);
        }
    }

    @Test
    void dilutionLeavesEachSiteOutWithItsChance() {
        GraphSpec square = Hypercubic.torus(2, 200).with(Parameter.DILUTION, 0.3);
        DrawnGraph lattice = square.disorder().draw(new Torus(2, 200), RandomStream.named("dilution"));
        assertThat((double) lattice.graph().sites()).isCloseTo(28_000, within(4 * Math.sqrt(40_000 * 0.3 * 0.7)));
        Network bonds = lattice.graph().bonds();
        FiniteLattice geometry = square.finiteLattice().orElseThrow();
        assertThat(IntStream.range(0, bonds.sites())
                        .filter(site -> bonds.degree(site) > 0)
                        .mapToDouble(site ->
                                geometry.squaredDistance(lattice.place(site), lattice.place(bonds.neighbour(site, 0))))
                        .distinct())
                .containsExactly(1.0);
        Disorder largest = square.with(Parameter.COMPONENT, Component.LARGEST).disorder();
        assertThat(largest.draw(new Torus(2, 200), RandomStream.named("dilution"))
                        .graph()
                        .bonds()
                        .components())
                .isEqualTo(1);

        RandomStream random = RandomStream.named("sites");
        assertLaw(
                IntStream.generate(() -> square.disorder()
                                .draw(new Torus(2, 3), random)
                                .graph()
                                .sites())
                        .limit(5000),
                9,
                new BinomialDistribution(9, 0.7)::probability);
    }
}
