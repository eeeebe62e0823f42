package plateau.app.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import plateau.app.files.Unreadable;
import plateau.app.network.EdgeList;
import plateau.app.network.EdgeListException;
import plateau.app.network.EdgeListFormat;
import plateau.app.network.NetworkStore;
import plateau.physics.graph.Network;

/** Loads the networks that a campaign names, each file once. */
final class NetworkFiles {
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

    Network load(Setting setting, EdgeListFormat format) {
        return loaded.computeIfAbsent(new Request(locate(setting), format), request -> read(request, setting));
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
