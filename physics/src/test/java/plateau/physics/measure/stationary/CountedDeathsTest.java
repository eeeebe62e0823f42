package plateau.physics.measure.stationary;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.Simulation;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.theory.CompleteGraphChain;

/** Near the threshold the lanes are sampled rarely, and the lifetime then comes from counting their deaths. */
@Tag("statistical")
class CountedDeathsTest {
    @ParameterizedTest
    @CsvSource({"400, 1", "200, 1.1"})
    void theLifetimeOfACompleteGraphIsExact(int sites, double lambda) {
        Point point = Simulation.stationary(new Complete(sites), lambda, Kernel.LANES);
        double exact =
                new CompleteGraphChain(sites, lambda).quasiStationaryLaw().logLifetime();

        Simulation.assertAgrees("ln τ", Simulation.run(point, 2, 10_000).estimate("log_lifetime"), exact, 0.003);
    }
}
