package plateau.physics.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

/** Simulated values of ln(m − 1) on squares of side 6 and 12, which cross a little above the published λc. */
class CrossingTest {
    private static final double PUBLISHED = 1.64877;

    private static final List<LatticeSample> BRACKET = List.of(
            sample(6, 1.32, -0.8130, 0.0026),
            sample(6, 1.48, -0.9497, 0.0022),
            sample(6, 1.66, -1.1955, 0.0025),
            sample(6, 1.86, -1.5603, 0.0036),
            sample(12, 1.32, -0.6032, 0.0026),
            sample(12, 1.48, -0.6986, 0.0035),
            sample(12, 1.66, -1.1845, 0.0041),
            sample(12, 1.86, -2.3035, 0.0064));

    private static LatticeSample sample(int side, double lambda, double ratio, double error) {
        PointResult none = new PointResult(List.of(), List.of(), Optional.empty());
        return new LatticeSample(side, lambda, 1, new Estimate(ratio, error), Estimate.UNKNOWN, Estimate.UNKNOWN, none);
    }

    @Test
    void aSampleWithinNoiseOfTheCrossingTellsItsPlace() {
        assertThat(Crossing.of(BRACKET).orElseThrow().lambda()).isCloseTo(PUBLISHED, within(0.025));
    }

    /** The two nearest samples alone would make the larger size the less steep. The true 1/ν⊥ is 1.37. */
    @Test
    void twoSamplesSideBySideDoNotDecideTheSlope() {
        Stream<LatticeSample> more = Stream.of(
                sample(6, 1.49, -0.9623, 0.0013),
                sample(6, 1.67, -1.2145, 0.0015),
                sample(12, 1.493, -0.7144, 0.0013),
                sample(12, 1.663, -1.1883, 0.0019));
        List<LatticeSample> all = Stream.concat(BRACKET.stream(), more)
                .sorted(Comparator.comparingInt(LatticeSample::side).thenComparingDouble(LatticeSample::lambda))
                .toList();

        Crossing crossing = Crossing.of(all).orElseThrow();

        assertThat(crossing.lambda()).isCloseTo(PUBLISHED, within(0.025));
        assertThat(crossing.exponent()).isBetween(0.3, 2.0);
    }

    /** Simulated on the honeycomb lattice, whose threshold is near 1.828. Its m is highest at λ = 1.3 to 1.6. */
    private static List<LatticeSample> honeycomb(double lowestLambda) {
        double[] lambdas = {0.81, 1.01, 1.42, 1.59, 1.78, 1.99, 2.23};
        double[] small = {0.4077, 0.4574, 0.5024, 0.4617, 0.3454, 0.1953, 0.0859};
        double[] large = {0.4079, 0.4618, 0.5468, 0.5560, 0.4079, 0.0781, 0.0216};
        return Stream.of(6, 12)
                .flatMap(side -> IntStream.range(0, lambdas.length)
                        .mapToObj(index ->
                                sample(side, lambdas[index], Math.log((side == 6 ? small : large)[index]), 0.004)))
                .filter(sample -> sample.lambda() >= lowestLambda)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.4})
    void samplesBelowTheTopOfTheRatioNeitherHideTheCrossingNorJoinItsFit(double lowestLambda) {
        List<LatticeSample> samples = honeycomb(lowestLambda);

        Crossing crossing = Crossing.of(samples).orElseThrow();

        assertThat(crossing.lambda()).isCloseTo(1.828, within(0.03));
        assertThat(crossing.exponent()).isBetween(0.9, 2.0);
        assertThat(crossing.region(samples)).isNotEmpty().allMatch(sample -> sample.lambda() > 1.4);
    }
}
