package plateau.app.monitor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plateau.actors.api.RunEvent;
import plateau.actors.store.AtomicFile;
import plateau.app.folder.ChecksumHeader;
import plateau.app.folder.ResultsFolder;
import plateau.app.version.Build;

/** provenance.json: the versions and timings of every run on a folder. Nothing is ever computed from it. */
public final class Provenance {
    private final Path file;
    private final List<Object> runs;
    private final Map<String, Object> run = new LinkedHashMap<>();

    private Provenance(Path file, List<?> earlier) {
        this.file = file;
        this.runs = new ArrayList<>(earlier);
        runs.add(run);
    }

    /** Reads the earlier runs; a file that cannot be read is set aside. */
    static Provenance read(ResultsFolder folder, Consumer<RunEvent.Damaged> damage) throws IOException {
        Path file = folder.provenance();
        if (!Files.exists(file)) {
            return new Provenance(file, List.of());
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        if (Json.object(text).orElse(Map.of()).get("runs") instanceof List<?> earlier) {
            return new Provenance(file, earlier);
        }
        Path aside = Files.move(file, folder.asideFor(file));
        damage.accept(new RunEvent.Damaged(file + " was damaged, and is begun anew.", Optional.of(aside)));
        return new Provenance(file, List.of());
    }

    /** The {@link Build#name names} of the builds that have run on a folder, the first first. None if that is unknown. */
    public static List<String> builds(Path folder) {
        try {
            String text = Files.readString(new ResultsFolder(folder).provenance());
            List<?> runs =
                    Json.object(text).orElse(Map.of()).get("runs") instanceof List<?> listed ? listed : List.of();
            return runs.stream()
                    .flatMap(each -> each instanceof Map<?, ?> run
                            ? Stream.ofNullable(run.get(run.containsKey("build") ? "build" : "plateau"))
                            : Stream.empty())
                    .map(String::valueOf)
                    .distinct()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** A run that crashes keeps this entry, without a state or timings. */
    void started(List<String> kernels, int threads, String journal) throws IOException {
        Build build = Build.current();
        run.put("started", Json.now());
        run.put("plateau", build.version());
        run.put("build", build.name());
        build.commit().ifPresent(commit -> run.put("commit", commit));
        run.put("java", Runtime.version().toString());
        run.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        run.put("journal", journal);
        run.put("kernels", kernels);
        run.put("threads", threads);
        write();
    }

    void ended(Status status, long steps) throws IOException {
        if (run.isEmpty()) {
            return;
        }
        run.put("state", status.state());
        run.put("progress", status.overall().progress());
        run.put("steps", steps);
        run.put("seconds", status.overall().elapsed());
        ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toMillis)
                .ifPresent(millis -> run.put("cpu_seconds", millis / 1e3));
        write();
    }

    private void write() throws IOException {
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("format", ChecksumHeader.FORMAT);
        content.put("runs", runs);
        AtomicFile.writeString(file, Json.indented(content));
    }
}
