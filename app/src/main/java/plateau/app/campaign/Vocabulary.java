package plateau.app.campaign;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of each block of a campaign file. */
final class Vocabulary {
    static final String ROOT = "campaign";
    static final List<String> CAMPAIGN = List.of("name", "seed", "checkpoint-interval", "sweeps");
    static final List<String> SWEEP = List.of(
            "process",
            "measure",
            "graph",
            "lambda",
            "particles",
            "initial-density",
            "replicas",
            "warmup",
            "time",
            "times",
            "runs",
            "max-population",
            "precision",
            "kernel");
    static final List<String> GRAPH =
            List.of("kind", "dimension", "size", "degree", "file", "rate", "weights", "labels", "skip-lines");
    static final List<String> RANGE = List.of("from", "to", "step", "factor");

    /** The letters that papers, and the ids of points, have for some keys. */
    private static final Map<String, String> SYMBOLS = Map.of(
            "D",
            "dimension",
            "d",
            "dimension",
            "L",
            "size",
            "N",
            "size",
            "z",
            "degree",
            "k",
            "degree",
            "n",
            "particles",
            "λ",
            "lambda");

    private Vocabulary() {}

    /** Whether an unknown key is the symbol of a known one, or a slip for it. */
    static boolean standsFor(String written, String key) {
        return isSymbolOf(written, key) || Spelling.isClose(written, key);
    }

    static boolean isSymbolOf(String written, String key) {
        return key.equals(SYMBOLS.get(written));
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
