package plateau.physics.comparison;

import java.util.Arrays;
import plateau.physics.result.Table;
import plateau.physics.theory.ChainEvolution;
import plateau.physics.theory.CompleteGraphChain;

/** The exact density and survival on the complete graph, as far in time as a bounded amount of work reaches. */
final class ExactSeries {
    static final String DENSITY = "density_exact";
    static final String SURVIVAL = "survival_exact";

    /** Larger graphs would not reach one unit of time. */
    private static final int MOST_SITES = 50_000;

    private static final long WORK = 300_000_000;
    private static final double SMALLEST_PROBABILITY = 1e-9;

    private ExactSeries() {}

    /** The two columns at the point's times, NaN where they are unknown. */
    static Table of(TheoryPoint setting, double initialDensity) {
        double[] times = setting.times();
        double[] density = Columns.empty(times.length);
        double[] survival = Columns.empty(times.length);
        setting.exact().filter(graph -> graph.sites() <= MOST_SITES).ifPresent(graph -> {
            solve(graph, graph.particlesAt(initialDensity), times, density, survival);
        });
        return Table.EMPTY.with(DENSITY, density).with(SURVIVAL, survival);
    }

    private static void solve(
            CompleteGraphChain graph, int particles, double[] times, double[] density, double[] survival) {
        if (particles == 0) {
            Arrays.fill(density, 0);
            Arrays.fill(survival, 0);
            return;
        }
        ChainEvolution equation = new ChainEvolution(graph, particles, SMALLEST_PROBABILITY, WORK);
        for (int i = 0; i < times.length && equation.advanceTo(times[i]); i++) {
            density[i] = equation.density();
            survival[i] = equation.survival();
        }
    }
}
