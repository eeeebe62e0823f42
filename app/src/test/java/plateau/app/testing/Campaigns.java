package plateau.app.testing;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Campaign files for tests, and runs of them in this JVM. */
public final class Campaigns {
    /** Two points that take a few milliseconds. */
    public static final String RING = """
            campaign {
              seed = 7
              sweeps.ring {
                process = cp
                graph { kind = hypercubic, dimension = 1, size = 8 }
                lambda = [2.5, 3]
                replicas = 2
                time = 2000
              }
            }
            """;

    private static Path undisturbed;

    private Campaigns() {}

    public static Path resource(String name) {
        try {
            return Path.of(Campaigns.class.getResource("/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Path everyMeasure() {
        return resource("running/every-measure.conf");
    }

    /** The folder of one run of {@link #everyMeasure} on one thread, shared by all tests. Do not change it. */
    public static synchronized Path undisturbed() throws IOException {
        if (undisturbed == null) {
            Path parent = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "undisturbed");
            Path folder = parent.toAbsolutePath().resolve("results");
            run(everyMeasure(), folder, "--threads", 1, "--set", "checkpoint-interval=1h")
                    .expect(0);
            undisturbed = folder;
        }
        return undisturbed;
    }

    /** Runs a file in this JVM, with the log beside the folder. */
    public static Exit run(Path file, Path folder, Object... options) {
        return command(List.of("run", file, "--out", folder), folder, options);
    }

    /** Resumes in this JVM, with the log beside the folder. */
    public static Exit resume(Path folder, Object... options) {
        return command(List.of("resume", folder), folder, options);
    }

    private static Exit command(List<Object> start, Path folder, Object... options) {
        List<Object> words = new ArrayList<>(start);
        words.addAll(List.of("--logs", folder.resolveSibling("logs")));
        words.addAll(List.of(options));
        return Exit.of(words.toArray());
    }
}
