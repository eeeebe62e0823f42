package plateau.app.campaign;

import java.util.List;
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

    private Vocabulary() {}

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
