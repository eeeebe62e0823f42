package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import plateau.physics.result.Estimate;

class FitRuleTest {
    @Test
    void aWeightedLineHasTheTextbookValueErrorAndChiSquared() {
        // Weights 1, 1, 4 at x = 1, 1/2, 1/4: S = 6, Sx = 5/2, Sxx = 3/2, Sy = 9, Sxy = 5, Δ = 11/4.
        List<Sample> samples = List.of(sample(1, 3, 1), sample(2, 2, 1), sample(4, 1, 0.5));
        Fit fit = new Fit(samples, Term.powers(1));
        assertThat(fit.limit().value()).isCloseTo(4.0 / 11, within(1e-14));
        assertThat(fit.limit().error()).isCloseTo(Math.sqrt(6.0 / 11), within(1e-14));
        assertThat(fit.chiSquared()).isCloseTo(1.0 / 11, within(1e-14));
        assertThat(fit.degreesOfFreedom()).isOne();
    }

    @Test
    void aStraightLineKeepsOneSpareTerm() {
        FitRule.Choice choice = choose(size -> 1 + 50.0 / size);
        assertThat(choice.fit().terms()).hasSize(2);
        assertThat(choice.fit().samples()).hasSize(6);
        assertThat(choice.widening()).isOne();
    }

    @Test
    void aSizeThatNoSeriesDescribesIsLeftOut() {
        FitRule.Choice choice = choose(size -> 1 + 50.0 / size + (size == 100 ? 1 : 0));
        assertThat(choice.fit().samples().get(0).scale()).isEqualTo(200);
        assertThat(choice.limit().value()).isCloseTo(1, within(1e-9));
    }

    @Test
    void scatterBeyondTheErrorsWidensTheError() {
        FitRule.Choice choice = choose(size -> 1 + (size % 200 == 0 ? 0.02 : -0.02));
        assertThat(choice.widening()).isGreaterThan(10);
        assertThat(choice.limit().value())
                .isCloseTo(1, within(2 * choice.limit().error()));
    }

    private static FitRule.Choice choose(LongToDoubleFunction value) {
        List<Sample> samples = LongStream.of(100, 200, 300, 400, 500, 600)
                .mapToObj(size -> sample(size, value.applyAsDouble(size), 1e-3))
                .toList();
        return FitRule.choose(samples, Term.INTEGER_POWERS);
    }

    private static Sample sample(long scale, double value, double error) {
        return new Sample(scale, new Estimate(value, error), List.of());
    }
}
