package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.ReadOptions;
import plateau.physics.plan.Bounds;

/**
 * The keys of a graph that say how to read its file. What is stored is the network as it was read, so they are no
 * parameters.
 */
final class NetworkKeys {
    static final String DEATH_RATES = "death-rates";
    static final List<String> ALL = List.of(
            "format",
            "columns",
            "separator",
            "weights",
            "directed",
            "bipartite",
            "component",
            "labels",
            "comments",
            "skip-lines",
            DEATH_RATES);

    private static final Map<String, Character> SEPARATORS =
            Map.of("tab", '\t', "semicolon", ';', "comma", ',', "space", ' ');
    private static final int MOST_COLUMNS = 1_000_000;

    private NetworkKeys() {}

    /** A mistake is recorded in the findings. */
    static ReadOptions read(Section graph) {
        return new ReadOptions(
                choice(graph, "format", List.of(NetworkFormat.values())).orElse(NetworkFormat.AUTO),
                graph.read("columns", NetworkKeys::columns).orElse(List.of()),
                graph.read("separator", NetworkKeys::separator).flatMap(Function.identity()),
                choice(graph, "weights", List.of(ReadOptions.Weights.values())).orElse(ReadOptions.Weights.REFUSE),
                choice(graph, "labels", List.of("auto", "text")).equals(Optional.of("text")),
                graph.read(
                        "skip-lines",
                        setting -> setting.number(Bounds.wholeFrom(0, Integer.MAX_VALUE))
                                .intValue()),
                choice(graph, "directed", List.of(false, true)),
                choice(graph, "bipartite", List.of(false, true)),
                choice(graph, "comments", List.of(ReadOptions.Comments.values()))
                        .orElse(ReadOptions.Comments.AUTO),
                choice(graph, "component", List.of("all", "largest")).equals(Optional.of("largest")));
    }

    private static <T> Optional<T> choice(Section graph, String key, List<T> options) {
        return graph.read(
                key,
                setting -> setting.choice(
                        options,
                        option -> option.toString().toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    /** Empty for auto. */
    private static Optional<Character> separator(Setting setting) {
        String text = setting.text();
        if (text.matches("[\\t \\p{Punct}&&[^\"#%(){}]]")) {
            return Optional.of(text.charAt(0));
        }
        return Optional.ofNullable(
                SEPARATORS.get(setting.choice(List.of("auto", "tab", "semicolon", "comma", "space"), word -> word)));
    }

    private static List<String> columns(Setting setting) {
        if (!(setting.value() instanceof ConfigList list) || list.size() < 2 || list.size() > 3) {
            throw setting.mistake("Give the columns of the two sites, and then that of the weight if there is one, by"
                    + " their numbers from 1 or their names: [2, 3] or [from, to, minutes].");
        }
        return list.stream()
                .map(value -> column(new Setting(setting.path(), value)))
                .toList();
    }

    private static String column(Setting setting) {
        String text = setting.text().strip();
        boolean number = LabelKeys.isShortNumber(text) || setting.value().unwrapped() instanceof Number;
        return number ? setting.number(Bounds.wholeFrom(1, MOST_COLUMNS)).toPlainString() : text;
    }
}
