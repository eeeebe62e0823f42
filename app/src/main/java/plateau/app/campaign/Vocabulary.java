package plateau.app.campaign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;

/** The keys of each block of a campaign file. */
final class Vocabulary {
    static final String ROOT = "campaign";
    static final List<String> CAMPAIGN = List.of("name", "seed", "checkpoint-interval", "sweeps");
    static final List<Parameter<?>> OF_MEASURES = Parameter.inOrder(Measures.all().stream()
            .flatMap(measure -> measure.parameters().stream())
            .toList());
    static final List<String> SWEEP = Stream.concat(
                    Stream.of("process", "measure", "graph"),
                    OF_MEASURES.stream().map(Parameter::key))
            .distinct()
            .toList();
    static final List<String> GRAPH = Stream.concat(
                    Stream.of("kind"), GraphSpec.kinds().stream().flatMap(kind -> keysOf(kind).stream()))
            .distinct()
            .toList();
    static final List<String> RANGE = List.of("from", "to", "step", "factor");

    /** The letters that papers have for some keys, besides their declared symbols. */
    private static final Map<String, String> OTHER_SYMBOLS = Map.of("d", "dimension", "k", "degree");

    private Vocabulary() {}

    static List<String> keysOf(GraphSpec.Kind kind) {
        List<String> ofFile = kind.parameters().contains(Parameter.FILE) ? NetworkKeys.ALL : List.of();
        return Stream.concat(kind.parameters().stream().map(Parameter::key), ofFile.stream())
                .distinct()
                .toList();
    }

    /** Whether an unknown key is the symbol of a known one, or a slip for it. */
    static boolean standsFor(String written, String key) {
        return isSymbolOf(written, key) || Spelling.isClose(written, key);
    }

    static boolean isSymbolOf(String written, String key) {
        return key.equals(OTHER_SYMBOLS.get(written))
                || Parameter.all().stream()
                        .anyMatch(each -> each.isSwept()
                                && each.key().equals(key)
                                && each.symbol().equals(written));
    }

    static boolean isKnown(String key) {
        return placeOf(key).isPresent();
    }

    /** Where a key belongs that was met in another block. */
    static Optional<String> placeOf(String key) {
        if (key.equals(ROOT)) {
            return Optional.of("Paths are relative to campaign, so leave that word out.");
        }
        if (CAMPAIGN.contains(key)) {
            return Optional.of("It belongs directly inside campaign { }.");
        }
        if (SWEEP.contains(key)) {
            return Optional.of("It belongs directly inside a sweep: sweeps.NAME." + key + ".");
        }
        if (GRAPH.contains(key)) {
            return Optional.of("It belongs inside a sweep's graph: sweeps.NAME.graph." + key + ".");
        }
        return Optional.empty();
    }
}
