package plateau.app.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.measure.Measure;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.StartSites;
import plateau.physics.plan.Sweep;

/** A sweep as the keys and values that describe it, in one spelling: what is stored, and what growth compares. */
final class SweepSettings {
    /**
     * What one key is set to.
     *
     * @param values in HOCON; empty if the key is not set
     * @param stored false for a default that the stored text leaves out
     */
    record Entry(List<String> values, Parameter.Growth growth, boolean stored) {
        static Entry fixed(String word) {
            return new Entry(List.of(word), Parameter.Growth.FIXED, true);
        }
    }

    private SweepSettings() {}

    /** Every key that the sweep's measure and kind of graph take. */
    static Map<String, Entry> of(Sweep sweep) {
        Point first = sweep.points().get(0);
        Measure measure = Measures.declaration(first);
        Map<String, Entry> settings = new LinkedHashMap<>();
        settings.put("process", Entry.fixed(first.process().label()));
        settings.put("measure", Entry.fixed(first.measure()));
        settings.put("graph.kind", Entry.fixed(first.graph().kind()));
        List<Parameters> graphs = sweep.points().stream()
                .map(point -> point.graph().parameters())
                .distinct()
                .toList();
        for (Parameter<?> each : Parameter.inOrder(first.graph().declaration().parameters())) {
            settings.put("graph." + each.key(), entry(each, graphs));
        }
        List<Parameters> points = sweep.points().stream()
                .map(point -> measure.given(point, sweep.budget()))
                .toList();
        measure.parameters().forEach(each -> settings.put(each.key(), entry(each, points)));
        if (first.parameters().isSet(Parameter.START)
                && first.graph().parameters().isSet(Parameter.FILE)) {
            settings.put(Parameter.START.key(), startOnNetworks(sweep));
        }
        return settings;
    }

    /** One value for each network, so that the sweep may gain networks but no network may get other sites. */
    private static Entry startOnNetworks(Sweep sweep) {
        Map<NetworkId, StartSites> starts = new LinkedHashMap<>();
        sweep.points()
                .forEach(point -> starts.put(
                        point.graph().parameters().get(Parameter.FILE),
                        point.parameters().get(Parameter.START)));
        List<String> values = starts.entrySet().stream()
                .map(each -> StartKey.storedText(each.getKey(), each.getValue()))
                .toList();
        return new Entry(values, Parameter.Growth.GAINING, true);
    }

    /** Points are sorted, so their values come in order. */
    private static <T> Entry entry(Parameter<T> parameter, List<Parameters> all) {
        List<Parameters> differing = parameter.isSwept() ? all : all.subList(0, 1);
        List<String> values = differing.stream()
                .flatMap(each -> each.find(parameter).stream())
                .distinct()
                .flatMap(value -> value instanceof NetworkId network
                        ? Stream.of(NetworkFiles.storedText(network))
                        : parameter.type().words().apply(value).stream())
                .toList();
        boolean needed =
                all.get(0).set().stream().anyMatch(other -> other.needed().equals(Optional.of(parameter)));
        boolean stored =
                parameter.storesDefault() || needed || differing.stream().anyMatch(each -> each.isSet(parameter));
        return new Entry(values, parameter.growth(), stored);
    }

    /** One value as it is, several as a list. */
    static String hocon(List<String> values) {
        return values.size() == 1 ? values.get(0) : "[" + String.join(", ", values) + "]";
    }
}
