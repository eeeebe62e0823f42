package plateau.app.campaign;

import java.util.List;
import java.util.stream.Collectors;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Tree;

/** Reads a sweep's {@code graph} block. */
final class GraphReader {
    static final String EXAMPLE = "graph { kind = hypercubic, dimension = 2, size = 16 }";

    private GraphReader() {}

    /** In the order of the result files; empty after a mistake. */
    static List<GraphSpec> read(Section graph, SweepReader.Context context) {
        graph.refuseOthers(Vocabulary.GRAPH);
        String kinds = GraphSpec.kinds().stream().map(GraphSpec.Kind::name).collect(Collectors.joining(", "));
        graph.require("kind", "Add kind = " + kinds.replaceFirst(",(?=[^,]*$)", " or") + ".");
        return graph.read("kind", setting -> setting.choice(GraphSpec.kinds(), GraphSpec.Kind::name))
                .map(kind -> read(graph, kind, context))
                .orElse(List.of());
    }

    private static List<GraphSpec> read(Section graph, GraphSpec.Kind kind, SweepReader.Context context) {
        checkKeys(graph, kind);
        Axes axes = new Axes(graph, kind.parameters(), context);
        Quota.checkPoints(axes.combinations(), graph.setting());
        return axes.unusable().isEmpty()
                ? axes.product().stream().map(kind.create()).toList()
                : List.of();
    }

    private static void checkKeys(Section graph, GraphSpec.Kind kind) {
        kind.parameters().stream()
                .filter(Parameter::isRequired)
                .forEach(each -> graph.require(each.key(), "A graph of kind " + kind.name() + " needs it."));
        List<String> allowed = Vocabulary.keysOf(kind);
        for (String key : graph.keys()) {
            if (Vocabulary.GRAPH.contains(key) && !key.equals("kind") && !allowed.contains(key)) {
                String cure = kind.equals(Tree.KIND) && key.equals("size")
                        ? "The tree is unbounded; for a finite graph like it, use kind = random-regular."
                        : "Remove it; that kind takes " + String.join(", ", allowed) + ".";
                graph.findings()
                        .add(graph.mistake(key, "This key does not apply to kind = " + kind.name() + ". " + cure));
            }
        }
    }
}
