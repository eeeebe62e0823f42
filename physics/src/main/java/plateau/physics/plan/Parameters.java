package plateau.physics.plan;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Values of parameters. Immutable. A value that equals its parameter's default counts as not set. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(Map.of());

    private final Map<Parameter<?>, Object> values;

    private Parameters(Map<Parameter<?>, Object> values) {
        this.values = Map.copyOf(values);
    }

    public <T> Parameters with(Parameter<T> parameter, T value) {
        if (parameter.defaultValue().equals(Optional.of(value))) {
            return without(parameter);
        }
        Map<Parameter<?>, Object> more = new HashMap<>(values);
        more.put(parameter, value);
        return new Parameters(more);
    }

    public Parameters without(Parameter<?> parameter) {
        Map<Parameter<?>, Object> fewer = new HashMap<>(values);
        fewer.remove(parameter);
        return new Parameters(fewer);
    }

    /** The value, or else the default. */
    @SuppressWarnings("unchecked") // Values come in only through with().
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) values.get(parameter)).or(parameter::defaultValue);
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new IllegalStateException(parameter + " has no value"));
    }

    public boolean isSet(Parameter<?> parameter) {
        return values.containsKey(parameter);
    }

    /** The parameters that are set, in the order of their declarations. */
    public List<Parameter<?>> set() {
        return Parameter.inOrder(values.keySet());
    }

    /** A value as a campaign file spells it; empty if there is none. */
    public <T> String text(Parameter<T> parameter) {
        return String.join(", ", find(parameter).map(parameter.type().words()).orElse(List.of()));
    }

    /** NaN unless the value is a number. */
    public double number(Parameter<?> parameter) {
        return find(parameter).orElse(null) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    void checkBounds() {
        for (Parameter<?> parameter : set()) {
            Optional<String> fault = parameter
                    .type()
                    .bounds()
                    .flatMap(bounds -> bounds.fault(new BigDecimal(String.valueOf(values.get(parameter)))));
            if (fault.isPresent()) {
                throw new InvalidPointException(parameter, parameter + " = " + fault.get());
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Parameters parameters && values.equals(parameters.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return set().stream().map(each -> each + " = " + text(each)).collect(Collectors.joining(", "));
    }
}
