package plateau.physics.theory.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.result.Estimate;

class SeriesTest {
    @ParameterizedTest
    @CsvSource({"LATTICE, 6, 10", "TREE, 8, 13"})
    void theGeneratorGivesTheShippedCoefficients(SeriesGraph graph, int order, int shippedOrder) {
        SeriesCoefficients shipped = SeriesFile.shipped(graph);
        SeriesCoefficients generated = SeriesCoefficients.generate(new CumulantHierarchy(graph), order);

        assertThat(shipped.highestOrder()).isEqualTo(shippedOrder);
        assertThat(generated.density()).isEqualTo(shipped.density().subList(0, order + 1));
        assertThat(generated.criticalPoint()).isEqualTo(shipped.criticalPoint().subList(0, order + 1));
    }

    /**
     * The table comes from another program. It is without that program's 1/λ⁴ to 1/λ⁷ at order 4 on the lattice: its
     * −265/18 for the first of them contradicts the next test.
     */
    @Test
    void theLowOrdersAreThoseOfTheReference() throws IOException {
        try (InputStream in = SeriesTest.class.getResourceAsStream("/plateau/physics/theory/series.csv")) {
            List<String> reference = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
            List<String> shipped = Stream.of(SeriesGraph.values())
                    .flatMap(graph -> SeriesFile.rows(graph, SeriesFile.shipped(graph)).stream())
                    .filter(row -> row.order() <= 4)
                    .map(SeriesFile.Row::csv)
                    .filter(row -> !row.matches("lattice,density,4,[4-7],.*"))
                    .toList();

            assertThat(shipped).containsExactlyElementsOf(reference);
        }
    }

    /**
     * Clusters of up to four empty sites fill at rates that make the coefficient of 1/λ⁴ a polynomial in e = 1/z over
     * (1 − e)²(1 − 4e/3)²(1 − 3e/2). So all shipped orders can be summed exactly, and compared at D = 2.
     */
    @Test
    void theLatticeSeriesSumsToTheExactExpansionInOneOverLambda() {
        List<BigFraction> numerator = new ArrayList<>(SeriesFile.shipped(SeriesGraph.LATTICE).density().stream()
                .map(polynomial -> polynomial.size() > 4 ? polynomial.get(4) : BigFraction.ZERO)
                .toList());
        BigFraction e = new BigFraction(1, 4);
        BigFraction denominator = BigFraction.ONE;
        for (int sixths : new int[] {6, 6, 8, 8, 9}) {
            BigFraction pole = new BigFraction(sixths, 6);
            for (int order = numerator.size() - 1; order > 0; order--) {
                numerator.set(order, numerator.get(order).subtract(pole.multiply(numerator.get(order - 1))));
            }
            denominator = denominator.multiply(BigFraction.ONE.subtract(pole.multiply(e)));
        }
        BigFraction sum = IntStream.range(0, numerator.size())
                .mapToObj(order -> numerator.get(order).multiply(e.pow(order)))
                .reduce(BigFraction.ZERO, BigFraction::add);

        assertThat(numerator.subList(6, 11)).containsOnly(BigFraction.ZERO);
        assertThat(-sum.divide(denominator).doubleValue())
                .isCloseTo(new HoleExpansion().holeDensity()[4], within(1e-9));
    }

    @Test
    void aGeometricSeriesIsSummedExactlyOnTheTree() {
        double[] terms = IntStream.range(0, 10)
                .mapToDouble(order -> Math.pow(0.75, order))
                .toArray();

        assertThat(SeriesSum.of(SeriesGraph.TREE, terms).value()).isCloseTo(4, within(1e-12));
    }

    @Test
    void aDivergentSeriesStopsAtItsSmallestTerms() {
        double[] terms = {100, 10, 3, 2, 1, 2, 9, 40};

        assertThat(SeriesSum.of(SeriesGraph.LATTICE, terms)).isEqualTo(new Estimate(118, 5));
    }
}
