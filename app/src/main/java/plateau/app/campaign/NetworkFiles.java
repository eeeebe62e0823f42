package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import plateau.app.files.Unreadable;
import plateau.app.network.LabelStore;
import plateau.app.network.NetworkFile;
import plateau.app.network.NetworkStore;
import plateau.app.network.build.SiteLabels;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.ReadOptions;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;
import plateau.physics.plan.NaturalOrder;
import plateau.physics.plan.NetworkId;

/** Loads the networks that a campaign names, each file once. */
final class NetworkFiles {
    private static final String NAMED_EXAMPLE = "{ name = monday, path = \"monday/contacts.csv\" }";

    /** Loads the networks that the key {@code file} of one sweep's graph names, in the order of their names. */
    interface Loader {
        List<NetworkId> load(Setting file, Section graph);

        /** Empty for a stored network that has lost its labels, or whose labels were not read. */
        Optional<SiteLabels> labels(NetworkId network);

        /** Whether it came from a results folder, and not from the user's file. */
        boolean isStored(NetworkId network);
    }

    /** A file, and its name if it is one of a list. */
    private record Entry(String name, Setting path) {}

    private record Request(Path file, ReadOptions options, Optional<Path> deathRates) {}

    /** The labels are empty for a stored network, whose labels depend on the sweep. */
    private record Loaded(Network network, Optional<SiteLabels> labels) {}

    private final Path folder;
    private final Map<String, Network> known;
    private final Findings findings;
    private final Map<Request, Loaded> loaded = new HashMap<>();
    private final Map<LabelStore.Owner, SiteLabels> labels = new HashMap<>();
    private final Set<LabelStore.Owner> stored = new HashSet<>();
    private final Map<String, String> fileNames = new HashMap<>();

    /** A stored network that is among the known ones, by digest, is not read again, and nor are its labels. */
    NetworkFiles(Path folder, Map<String, Network> known, Findings findings) {
        this.folder = folder;
        this.known = known;
        this.findings = findings;
    }

    Loader inSweep(String sweep) {
        return new Loader() {
            @Override
            public List<NetworkId> load(Setting file, Section graph) {
                return loadAll(sweep, file, graph);
            }

            @Override
            public Optional<SiteLabels> labels(NetworkId network) {
                return Optional.ofNullable(labels.get(new LabelStore.Owner(network.digest(), sweep, network.name())));
            }

            @Override
            public boolean isStored(NetworkId network) {
                return stored.contains(new LabelStore.Owner(network.digest(), sweep, network.name()));
            }
        };
    }

    private List<NetworkId> loadAll(String sweep, Setting file, Section graph) {
        int mistakes = findings.mistakeCount();
        ReadOptions options = NetworkKeys.read(graph);
        Optional<Path> deathRates = graph.read(NetworkKeys.DEATH_RATES, this::locate);
        List<Entry> entries = entries(file);
        List<NetworkId> networks = new ArrayList<>();
        // With a wrong key, a file would only add errors that are none.
        for (Entry entry : findings.mistakeCount() > mistakes ? List.<Entry>of() : entries) {
            findings.attempt(() -> load(sweep, entry, new Request(locate(entry.path()), options, deathRates)))
                    .ifPresent(networks::add);
        }
        return networks;
    }

    /** The value of {@code file} in a stored campaign. */
    static String storedText(NetworkId network) {
        String path = ConfigUtil.quoteString(NetworkStore.relativePath(network.digest()));
        return network.name().isEmpty()
                ? path
                : "{ name = " + CampaignText.quoted(network.name()) + ", path = " + path + " }";
    }

    /** Why one list of {@link #storedText stored values} cannot grow into another that lacks some of them. */
    static String change(List<String> before, List<String> after) {
        boolean wasList = before.get(0).startsWith("{");
        if (wasList != after.get(0).startsWith("{")) {
            return "one file and a list of files name their points differently. Put further files in a new sweep.";
        }
        return wasList
                ? "a network of the list has changed, or is gone."
                : "the network has changed, or its death rates have.";
    }

    Map<String, Network> byDigest() {
        Map<String, Network> networks = new HashMap<>();
        loaded.values().forEach(each -> networks.put(each.network().digest(), each.network()));
        return networks;
    }

    Map<LabelStore.Owner, SiteLabels> labels() {
        return labels;
    }

    Map<String, String> fileNames() {
        return fileNames;
    }

    private List<Entry> entries(Setting file) {
        if (!(file.value() instanceof ConfigList list)) {
            return List.of(file.value() instanceof ConfigObject ? named(file) : new Entry("", file));
        }
        if (list.isEmpty()) {
            throw file.mistake("The list is empty. Name a file.");
        }
        List<Entry> entries = list.stream()
                .map(value -> named(new Setting(file.path(), value)))
                .sorted(Comparator.comparing(Entry::name, NaturalOrder.OF_NAMES))
                .toList();
        Set<String> names = new HashSet<>();
        for (Entry entry : entries) {
            if (!names.add(entry.name().toLowerCase(Locale.ROOT))) {
                throw entry.path()
                        .mistake("Two files are called " + entry.name() + ", and results would not tell them"
                                + " apart. Give one a name of its own, as in " + NAMED_EXAMPLE + ".");
            }
        }
        return entries;
    }

