package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.app.network.build.SiteLabels;
import plateau.app.network.build.SiteLookup;
import plateau.app.network.input.Place;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.Component;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.NaturalOrder;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.StartSites;

/**
 * Reads the key {@code start}, and finds its sites on each graph.
 *
 * <p>A stored campaign must go on without its labels. So for each network it has <code>{ file, labels, sites }</code>,
 * with the sites that the labels stood for.
 */
final class StartKey {
    private static final Bounds SITE = Bounds.wholeFrom(0, FiniteGraph.MAX_SITES);

    private StartKey() {}

    /** The labels, as yet without their places. */
    static StartSites labelsOnly(Setting setting, Values values) {
        List<String> labels = new ArrayList<>();
        List<Section> stored = storedEntries(setting, values.findings());
        for (Setting item :
                items(stored.isEmpty() ? setting : stored.get(0).find("labels").orElseThrow())) {
            if (item.value() instanceof ConfigObject) {
                values.read(item, SITE).forEach(number -> labels.add(Point.decimal(number)));
            } else {
                labels.add(item.text().strip());
            }
            if (labels.size() > Limits.START_SITES) {
                throw setting.mistake(
                        "This list has more than the limit of " + Limits.START_SITES + " sites. Shorten it.");
            }
        }
        if (labels.isEmpty() || labels.stream().anyMatch(label -> label.length() > Limits.START_LABEL_LENGTH)) {
            throw setting.mistake(
                    "Name at least one site, by a label of at most " + Limits.START_LABEL_LENGTH + " characters.");
        }
        return new StartSites(labels, List.of());
    }

    /** The sites that the labels stand for on a graph. Their order and their spelling make no difference. */
    static StartSites on(GraphSpec graph, List<String> labels, Setting setting, SweepReader.Context context) {
        Optional<NetworkId> network = graph.parameters().find(Parameter.FILE);
        if (network.isEmpty()) {
            return StartSites.numbered(labels.stream()
                    .map(label -> number(label, setting))
                    .distinct()
                    .sorted()
                    .toList());
        }
        String name = network.get().name();
        for (Section entry : storedEntries(setting, context.values().findings())) {
            if (context.networks().isStored(network.get())
                    && entry.find("file").orElseThrow().text().equals(name)) {
                List<Setting> sites = items(entry.find("sites").orElseThrow());
                return new StartSites(
                        items(entry.find("labels").orElseThrow()).stream()
                                .map(Setting::text)
                                .toList(),
                        sites.stream().map(site -> site.number(SITE).intValue()).toList());
            }
        }
        SiteLabels known = context.networks()
                .labels(network.get())
                .orElseThrow(() -> setting.mistake(
                        "This stored network has no labels. Name the original file in the graph block."));
        SiteLookup lookup = new SiteLookup(known);
        boolean cut = graph.parameters().get(Parameter.COMPONENT) == Component.LARGEST;
        String whole =
                (cut ? "The largest component of the network" : "The network") + (name.isEmpty() ? "" : " " + name);
        List<Integer> places = labels.stream()
                .map(label -> lookup.find(label)
                        .orElseThrow(() -> setting.mistake(
                                whole + " has no site " + Place.quoted(label) + ". " + lookup.advice(label))))
                .distinct()
                .toList();
        return new StartSites(
                places.stream().map(known::get).sorted(NaturalOrder.OF_NAMES).toList(), places);
    }

    /** The value in a stored campaign for a point on a network from a file. */
    static String storedText(NetworkId network, StartSites start) {
        String labels = start.labels().stream().map(CampaignText::quoted).collect(Collectors.joining(", ", "[", "]"));
        return "{ file = " + CampaignText.quoted(network.name()) + ", labels = " + labels + ", sites = "
                + start.places() + " }";
    }

    private static int number(String label, Setting setting) {
        if (!label.matches("\\d{1,10}") || Long.parseLong(label) > FiniteGraph.MAX_SITES) {
            throw setting.mistake("This graph has no site " + Place.quoted(label) + ". Its sites are numbered from 0.");
        }
        return Integer.parseInt(label);
    }

    private static List<Section> storedEntries(Setting setting, Findings findings) {
        return items(setting).stream()
                .filter(item -> item.value() instanceof ConfigObject)
                .map(item -> Section.of(item, "", findings))
                .filter(entry -> entry.keys().equals(List.of("file", "labels", "sites")))
                .toList();
    }

    private static List<Setting> items(Setting setting) {
        List<ConfigValue> values = setting.value() instanceof ConfigList list ? list : List.of(setting.value());
        return values.stream().map(value -> new Setting(setting.path(), value)).toList();
    }
}
