package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.result.Estimate;

/** How often the error bars of repeated noisy fits hold the truth. */
record Coverage(double withinOne, double withinTwo, double medianError) {
    private static final int TRIALS = 300;

    static Coverage of(double truth, Function<Random, Estimate> fit) {
        Random noise = new Random(1);
        List<Estimate> fits =
                Stream.generate(() -> fit.apply(noise)).limit(TRIALS).toList();
        double[] errors = fits.stream().mapToDouble(Estimate::error).sorted().toArray();
        return new Coverage(share(fits, truth, 1), share(fits, truth, 2), errors[TRIALS / 2]);
    }

    private static double share(List<Estimate> fits, double truth, int errors) {
        return fits.stream()
                        .filter(fit -> Math.abs(fit.value() - truth) <= errors * fit.error())
                        .count()
                / (double) TRIALS;
    }

    /**
     * Honest errors cover 68.3% and 95.4%. The bounds lie three binomial deviations lower. The bound on the error
     * keeps a rule from passing by wide bars.
     */
    void assertHonestWithErrorBelow(double bound) {
        assertThat(withinOne).as("share within one error").isGreaterThan(0.60);
        assertThat(withinTwo).as("share within two errors").isGreaterThan(0.918);
        assertThat(medianError).as("median error").isLessThan(bound);
    }
}
