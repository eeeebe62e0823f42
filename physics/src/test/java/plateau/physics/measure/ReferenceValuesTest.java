package plateau.physics.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;

/** A selection of the reference values, with both kernels. {@link AllReferenceValuesCheck} has the rest. */
class ReferenceValuesTest {
    private static Stream<ReferenceCase> both(String table, String measure, int... rows) {
        return Stream.of(Kernel.SCALAR, Kernel.LANES).flatMap(kernel -> {
            List<ReferenceCase> cases = ReferenceCase.of(table, measure, kernel);
            return Arrays.stream(rows).mapToObj(cases::get);
        });
    }

    static Stream<ReferenceCase> stationary() {
        return Stream.concat(
                both("complete-graph", "stationary", 0, 1, 3), both("small-lattice-cp", "stationary", 0, 3, 5));
    }

    @ParameterizedTest
    @MethodSource
    void stationary(ReferenceCase reference) {
        reference.assertAgrees(reference.point().parameters().get(Parameter.KERNEL) == Kernel.LANES ? 1e6 : 5e6, 0.012);
    }

    @Test
    void sixDimensions() {
        ReferenceCase.of("simulated", "stationary", Kernel.AUTO).get(0).assertAgrees(4e7, 0.002);
    }

    static Stream<ReferenceCase> transients() {
        return Stream.concat(both("small-lattice-cp", "decay", 0, 2, 5), both("small-lattice-cp", "lifetime", 0, 3, 5));
    }

    @ParameterizedTest
    @MethodSource
    @Tag("statistical")
    void transients(ReferenceCase reference) {
        boolean lanes = reference.point().parameters().get(Parameter.KERNEL) == Kernel.LANES;
        reference.assertAgrees(reference.point().measure().equals("lifetime") ? 2e7 : lanes ? 5e5 : 4e6, 0.008);
    }

    static List<ReferenceCase> smallConserved() {
        return ReferenceCase.conserved("small-ccp");
    }

    @ParameterizedTest
    @MethodSource
    void smallConserved(ReferenceCase reference) {
        reference.assertAgrees(3e6, 1e-3);
    }

    static Stream<ReferenceCase> unboundedConserved() {
        return Stream.of(0, 5, 6).map(ReferenceCase.conserved("simulated")::get);
    }

    @ParameterizedTest
    @MethodSource
    void unboundedConserved(ReferenceCase reference) {
        reference.assertAgrees(1e7, 7e-5);
    }
}
