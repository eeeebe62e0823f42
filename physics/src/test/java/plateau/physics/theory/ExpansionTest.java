package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.plan.Complete;
import plateau.physics.plan.DeathRates;
import plateau.physics.plan.Edges;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;

class ExpansionTest {
    private static final Expansion LATTICE = new Expansion(Family.HYPERCUBIC, 12, 2);
    private static final Expansion TREE = new Expansion(Family.TREE, 12, 2);

    @Test
    void givesTheSeriesOrderByOrderAndThePapersBesideIt() {
        assertThat(LATTICE.atOrder(0).density(2)).isEqualTo(0.5);
        assertThat(LATTICE.atOrder(1).density(2)).isCloseTo(23.0 / 48, within(1e-15));
        assertThat(LATTICE.density(2)).isCloseTo(23.0 / 48 - 23.0 / 48 / 144, within(1e-15));
        assertThat(TREE.density(2)).isCloseTo(23.0 / 48 - 5.0 / 12 / 144, within(1e-15));
        assertThat(LATTICE.papersDensity(2)).isCloseTo(6575.0 / 13824, within(1e-15));
        assertThat(TREE.papersDensity(2)).isCloseTo(6581.0 / 13824, within(1e-15));
        assertThat(LATTICE.criticalPoint()).isCloseTo(475.0 / 432, within(1e-15));
        assertThat(TREE.criticalPoint()).isCloseTo(472.0 / 432, within(1e-15));
        assertThat(LATTICE.variance(2)).isCloseTo(0.5375, within(1e-15));
    }

    @Test
    void choosesTheFamilyFromTheGraph() {
        assertThat(Expansion.of(Hypercubic.torus(6, 3))).contains(LATTICE.atOrder(99));
        assertThat(Expansion.of(Hypercubic.unbounded(6))).contains(LATTICE.atOrder(99));
        assertThat(Expansion.of(new RandomRegular(12, 100))).contains(TREE.atOrder(99));
        assertThat(Expansion.of(new Complete(10)).orElseThrow().criticalPoint()).isEqualTo(1);
        assertThat(Expansion.of(new Edges(
                        new NetworkId("", 3, 2, false, WeightSpectrum.NONE, DeathRates.ALL_ONE, ""), Rate.PER_SITE)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, 2, 3.7, 10})
    void theRateFunctionGivesTheDensityAndTheVariance(double lambda) {
        Expansion expansion = new Expansion(Family.TREE, 100_000, 1);
        MeanField meanField = new MeanField(lambda);
        MemoryIntegrals memory = new MemoryIntegrals(lambda);
        double peak = new RateFunction(lambda).peak(expansion);
        double step = 1e-5;
        double bend = (memory.firstOrderSlope(peak + step) - memory.firstOrderSlope(peak - step)) / (2 * step);
        double curvature = -1 / (1 - peak) + bend / expansion.degree();

        assertThat(meanField.plateau() - peak).isGreaterThan(5e-8);
        assertThat(peak).isCloseTo(expansion.density(lambda), within(3e-10));
        assertThat(-1 / curvature).isCloseTo(expansion.variance(lambda), within(3e-10));
    }

    /** Simulated thresholds, and the published one of the line. */
    @ParameterizedTest
    @CsvSource({
        "HYPERCUBIC,2,3.297848",
        "HYPERCUBIC,4,1.6489",
        "HYPERCUBIC,6,1.3166",
        "HYPERCUBIC,12,1.10733",
        "TREE,3,1.6264",
        "TREE,12,1.093869"
    })
    void theTrueThresholdLiesWithinTheBounds(Family family, int degree, double threshold) {
        Expansion expansion = new Expansion(family, degree, 2);
        assertThat(threshold).isBetween(expansion.lowerBound(), expansion.upperBound());
    }
}
