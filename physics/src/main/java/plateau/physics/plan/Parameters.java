package plateau.physics.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The settings of one point, besides its graph. Those that do not apply to its measure are empty.
 *
 * @param initialDensity present wherever it applies, also at its default of 1
 * @param warmup empty for the default that suits the point
 * @param times distinct and ascending
 * @param cap the time at which a run that has not died is given up; empty for the default
 * @param maxPopulation the population at which a spreading run is given up; empty for the default
 */
public record Parameters(
        OptionalDouble lambda,
        OptionalInt particles,
        OptionalDouble initialDensity,
        OptionalDouble warmup,
        List<Double> times,
        OptionalDouble cap,
        OptionalInt maxPopulation,
        Kernel kernel) {

    /** The cap on a run where a campaign gives none. */
    public static final double DEFAULT_CAP = 1e6;

    public Parameters {
        times = List.copyOf(times);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects the settings that apply. */
    public static final class Builder {
        private OptionalDouble lambda = OptionalDouble.empty();
        private OptionalInt particles = OptionalInt.empty();
        private OptionalDouble initialDensity = OptionalDouble.empty();
        private OptionalDouble warmup = OptionalDouble.empty();
        private List<Double> times = List.of();
        private OptionalDouble cap = OptionalDouble.empty();
        private OptionalInt maxPopulation = OptionalInt.empty();
        private Kernel kernel = Kernel.AUTO;

        private Builder() {}

        public Builder lambda(double value) {
            lambda = OptionalDouble.of(value);
            return this;
        }

        public Builder particles(int value) {
            particles = OptionalInt.of(value);
            return this;
        }

        public Builder initialDensity(double value) {
            initialDensity = OptionalDouble.of(value);
            return this;
        }

        public Builder warmup(double value) {
            warmup = OptionalDouble.of(value);
            return this;
        }

        public Builder times(List<Double> values) {
            times = List.copyOf(values);
            return this;
        }

        public Builder cap(double value) {
            cap = OptionalDouble.of(value);
            return this;
        }

        public Builder maxPopulation(int value) {
            maxPopulation = OptionalInt.of(value);
            return this;
        }

        public Builder kernel(Kernel value) {
            kernel = value;
            return this;
        }

        public Parameters build() {
            return new Parameters(lambda, particles, initialDensity, warmup, times, cap, maxPopulation, kernel);
        }
    }
}
