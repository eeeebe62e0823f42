package plateau.app.campaign;

import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.StartSites;
import plateau.physics.plan.ValueType;

/** The values that one block of a campaign file gives to some parameters. */
final class Axes {
    private record Axis<T>(Parameter<T> parameter, List<T> values) {
        Stream<Parameters> extend(Parameters others) {
            return values.stream().map(value -> others.with(parameter, value));
        }
    }

    private final Section block;
    private final SweepReader.Context context;
    private final List<Axis<?>> axes = new ArrayList<>();
    private final Set<String> unusable = new HashSet<>();

    Axes(Section block, List<Parameter<?>> parameters, SweepReader.Context context) {
        this.block = block;
        this.context = context;
        Parameter.inOrder(parameters).forEach(this::read);
    }

    private <T> void read(Parameter<T> parameter) {
        Optional<List<T>> values = block.read(parameter.key(), setting -> values(parameter, setting));
        if (values.isEmpty() && (parameter.isRequired() || block.has(parameter.key()))) {
            unusable.add(parameter.key());
        }
        parameter
                .needed()
                .filter(other -> block.has(parameter.key()) && !block.has(other.key()))
                .ifPresent(other -> block.findings()
                        .add(block.mistake(
                                parameter.key(),
                                "This key has no effect without " + other + ". Add that, or remove it.")));
        values.or(() -> standIn(parameter)).ifPresent(found -> axes.add(new Axis<>(parameter, found)));
    }

    /** A required number that is missing or wrong gets a stand-in, so that the points can be checked for other mistakes. */
    private <T> Optional<List<T>> standIn(Parameter<T> parameter) {
        if (!parameter.isRequired()) {
            return Optional.empty();
        }
        Setting two = new Setting(parameter.key(), ConfigValueFactory.fromAnyRef(2));
        boolean ofGraph = Vocabulary.GRAPH.contains(parameter.key());
        return Optional.of(
                ofGraph
                        ? List.of()
                        : new Findings().attempt(() -> values(parameter, two)).orElse(List.of()));
    }

    private <T> List<T> values(Parameter<T> parameter, Setting setting) {
        return parameter.type().reader().apply(new ValueType.Input() {
            @Override
            public List<Double> numbers(Bounds bounds) {
                return parameter.isSwept()
                        ? series(bounds)
                        : List.of(setting.number(bounds).doubleValue());
            }

            @Override
            public List<Double> series(Bounds bounds) {
                return context.values().read(setting, bounds);
            }

            @Override
            public <C> C choice(List<C> options, Function<C, String> word) {
                return setting.choice(options, word);
            }

            @Override
            public List<NetworkId> networks() {
                return context.networks().load(setting, block);
            }

            @Override
            public List<LambdaChange> changes() {
                return LambdaChanges.read(setting, block.findings());
            }

            @Override
            public StartSites sites() {
                return StartKey.labelsOnly(setting, context.values());
            }
        });
    }

    /** The keys that are wrong, or required and missing. */
    Set<String> unusable() {
        return Set.copyOf(unusable);
    }

    double combinations() {
        return axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (one, other) -> one * other);
    }

    /** The first value of each parameter, which is the only one unless it is swept. */
    Parameters first() {
        Parameters first = Parameters.NONE;
        for (Axis<?> axis : axes) {
            first = axis.extend(first).findFirst().orElse(first);
        }
        return first;
    }

    /** Every combination of the values, in the order of the result files. */
    List<Parameters> product() {
        List<Parameters> product = List.of(Parameters.NONE);
        for (Axis<?> axis : axes) {
            product = product.stream().flatMap(axis::extend).toList();
        }
        return product;
    }
}
