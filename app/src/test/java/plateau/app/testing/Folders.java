package plateau.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Looks into results folders. */
public final class Folders {
    private Folders() {}

    /** Asserts that two folders hold the same CSV files, byte for byte. */
    public static void assertSameResults(Path actual, Path expected) {
        Map<String, String> wanted = contents(expected, ".csv");
        Map<String, String> found = contents(actual, ".csv");
        assertThat(wanted.get("summary.csv").lines()).hasSizeGreaterThan(1);
        assertThat(found.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach((name, content) -> assertThat(found.get(name)).as(name).isEqualTo(content));
    }

    /** The bytes of each file whose name ends so, as characters, by relative path. */
    public static Map<String, String> contents(Path folder, String ending) {
        Map<String, String> contents = new TreeMap<>();
        files(folder).stream()
                .filter(file -> file.toString().endsWith(ending))
                .forEach(file -> contents.put(folder.relativize(file).toString(), bytes(file)));
        return contents;
    }

    /** The events of one kind so far, such as {@code checkpoint}. Fails on a whole line that is not JSON. */
    public static List<Map<String, Object>> events(Path folder, String kind) {
        Path file = folder.resolve("events.jsonl");
        List<Map<String, Object>> events = new ArrayList<>();
        try {
            String text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            for (String line :
                    text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
                events.add(JSON.std.mapFrom(line));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return events.stream().filter(event -> kind.equals(event.get("event"))).toList();
    }

    /** All regular files, sorted. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path target = to.resolve(from.relativize(file).toString());
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
        return to;
    }

    private static String bytes(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
