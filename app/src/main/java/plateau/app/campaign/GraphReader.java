package plateau.app.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import plateau.app.network.EdgeListFormat;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Rate;

/** Reads a sweep's {@code graph} block. */
final class GraphReader {
    static final String EXAMPLE = "graph { kind = hypercubic, dimension = 2, size = 16 }";

    private static final Bounds COUNT = Bounds.wholeFrom(1, GraphSpec.MAX_SITES);

    private enum Kind {
        HYPERCUBIC("hypercubic", List.of("dimension"), List.of("size")),
        TREE("tree", List.of("degree"), List.of()),
        RANDOM_REGULAR("random-regular", List.of("degree", "size"), List.of()),
        COMPLETE("complete", List.of("size"), List.of()),
        EDGES("edges", List.of("file"), List.of("rate", "weights", "labels", "skip-lines"));

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> required;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> optional;

        Kind(String label, List<String> required, List<String> optional) {
            this.label = label;
            this.required = required;
            this.optional = optional;
        }
    }

    private final Section graph;
    private final Values values;
    private final NetworkFiles networks;

    GraphReader(Section graph, Values values, NetworkFiles networks) {
        this.graph = graph;
        this.values = values;
        this.networks = networks;
    }

    /** In the order of the result files; empty after a mistake. */
    List<GraphSpec> read() {
        graph.refuseOthers(Vocabulary.GRAPH);
        graph.require("kind", "Add kind = hypercubic, tree, random-regular, complete or edges.");
        return graph.read("kind", setting -> setting.choice(List.of(Kind.values()), kind -> kind.label))
                .map(this::read)
                .orElse(List.of());
    }

    private List<GraphSpec> read(Kind kind) {
        checkKeys(kind);
        return switch (kind) {
            case HYPERCUBIC ->
                graph.has("size")
                        ? product("dimension", "size", GraphSpec.Torus::new)
                        : counts("dimension").stream()
                                .<GraphSpec>map(GraphSpec.Lattice::new)
                                .toList();
            case TREE ->
                counts("degree").stream().<GraphSpec>map(GraphSpec.Tree::new).toList();
            case RANDOM_REGULAR ->
                product("size", "degree", (size, degree) -> new GraphSpec.RandomRegular(degree, size));
            case COMPLETE ->
                counts("size").stream().<GraphSpec>map(GraphSpec.Complete::new).toList();
            case EDGES -> edges();
        };
    }

    private void checkKeys(Kind kind) {
        kind.required.forEach(key -> graph.require(key, "A graph of kind " + kind.label + " needs it."));
        List<String> allowed = new ArrayList<>(kind.required);
        allowed.addAll(kind.optional);
        for (String key : graph.keys()) {
            if (Vocabulary.GRAPH.contains(key) && !key.equals("kind") && !allowed.contains(key)) {
                String cure = kind == Kind.TREE && key.equals("size")
                        ? "The tree is unbounded; for a finite graph like it, use kind = random-regular."
                        : "Remove it; that kind takes " + String.join(", ", allowed) + ".";
                graph.findings()
                        .add(graph.mistake(key, "This key does not apply to kind = " + kind.label + ". " + cure));
            }
        }
    }

    private List<Integer> counts(String key) {
        return graph.read(key, setting -> values.read(setting, COUNT)).orElse(List.of()).stream()
                .map(Double::intValue)
                .toList();
    }

    private List<GraphSpec> product(String outerKey, String innerKey, BiFunction<Integer, Integer, GraphSpec> spec) {
        List<Integer> outer = counts(outerKey);
        List<Integer> inner = counts(innerKey);
        Quota.checkPoints((double) outer.size() * inner.size(), graph.setting());
        return outer.stream()
                .flatMap(first -> inner.stream().map(second -> spec.apply(first, second)))
                .toList();
    }

    private List<GraphSpec> edges() {
        Rate rate = graph.read("rate", setting -> setting.choice(List.of(Rate.values()), Rate::label))
                .orElse(Rate.PER_SITE);
        EdgeListFormat format = new EdgeListFormat(
                isSetTo("weights", "ignore", "refuse"),
                isSetTo("labels", "text", "auto"),
                graph.read(
                        "skip-lines",
                        setting -> setting.number(Bounds.wholeFrom(0, Integer.MAX_VALUE))
                                .intValue()));
        return graph.read(
                        "file",
                        setting -> List.<GraphSpec>of(
                                networks.load(setting, format).spec(rate)))
                .orElse(List.of());
    }

    private boolean isSetTo(String key, String word, String otherwise) {
        return graph.read(key, setting -> setting.choice(List.of(otherwise, word), label -> label))
                .filter(word::equals)
                .isPresent();
    }
}
