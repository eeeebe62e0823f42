package plateau.physics.measure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.Simulation;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;

/** Every reference value that a run can reach, with smaller errors. It takes minutes, so bench/reference runs it. */
class AllReferenceValuesCheck {
    static Stream<ReferenceCase> everyValue() {
        Stream.Builder<List<ReferenceCase>> cases = Stream.builder();
        for (String table : List.of("complete-graph", "small-lattice-cp")) {
            for (String measure : List.of("stationary", "decay", "lifetime")) {
                cases.add(ReferenceCase.of(table, measure, Kernel.SCALAR));
                cases.add(ReferenceCase.of(table, measure, Kernel.LANES));
            }
            cases.add(ReferenceCase.of(table, "tails", Kernel.AUTO));
        }
        cases.add(ReferenceCase.of("simulated", "stationary", Kernel.AUTO));
        cases.add(ReferenceCase.of("simulated", "tails", Kernel.AUTO));
        cases.add(ReferenceCase.conserved("small-ccp"));
        cases.add(ReferenceCase.conserved("simulated"));
        return cases.build().flatMap(List::stream);
    }

    private static double steps(ReferenceCase reference) {
        long sites = reference.point().graph().sites().orElse(0);
        if (reference.point().measure().equals("tails")) {
            return sites > 200 ? 5e9 : 2e8;
        }
        if (sites > 500
                || reference.point().parameters().find(Parameter.PARTICLES).orElse(0) > 100) {
            return 3e8;
        }
        return reference.point().parameters().get(Parameter.KERNEL) == Kernel.LANES ? 1e7 : 5e7;
    }

    @ParameterizedTest
    @MethodSource
    void everyValue(ReferenceCase reference) {
        reference.measure(steps(reference)).forEach((name, found) -> {
            Estimate expected = reference.expected().get(name);
            double distance = (found.value() - expected.value()) / Math.hypot(found.error(), expected.error());
            System.out.printf(
                    Locale.ROOT,
                    "%-62s %-14s %.8f +- %.1e  expected %.8f  %+.1f errors%n",
                    reference,
                    name,
                    found.value(),
                    found.error(),
                    expected.value(),
                    distance);
            Simulation.assertAgrees(name, found, expected, 0.02 * expected.value());
        });
    }
}
