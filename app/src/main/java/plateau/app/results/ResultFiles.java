package plateau.app.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.actors.store.AtomicFile;
import plateau.actors.store.Disk;
import plateau.app.monitor.Provenance;
import plateau.app.report.DataFiles;
import plateau.app.report.Report;
import plateau.app.report.SiteLists;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.States;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/**
 * Keeps the result files of one folder up to date. A reader sees a file whole, old or new, and a file whose text has
 * not changed is left alone. Use an instance from one thread at a time.
 */
public final class ResultFiles {
    private final Path folder;
    private final SiteLists sites;
    private final Map<String, Curve> written = new HashMap<>();
    private final Map<String, List<Estimate>> writtenActivities = new HashMap<>();

    private boolean hasWritten;

    public ResultFiles(Path folder, SiteLists sites) {
        this.folder = folder;
        this.sites = sites;
    }

    /** Writes the CSV files, the summary first. A curve that is the very one of the last call costs nothing. */
    public void writeTables(CampaignResult result) throws IOException {
        replace(folder.resolve("summary.csv"), Csv.summary(result));
        replace(folder.resolve("extrapolations.csv"), Csv.extrapolations(result));
        Optional<String> thresholds = Csv.networkThresholds(result);
        if (thresholds.isPresent()) {
            replace(folder.resolve("network-thresholds.csv"), thresholds.get());
        }
        if (!hasWritten) {
            removeAbandoned(result);
            hasWritten = true;
        }
        for (SweepResult sweep : result.sweeps()) {
            for (SweepResult.Entry entry : sweep.points()) {
                for (Curve.Kind kind : Curve.Kind.values()) {
                    writeCurve(entry, kind);
                }
                if (entry.point().parameters().get(Parameter.ACTIVITY)) {
                    writeActivities(entry.point(), entry.result().activities());
                }
            }
        }
    }

    /** Writes report.html and its figures, and removes the figures that only the previous report had. */
    public void writeReport(CampaignResult result) throws IOException {
        Report report = Report.of(result, sites, Provenance.builds(folder));
        Path page = folder.resolve("report.html");
        for (Map.Entry<String, byte[]> figure : report.files().entrySet()) {
            replace(folder.resolve(figure.getKey()), figure.getValue());
        }
        // Latin-1 reads any bytes, and the links are ASCII.
        String previous = Files.isRegularFile(page) ? Files.readString(page, StandardCharsets.ISO_8859_1) : "";
        for (String figure : Report.figuresLinkedFrom(previous)) {
            if (!report.files().containsKey(figure)) {
                Files.deleteIfExists(folder.resolve(figure));
            }
        }
        replace(page, report.page());
    }

    /** A search that has begun anew may never come back to the points whose histograms an earlier run wrote. */
    private void removeAbandoned(CampaignResult result) throws IOException {
        List<String> searches = result.sweeps().stream()
                .filter(SweepResult::isSearch)
                .map(sweep -> Point.safeName(sweep.sweep().name()) + "_")
                .toList();
        if (searches.isEmpty()) {
            return;
        }
        Set<String> current = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .map(entry -> entry.point().id() + ".csv")
                .collect(Collectors.toSet());
        for (Path file : Disk.list(folder.resolve("histograms"))) {
            String name = file.getFileName().toString();
            if (name.matches(".*_lambda[0-9.]+\\.csv")
                    && searches.stream().anyMatch(name::startsWith)
                    && !current.contains(name)) {
                Files.delete(file);
            }
        }
    }

    private void writeCurve(SweepResult.Entry entry, Curve.Kind kind) throws IOException {
        String path = DataFiles.curve(entry.point().id(), kind);
        Optional<Curve> curve = entry.result()
                .table(kind)
                .filter(table -> table.rows() > 0)
                .map(table -> new Curve(kind, table, flagsByRow(entry.result(), kind, table)));
        if (curve.isPresent() && !curve.get().equals(written.get(path))) {
            write(folder.resolve(path), entry.point(), curve.get());
            written.put(path, curve.get());
        } else if (curve.isEmpty() && written.containsKey(path)) {
            Files.deleteIfExists(folder.resolve(path));
            written.remove(path);
        }
    }

    private static List<List<Flag>> flagsByRow(PointResult result, Curve.Kind kind, Table table) {
        return IntStream.range(0, kind == Curve.Kind.SERIES ? table.rows() : 0)
                .mapToObj(result::flagsAt)
                .toList();
    }

    private void write(Path file, Point point, Curve curve) throws IOException {
        if (curve.kind() == Curve.Kind.SNAPSHOTS) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.writeUnsynced(file, out -> Csv.writeStates(States.of(curve.table()), sites.labels(point), out));
        } else {
            replace(file, Csv.of(point, curve));
        }
    }

    /** A point that has gained draws no longer has one set of sites, and loses its file. */
    private void writeActivities(Point point, List<Estimate> activities) throws IOException {
        Path file = folder.resolve(DataFiles.activity(point.id()));
        if (point.graph().draws() > 1) {
            Files.deleteIfExists(file);
        } else if (!activities.isEmpty() && !activities.equals(writtenActivities.get(point.id()))) {
            replace(file, Csv.activities(activities, sites.of(point)));
            writtenActivities.put(point.id(), activities);
        }
    }

    private static void replace(Path file, String text) throws IOException {
        replace(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Does not wait for the disk: a stop has five seconds for a thousand curves, and all can be written again. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        if (Files.isRegularFile(file)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes)) {
            return;
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicFile.writeUnsynced(file, out -> out.write(bytes));
    }
}
