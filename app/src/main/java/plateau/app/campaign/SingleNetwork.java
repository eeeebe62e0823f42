package plateau.app.campaign;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.app.error.Refusal;
import plateau.physics.graph.Network;
import plateau.physics.plan.NetworkId;

/**
 * A network that is named on the command line, read with the keys of a campaign's graph block.
 *
 * @param notes lines for the user on what was read
 */
public record SingleNetwork(Network network, List<String> notes) {
    private static final String ADVICE = "To give a key of the graph block here, add --set KEY=VALUE.";

    /** Each key is {@code KEY=VALUE}, such as {@code directed=true}. */
    public static SingleNetwork read(String file, List<String> keys) {
        Config config = ConfigFactory.empty();
        for (String key : keys) {
            config = parse(key).withFallback(config);
        }
        Findings findings = new Findings();
        Section graph = new Section(new Setting(Vocabulary.ROOT, config.root()), config.root(), findings);
        graph.refuseOthers(NetworkKeys.ALL);
        Setting named = new Setting("--file", ConfigValueFactory.fromAnyRef(file, Location.describe("predict")));
        NetworkFiles files = new NetworkFiles(Path.of(""), Map.of(), findings);
        Optional<List<NetworkId>> ids = findings.attempt(() -> files.inSweep("").load(named, graph));
        if (findings.mistakeCount() > 0) {
            String message = String.valueOf(findings.refusal().getMessage());
            throw Refusal.badInput(message.contains(" = ") ? message + System.lineSeparator() + ADVICE : message);
        }
        Network network = files.byDigest().get(ids.orElseThrow().get(0).digest());
        return new SingleNetwork(Objects.requireNonNull(network), findings.notes());
    }

    /** The value is taken as text, or as a list of texts if it has commas. */
    private static Config parse(String assignment) {
        String[] parts = assignment.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
            throw Refusal.badInput(
                    "--set cannot be '" + assignment + "'. Write KEY=VALUE, as in --set weights=ignore.");
        }
        List<String> items = Stream.of(parts[1].replaceAll("[\\[\\]\"]", "").split(",", -1))
                .map(String::strip)
                .toList();
        Object value = parts[1].equals(",") ? "," : items.size() == 1 ? items.get(0) : items;
        String origin = Location.describe(Location.OPTION + assignment);
        return ConfigValueFactory.fromMap(Map.of(parts[0].strip(), value), origin)
                .toConfig();
    }
}
