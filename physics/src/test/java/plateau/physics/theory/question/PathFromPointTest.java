package plateau.physics.theory.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.result.Table;
import plateau.physics.theory.Hamiltonian;

/** The paths of the paper's third figure, at λ = 2. Their small energies move the actions by about E·t. */
class PathFromPointTest {
    private static final double TO_EMPTY = 0.5 - Math.log(2);

    @Test
    void theTypicalPathCostsNothing() {
        Answer typical = follow(1, 0);
        assertThat(typical.number("action")).contains(0.0);
        assertThat(last(typical, "phi")).isCloseTo(1 / (2 - Math.exp(-last(typical, "time"))), within(1e-10));
    }

    @Test
    void aNegativeFieldFillsTheGraph() {
        Answer full = follow(0.25, -1e-7);
        assertThat(last(full, "phi")).isCloseTo(1, within(1e-7));
        assertThat(last(full, "action")).isCloseTo(-0.5, within(1e-6));
        assertThat(full.number("period")).isEmpty();
    }

    @Test
    void aPositiveFieldAndEnergyEmptyIt() {
        Answer empty = follow(0.75, 1e-8);
        assertThat(last(empty, "phi")).isCloseTo(0, within(1e-12));
        assertThat(last(empty, "action")).isCloseTo(TO_EMPTY, within(1e-6));
    }

    @Test
    void aPositiveFieldWithNegativeEnergyIsPeriodic() {
        Answer periodic = follow(0.25, 1e-8);
        assertThat(periodic.number("energy").orElseThrow()).isCloseTo(-1.25e-9, within(1e-16));
        assertThat(periodic.number("period")).contains(last(periodic, "time"));
        assertThat(last(periodic, "phi")).isCloseTo(0.25, within(1e-4));
        assertThat(last(periodic, "action")).isCloseTo(TO_EMPTY, within(1e-6));
    }

    @Test
    void aPathKeepsItsEnergy() {
        assertOnItsEnergy(2, follow(0.2, 0.3).curve(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 1.0001, 2, 30})
    void everyOrbitOfThePortraitKeepsItsEnergy(double lambda) {
        assertOnItsEnergy(lambda, new Portrait(lambda).answer().curve(), 1e-9);
    }

    private static void assertOnItsEnergy(double lambda, Table path, double tolerance) {
        double[] phi = path.column("phi");
        double[] psi = path.column("psi");
        double[] energy = path.column("energy");
        assertThat(phi).hasSizeGreaterThan(400);
        for (int i = 0; i < phi.length; i++) {
            double w = phi[i] * Math.expm1(psi[i]) + lambda * phi[i] * (1 - phi[i]) * Math.expm1(-psi[i]);
            assertThat(w).isCloseTo(energy[i], within(tolerance));
        }
    }

    private static Answer follow(double phi, double psi) {
        return new PathFromPoint(Hamiltonian.EXACT, 2, phi, psi, OptionalDouble.empty()).answer();
    }

    private static double last(Answer answer, String column) {
        return answer.curve().column(column)[answer.curve().rows() - 1];
    }
}
