package plateau.physics.theory.question;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.result.Table;
import plateau.physics.theory.ChainEvolution;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.QuasiStationaryLaw;

/** The questions that the master equation of the complete graph answers exactly. */
public sealed interface ExactQuestion extends Question {
    /** ⟨n⟩/N given survival. */
    record MeanDensity(CompleteGraphChain graph) implements ExactQuestion {
        @Override
        public Answer answer() {
            return Answer.of(graph.quasiStationaryLaw().density());
        }
    }

    /** Var(n)/N given survival. */
    record Fluctuation(CompleteGraphChain graph) implements ExactQuestion {
        @Override
        public Answer answer() {
            return Answer.of(graph.quasiStationaryLaw().variance());
        }
    }

    /** ln of the mean time to extinction from an initial density, and from the quasi-stationary law. */
    record Extinction(CompleteGraphChain graph, double initial) implements ExactQuestion {
        @Override
        public Answer answer() {
            return Answer.of(graph.logLifetime(particles(graph, initial)))
                    .with("quasi_stationary", graph.quasiStationaryLaw().logLifetime());
        }
    }

    /** The density over all runs, and the survival probability, in time. */
    record Series(CompleteGraphChain graph, double initial, Times times) implements ExactQuestion {
        @Override
        public Answer answer() {
            ChainEvolution equation = start(graph, initial, 1e-12);
            double[] at = times.values();
            double[] density = new double[at.length];
            double[] survival = new double[at.length];
            for (int i = 0; i < at.length; i++) {
                advance(equation, at[i]);
                density[i] = equation.density();
                survival[i] = equation.survival();
            }
            return times.curve()
                    ? Answer.of(Table.EMPTY
                            .with("time", at)
                            .with("density", density)
                            .with("survival", survival))
                    : Answer.of(density[0]).with("survival", survival[0]);
        }
    }

    /** The law of n: quasi-stationary, or at a time from an initial density. */
    record Distribution(CompleteGraphChain graph, double initial, OptionalDouble time) implements ExactQuestion {
        private static final double SMALLEST_PROBABILITY = 1e-100;

        @Override
        public Answer answer() {
            if (time.isEmpty()) {
                QuasiStationaryLaw law = graph.quasiStationaryLaw();
                return Answer.of(table(1, law::logProbability))
                        .with("density", law.density())
                        .with("variance", law.variance())
                        .with("moment_ratio", law.momentRatio())
                        .with("log_lifetime", law.logLifetime());
            }
            ChainEvolution equation = start(graph, initial, SMALLEST_PROBABILITY);
            advance(equation, time.getAsDouble());
            return Answer.of(table(0, equation::logProbability))
                    .with("density", equation.density())
                    .with("survival", equation.survival());
        }

        /** Leaves out the rows whose probability is too small to be known. */
        private Table table(int first, IntToDoubleFunction logProbability) {
            int[] known = IntStream.rangeClosed(first, graph.sites())
                    .filter(n -> !Double.isNaN(logProbability.applyAsDouble(n)))
                    .toArray();
            return Table.EMPTY
                    .with("n", column(known, n -> n))
                    .with("density", column(known, n -> (double) n / graph.sites()))
                    .with("probability", column(known, n -> StrictMath.exp(logProbability.applyAsDouble(n))))
                    .with("log_probability", column(known, logProbability));
        }

        private static double[] column(int[] rows, IntToDoubleFunction value) {
            return IntStream.of(rows).mapToDouble(value).toArray();
        }
    }

    private static int particles(CompleteGraphChain graph, double initial) {
        int particles = graph.particlesAt(initial);
        if (particles == 0) {
            throw new OutOfRangeException("The initial density rounds to an empty graph. Raise it.");
        }
        return particles;
    }

    /** The work allowed takes some ten seconds. */
    private static ChainEvolution start(CompleteGraphChain graph, double initial, double smallest) {
        return new ChainEvolution(graph, particles(graph, initial), smallest, 10_000_000_000L);
    }

    private static void advance(ChainEvolution equation, double time) {
        if (!equation.advanceTo(time)) {
            throw new OutOfRangeException("The master equation would take too long at this size and time. Lower"
                    + " either, or ask for the mean-field relaxation or rate function, which hold on large graphs.");
        }
    }
}
