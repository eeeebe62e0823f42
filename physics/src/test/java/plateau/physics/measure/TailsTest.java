package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.RandomRegular;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;

class TailsTest {
    /** The birth–death chain's law: the flux down from n + 1 exceeds that up from n by the share of deaths above n. */
    private static double[] completeGraphLaw(int sites, double lambda, double deathRate) {
        double[] law = new double[sites + 1];
        law[1] = deathRate;
        double above = 1;
        for (int n = 1; n < sites; n++) {
            above -= law[n];
            double excess = above > 1e-6 ? deathRate * above : 0;
            law[n + 1] = (law[n] * lambda * n * (sites - n) / (sites - 1) + excess) / (n + 1);
        }
        return law;
    }

    @Test
    @Tag("statistical")
    void givesTheWholeLawOfTheCompleteGraph() {
        PointResult result = Simulation.run(cp("tails", new Complete(100), lambda(2)), 2, 300);
        assertAgrees("log_lifetime", estimate(result, "log_lifetime"), 19.1420157011, 0.03);
        assertAgrees("density", estimate(result, "density"), 0.49453497027, 3e-4);
        double[] exact = completeGraphLaw(100, 2, Math.exp(-19.1420157011));
        Table histogram = result.curve().orElseThrow().table();
        assertThat(histogram.column("n")).startsWith(1, 2, 3).contains(85);
        for (int row = 0; row < histogram.rows(); row++) {
            Estimate found = new Estimate(
                    histogram.column("log_probability")[row], histogram.column("error")[row]);
            assertAgrees("ln P(" + (row + 1) + ")", found, Math.log(exact[row + 1]), 0.03);
        }
    }

    @Test
    @Tag("statistical")
    void agreesWithDirectRunsWhereBothReach() {
        GraphSpec graph = new RandomRegular(4, 40);
        Estimate tails = estimate(Simulation.run(cp("tails", graph, lambda(2.2)), 4, 100), "log_lifetime");
        Estimate stationary =
                estimate(Simulation.run(cp("stationary", graph, lambda(2.2)), 4, 150_000), "log_lifetime");
        assertAgrees("stationary", stationary, tails, 0.08);
        // From the full graph, a life is longer by a few units of time, which is within this error.
        Estimate lifetime = estimate(Simulation.run(cp("lifetime", graph, lambda(2.2)), 4, 512), "lifetime");
        assertAgrees(
                "lifetime", new Estimate(Math.log(lifetime.value()), lifetime.error() / lifetime.value()), tails, 0.04);
        assertThat(tails.error()).isLessThan(0.03);
    }

    @Test
    void aGraphThatIsTooLargeIsRefusedWithTheSizeThatFits() {
        assertThatThrownBy(() -> Measures.of(cp("tails", Hypercubic.torus(6, 6), lambda(2))))
                .isInstanceOf(InvalidPointException.class)
                .hasMessageContaining("size = 3 or less");
    }
}
