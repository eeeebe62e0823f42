package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.ReferenceValues;
import plateau.physics.ReferenceValues.Row;
import plateau.physics.result.Estimate;
import plateau.physics.theory.question.Density;

class BestEstimateTest {
    /** The simulated thresholds and infinite-size densities of docs/paper.md. A threshold has no λ. */
    private static final List<Row> SIMULATED = ReferenceValues.of("paper");

    @Test
    void nineInTenSimulationsLieWithinTwoUncertaintiesAndAllWithinFour() {
        double[] distances = SIMULATED.stream()
                .mapToDouble(row -> miss(row) / Math.hypot(best(row).error(), row.number("error")))
                .toArray();

        assertThat(distances).hasSize(37);
        assertThat(Arrays.stream(distances).filter(distance -> distance <= 2).count())
                .isGreaterThanOrEqualTo(34);
        assertThat(Arrays.stream(distances).max().orElseThrow()).isLessThan(4);
    }

    @Test
    void theEstimateIsSharpWhereTheSeriesConvergesWell() {
        for (Row row : SIMULATED) {
            int degree = row.whole("degree");
            boolean sharp = isThreshold(row) ? degree >= 20 : degree >= 12 && row.number("lambda") >= 2;
            if (sharp || degree == 3) {
                double allowed = degree == 3 ? 1e-4 : 1e-5;
                assertThat(miss(row)).as("%s", row).isLessThan(allowed + 2 * row.number("error"));
                assertThat(best(row).error()).as("%s", row).isLessThan(allowed);
            }
        }
    }

    /** The published thresholds of the lattices, and the simulated ones of the trees. */
    @ParameterizedTest
    @CsvSource({
        "HYPERCUBIC, 2, 3.297848", "TREE, 2, 3.297848", "HYPERCUBIC, 4, 1.64877", "HYPERCUBIC, 6, 1.316835",
        "HYPERCUBIC, 8, 1.19513", "HYPERCUBIC, 12, 1.10732", "TREE, 3, 1.626", "TREE, 12, 1.09385"
    })
    void neverNamesTheWrongPhase(Family family, int degree, double threshold) {
        BestEstimate series = of(family, degree);
        for (double distance = 1e-4; distance < 100; distance *= 1.02) {
            assertThat(series.isActive(threshold / (1 + distance)))
                    .as("%g below", distance)
                    .isFalse();
            assertThat(series.isInactive(threshold * (1 + distance)))
                    .as("%g above", distance)
                    .isFalse();
            assertThat(distance < 0.25 || series.isActive(threshold * (1 + distance)))
                    .isTrue();
        }
    }

    /** Simulated on a ring of 4,000 sites and a square of 128², with errors below 0.0002 and 0.01. */
    @ParameterizedTest
    @CsvSource({
        "2, 3.55, 0.4687, 1.298, false",
        "2, 5, 0.72914, 0.376, true",
        "2, 8, 0.85386, 0.1714, true",
        "4, 1.8, 0.2288, 1.255, true",
        "4, 2.4, 0.49728, 0.615, true"
    })
    void theUncertaintyCoversLowDimensions(int degree, double lambda, double density, double variance, boolean useful) {
        Estimate predicted = of(Family.HYPERCUBIC, degree).density(lambda);
        Estimate rough = of(Family.HYPERCUBIC, degree).variance(lambda);

        assertThat(predicted.value()).isCloseTo(density, within(2 * predicted.error()));
        assertThat(BestEstimate.isUseful(predicted)).isEqualTo(useful);
        assertThat(rough.value()).isCloseTo(variance, within(2 * rough.error()));
    }

    /** Simulated on lattices of 2000, 128², 32³ and 16⁴ sites, with errors below 0.0002. */
    @ParameterizedTest
    @CsvSource({
        "2, 3.74, 0.5407",
        "2, 4.2, 0.6396",
        "4, 1.69, 0.1111",
        "4, 1.72, 0.1512",
        "4, 1.75, 0.1839",
        "4, 1.8, 0.2289",
        "6, 1.35, 0.0538",
        "6, 1.37, 0.0777",
        "6, 1.4, 0.1091",
        "8, 1.221, 0.0317",
        "8, 1.24, 0.0522"
    })
    void nearTheThresholdTheUncertaintyCoversTheDensityAndANoteSaysSo(int degree, double lambda, double density) {
        Estimate predicted = of(Family.HYPERCUBIC, degree).density(lambda);
        Expansion lattice = new Expansion(Family.HYPERCUBIC, degree, 1);

        assertThat(predicted.value()).isCloseTo(density, within(predicted.error()));
        assertThat(new Density(lattice, lambda, true).answer().notes())
                .singleElement()
                .asString()
                .contains("near the threshold");
        assertThat(new Density(lattice, 2 * lambda, true).answer().notes()).isEmpty();
    }

    @Test
    void theLifetimeIsCoveredOrUseless() {
        Estimate sixDimensions = of(Family.HYPERCUBIC, 12).logLifetime(2, 729);

        assertThat(sixDimensions.value()).isCloseTo(116.72, within(sixDimensions.error()));
        assertThat(sixDimensions.error()).isLessThan(10);
        assertThat(BestEstimate.isUseful(of(Family.HYPERCUBIC, 2).logLifetime(3.6, 60)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"HYPERCUBIC, 40", "TREE, 6"})
    void theDensityVanishesAtTheCriticalPoint(Family family, int degree) {
        BestEstimate series = of(family, degree);

        assertThat(series.lambdaAt(1e-12).value())
                .isCloseTo(series.criticalPoint().value(), within(1e-7));
        assertThat(series.density(series.lambdaAt(0.3).value()).value()).isCloseTo(0.3, within(1e-12));
    }

    private static BestEstimate of(Family family, int degree) {
        return new BestEstimate(new Expansion(family, degree, 0));
    }

    private static boolean isThreshold(Row row) {
        return row.text("lambda").isEmpty();
    }

    private static Estimate best(Row row) {
        BestEstimate series = of(Family.valueOf(row.text("family")), row.whole("degree"));
        return isThreshold(row) ? series.criticalPoint() : series.density(row.number("lambda"));
    }

    private static double miss(Row row) {
        return Math.abs(best(row).value() - row.number("value"));
    }
}
