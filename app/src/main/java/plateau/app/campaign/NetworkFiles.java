package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.app.files.Unreadable;
import plateau.app.network.EdgeList;
import plateau.app.network.EdgeListException;
import plateau.app.network.EdgeListFormat;
import plateau.app.network.NetworkStore;
import plateau.physics.graph.Network;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.NetworkId;

/** Loads the networks that a campaign names, each file once. */
final class NetworkFiles {
    /** The keys of a graph that say how to read its file. What is stored is the network as it was read, so they are no parameters. */
    static final List<String> KEYS = List.of("weights", "labels", "skip-lines");

    private record Request(Path file, EdgeListFormat format) {}

    private final Path folder;
    private final Map<String, Network> known;
    private final Findings findings;
    private final Map<Request, Network> loaded = new HashMap<>();

    /** A stored network that is among the known ones, by digest, is not read again. */
    NetworkFiles(Path folder, Map<String, Network> known, Findings findings) {
        this.folder = folder;
        this.known = known;
        this.findings = findings;
    }

    /** The networks that the key {@code file} of a graph names. */
    List<NetworkId> load(Setting file, Section graph) {
        Request wanted = new Request(locate(file), format(graph));
        return List.of(NetworkId.of(loaded.computeIfAbsent(wanted, request -> read(request, file))));
    }

    /** The value of {@code file} in a stored campaign. */
    static String storedText(NetworkId network) {
        return ConfigUtil.quoteString(NetworkStore.relativePath(network.digest()));
    }

    private static EdgeListFormat format(Section graph) {
        return new EdgeListFormat(
                isSetTo(graph, "weights", "ignore", "refuse"),
                isSetTo(graph, "labels", "text", "auto"),
                graph.read(
                        "skip-lines",
                        setting -> setting.number(Bounds.wholeFrom(0, Integer.MAX_VALUE))
                                .intValue()));
    }

    private static boolean isSetTo(Section graph, String key, String word, String otherwise) {
        return graph.read(key, setting -> setting.choice(List.of(otherwise, word), label -> label))
                .filter(word::equals)
                .isPresent();
    }

    Map<String, Network> byDigest() {
        Map<String, Network> networks = new HashMap<>();
        loaded.values().forEach(network -> networks.put(network.digest(), network));
        return networks;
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

    private Network read(Request request, Setting setting) {
        Path file = request.file();
        try {
            Optional<String> digest = NetworkStore.digestOf(file);
            if (digest.isPresent()) {
                Network network = known.get(digest.get());
                return network != null ? network : NetworkStore.read(file);
            }
            EdgeList list = EdgeList.read(file, request.format());
            list.notes().forEach(findings::note);
            return list.network();
        } catch (EdgeListException malformed) {
            throw setting.mistake(String.valueOf(malformed.getMessage()));
        } catch (IOException unreadable) {
            throw setting.mistake(Unreadable.sentence(file, unreadable));
        } catch (OutOfMemoryError exhausted) {
            throw setting.mistake(file + " does not fit in memory. Give Java more, as in PLATEAU_JAVA_OPTS=-Xmx16g.");
        }
    }
}
