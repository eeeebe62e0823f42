package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.result.Table;

/** Checks the first-order path, and both corrections to the paper, against the paper's own integrals. */
class EscapePathTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(64);

    /** With z = 1, the path less its mean-field part is the correction itself. */
    private static final Expansion UNIT = new Expansion(Family.TREE, 1, 1);

    @Test
    void thePapersS1IsACoefficientOfOneOverD() {
        double lambda = 2;
        double s1 = -integral(y -> y / (lambda - y) * past(lambda, y), 1, lambda) / Math.pow(lambda, 4);
        double table = Math.PI * Math.PI / 3 - 107.0 / 36;

        assertThat(-lambda * lambda * s1).isCloseTo(table / 2, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2, 5})
    void startsAtTheCorrectedPlateauWhichIsTwiceThePapersShift(double lambda) {
        double[] start = correction(lambda, -new EscapePath(lambda).reach());
        assertThat(start[0]).isCloseTo(-1 / (lambda * lambda), within(2e-5));
        assertThat(start[1]).isCloseTo(0, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({"2,-1", "2,0.7", "3,0.2", "1.7,-0.5"})
    void solvesThePapersEquationsOnlyWithTheMissingLambda(double lambda, double time) {
        double step = 1e-4;
        double[] here = correction(lambda, time);
        double[] later = correction(lambda, time + step);
        double[] earlier = correction(lambda, time - step);
        double y = lambda - (lambda - 1) / (1 + Math.exp((lambda - 1) * time));
        double i1 = past(lambda, y);
        double i2 = future(lambda, y);
        double diagonal = (y - 1) * (y - 1) + lambda - 1;
        double b1 = (-y * i1 + (lambda - y) * i2 + 2 * lambda * i1 * i2) / (lambda * lambda);
        double b2 = -(2 * (y - 1) * i1 + (lambda / y - 2 * (lambda + 1 - y)) * i2 + 2 * lambda / y * i1 * i2) / lambda;
        double printedB2 = b2 + 2 * (lambda - 1) / y * i1 * i2 / lambda;
        double phiSource = (later[0] - earlier[0]) / (2 * step)
                + diagonal / y * here[0]
                + (lambda - y) * (y + 1) / lambda * here[1];
        double psiSource =
                (later[1] - earlier[1]) / (2 * step) - (2 * lambda * (y - 1) * here[0] + diagonal * here[1]) / y;

        assertThat(phiSource).isCloseTo(2 * b1, within(1e-7));
        assertThat(psiSource).isCloseTo(2 * b2, within(1e-7));
        assertThat(psiSource).isNotCloseTo(2 * printedB2, within(1e-3));
    }

    @Test
    void theAreaUnderAPathWithoutMemoryIsItsAction() {
        EscapePath path = new EscapePath(2);
        double[] times =
                IntStream.rangeClosed(-1600, 1600).mapToDouble(i -> i / 100.0).toArray();

        double meanField = 0.5 - Math.log(2);

        assertThat(Paths.area(Paths.columns(path.meanField(times)))).isCloseTo(meanField, within(1e-6));

        assertThat(Paths.area(Paths.columns(path.langevin(times)))).isCloseTo(path.langevinAction(0), within(1e-6));
    }

    /** At the end e^−ψ is the chance that one particle dies out, which by duality is 1 − ρ*. */
    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2, 5})
    void endsAtTheFieldThatDualityDemands(double lambda) {
        double[] end = correction(lambda, new EscapePath(lambda).reach());
        assertThat(end[0]).isCloseTo(0, within(2e-5));
        assertThat(end[1]).isCloseTo(-1 / lambda, within(2e-5));
    }

    /** With memory, the action is ∫ψ dφ − (2/λ²z)∫I2 dI1. */
    @Test
    void theFirstOrderActionIsTheAreaAndTheMemorysShare() {
        int degree = 1000;
        double[] times =
                IntStream.rangeClosed(-1600, 1600).mapToDouble(i -> i / 100.0).toArray();
        Table path = Paths.columns(new EscapePath(2).firstOrder(times, new Expansion(Family.TREE, degree, 1)));
        double memory = integral(y -> future(2, y) * ((2 - y) * (3 - y) - 4 * past(2, y)) / ((y - 1) * (2 - y)), 1, 2);
        double action = 0.5 - Math.log(2) + (Math.PI * Math.PI / 3 - 107.0 / 36) / degree;

        assertThat(Paths.area(path) - memory / 2 / degree).isCloseTo(action, within(1e-6));
        assertThat(Paths.area(path)).isNotCloseTo(action, within(2e-5));
        assertThat(path.column("action")[times.length - 1]).isCloseTo(action, within(1e-6));
    }

    @Test
    void theClosedFormsSolveTheEquationsOfMotion() {
        EscapePath path = new EscapePath(2.5);
        double[] times = {-2, 1};
        assertFollows(Hamiltonian.EXACT, Paths.columns(path.meanField(times)));
        assertFollows(Hamiltonian.LANGEVIN, Paths.columns(path.langevin(times)));
    }

    private static void assertFollows(Hamiltonian hamiltonian, Table ends) {
        Trajectory solved = new Trajectory(hamiltonian, 2.5, ends.column("phi")[0], ends.column("psi")[0], 3);
        Table end = Paths.columns(solved.at(new double[] {3}));
        assertThat(solved.energy()).isCloseTo(0, within(1e-15));
        assertThat(end.column("phi")[0]).isCloseTo(ends.column("phi")[1], within(1e-10));
        assertThat(end.column("psi")[0]).isCloseTo(ends.column("psi")[1], within(1e-10));
        assertThat(solved.action()).isCloseTo(ends.column("action")[1] - ends.column("action")[0], within(1e-10));
    }

    /** φ1 and ψ1. */
    private static double[] correction(double lambda, double time) {
        EscapePath path = new EscapePath(lambda);
        Table whole = Paths.columns(path.firstOrder(new double[] {time}, UNIT));
        Table leading = Paths.columns(path.meanField(new double[] {time}));
        return new double[] {
            whole.column("phi")[0] - leading.column("phi")[0], whole.column("psi")[0] - leading.column("psi")[0]
        };
    }

    private static double past(double lambda, double y) {
        return integral(x -> (lambda + 1 - x) / (x - 1) * kernel(lambda, x, y), 1, y);
    }

    private static double future(double lambda, double y) {
        return integral(x -> x / (lambda - x) * kernel(lambda, y, x), y, lambda);
    }

    private static double kernel(double lambda, double earlier, double later) {
        double ratio = (earlier - 1) * (lambda - later) / ((lambda - earlier) * (later - 1));
        return Math.pow(ratio, 2 * lambda / (lambda - 1));
    }

    private static double integral(UnivariateFunction function, double from, double to) {
        // The substitution crowds the nodes towards the ends, where the integrands change fast.
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> 1.5 * (1 - x * x) * function.value(from + half * (1 + x * (3 - x * x) / 2)));
    }
}
