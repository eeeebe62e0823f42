package plateau.physics;

import java.util.List;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;

/** A short way to write the parameters of a point in a test. */
public final class ParametersBuilder {
    private Parameters parameters = Parameters.NONE;

    public <T> ParametersBuilder with(Parameter<T> parameter, T value) {
        parameters = parameters.with(parameter, value);
        return this;
    }

    public ParametersBuilder lambda(double value) {
        return with(Parameter.LAMBDA, value);
    }

    public ParametersBuilder particles(int value) {
        return with(Parameter.PARTICLES, value);
    }

    public ParametersBuilder initialDensity(double value) {
        return with(Parameter.INITIAL_DENSITY, value);
    }

    public ParametersBuilder warmup(double value) {
        return with(Parameter.WARMUP, value);
    }

    public ParametersBuilder times(List<Double> values) {
        return with(Parameter.TIMES, List.copyOf(values));
    }

    public ParametersBuilder cap(double value) {
        return with(Parameter.CAP, value);
    }

    public ParametersBuilder maxPopulation(int value) {
        return with(Parameter.MAX_POPULATION, value);
    }

    public ParametersBuilder kernel(Kernel value) {
        return with(Parameter.KERNEL, value);
    }

    public Parameters build() {
        return parameters;
    }
}