    /** A file of a list goes by the last part of its path, unless it is given a name. */
    private static Entry named(Setting item) {
        if (!(item.value() instanceof ConfigObject block)) {
            return new Entry(checkedName(item.text().replaceFirst("(?s).*[/\\\\]", ""), item), item);
        }
        if (!block.keySet().equals(Set.of("name", "path"))) {
            throw item.mistake("Write a file as its path in quotes, or as in " + NAMED_EXAMPLE + ".");
        }
        String name = part(item, block, "name").text();
        return new Entry(checkedName(name, item), part(item, block, "path"));
    }

    private static Setting part(Setting item, ConfigObject block, String key) {
        return new Setting(item.path(), Objects.requireNonNull(block.get(key)));
    }

    private static String checkedName(String name, Setting item) {
        if (name.isBlank() || name.length() > Limits.NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw item.mistake("A file's name needs from 1 to " + Limits.NAME_LENGTH
                    + " printable characters. Give it one, as in " + NAMED_EXAMPLE + ".");
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private NetworkId load(String sweep, Entry entry, Request request) {
        Path file = request.file();
        Loaded found = loaded.computeIfAbsent(request, unused -> read(request, entry.path()));
        LabelStore.Owner owner = new LabelStore.Owner(found.network().digest(), sweep, entry.name());
        found.labels().or(() -> storedLabels(file, owner)).ifPresent(each -> labels.put(owner, each));
        if (found.labels().isEmpty()) {
            stored.add(owner);
        }
        Optional<String> fileName = found.labels().isEmpty()
                ? NetworkStore.originalName(file)
                : Optional.of(String.valueOf(file.getFileName()));
        fileName.ifPresent(name -> fileNames.putIfAbsent(owner.digest(), name));
        return NetworkId.of(found.network()).named(entry.name());
    }

    private Optional<SiteLabels> storedLabels(Path file, LabelStore.Owner owner) {
        try {
            return known.containsKey(owner.digest()) ? Optional.empty() : LabelStore.read(file, owner);
        } catch (IOException unreadable) {
            findings.note("Warning: The labels of a network's sites cannot be read: " + unreadable.getMessage()
                    + ". No number depends on them. To restore them, run the original campaign file with this folder"
                    + " as --out.");
            return Optional.empty();
        }
    }

    /** Beside the campaign file or, failing that, beside the included file that names it. */
    private Path locate(Setting setting) {
        try {
            Path file = folder.resolve(setting.text());
            if (Files.exists(file) || setting.location().isOption()) {
                return file;
            }
            Path besideInclude = Path.of(setting.location().source()).resolveSibling(setting.text());
            return Files.exists(besideInclude) ? besideInclude : file;
        } catch (InvalidPathException invalid) {
            throw setting.mistake("This is not a file name. Give a path relative to the campaign file.");
        }
    }

    private Loaded read(Request request, Setting setting) {
        Path file = request.file();
        try {
            Optional<String> digest = NetworkStore.digestOf(file);
            if (digest.isPresent()) {
                Network given = known.get(digest.get());
                Network network = given != null ? given : NetworkStore.read(file);
                refuseKeys(request, network, setting);
                return new Loaded(network, Optional.empty());
            }
            NetworkFile read = NetworkFile.read(file, request.options(), request.deathRates());
            read.notes().forEach(findings::note);
            return new Loaded(read.network(), Optional.of(read.labels()));
        } catch (NetworkFileException malformed) {
            throw setting.mistake(String.valueOf(malformed.getMessage()));
        } catch (IOException unreadable) {
            throw setting.mistake(Unreadable.sentence(file, unreadable));
        } catch (OutOfMemoryError exhausted) {
            throw setting.mistake(file + " does not fit in memory. Give Java more, as in PLATEAU_JAVA_OPTS=-Xmx16g.");
        }
    }

    /** Keys that only settle a doubt in a text are harmless here. Those that ask for another network must not pass. */
    private static void refuseKeys(Request request, Network network, Setting setting) {
        ReadOptions options = request.options();
        if (options.isWeighted()
                || options.directed().isPresent()
                || options.bipartite().isPresent()
                || request.deathRates().isPresent()
                || (options.largestComponent() && Components.strong(network).count() > 1)) {
            throw setting.mistake(
                    "This is a stored network, which cannot be read in another way. To change weights,"
                            + " directed, bipartite, component or death-rates, run the original campaign file with a new --out.");
        }
    }
}
