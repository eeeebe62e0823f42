package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.folder.ChecksumHeader;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;

/** Half-finished folders that earlier releases stored, made by {@code running/stored/make.sh}, must resume for ever. */
class StoredFormatTest {
    @TempDir
    Path scratch;

    static Stream<String> folders() {
        Stream<String> everyFormat =
                IntStream.rangeClosed(1, ChecksumHeader.FORMAT).mapToObj(format -> "format-" + format);
        return Stream.concat(everyFormat, Stream.of("format-1-scalar", "format-1-version-2"));
    }

    @ParameterizedTest
    @MethodSource("folders")
    void aStoredCampaignFinishesWithTheValuesOfItsRelease(String name) throws IOException {
        Path resumed = copy(name);

        Campaigns.resume(resumed).expect(0, "Resuming");

        assertThat(Folders.events(resumed, "damage")).isEmpty();
        assertThat((Double) Folders.events(resumed, "started").get(0).get("progress"))
                .isStrictlyBetween(0.0, 1.0);
        assertReleasedValues(resumed, name);
    }

    @ParameterizedTest
    @MethodSource("folders")
    @Tag("slow")
    void soDoesOneWhoseJournalIsLost(String name) throws IOException {
        Path resumed = copy(name);
        Files.delete(resumed.resolve("state/journal/CURRENT"));

        Campaigns.resume(resumed).expect(0, "Resuming", "rebuilt from the checkpoints");

        assertThat(Folders.events(resumed, "damage")).hasSize(1);
        assertReleasedValues(resumed, name);
    }

    @Test
    @Tag("slow")
    void aNetworkThatTheReleaseRestartedIsFlaggedAndARegularGraphIsNot() throws IOException {
        Path resumed = copy("format-1-scalar");

        assertThat(Campaigns.resume(resumed).expect(0).out()).contains("old-kernel", "new folder");

        assertThat(Files.readAllLines(resumed.resolve("summary.csv")))
                .filteredOn(row -> row.contains("old-kernel"))
                .anyMatch(row -> row.contains("star_lambda0.4"))
                .allMatch(row -> row.contains(",stationary,edges,"));
    }

    /** It was stopped in its second rounds, so the later ones must be planned as its release planned them. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoredSearchFinishesWithTheAnswersOfItsRelease(boolean journalIsLost) throws IOException {
        Path resumed = copy("format-1-searches");
        if (journalIsLost) {
            Files.delete(resumed.resolve("state/journal/CURRENT"));
        }

        Campaigns.resume(resumed).expect(0, "Resuming", "The search has ended.");

        assertReleasedValues(resumed, "format-1-searches");
        assertThat(answers(resumed.resolve("extrapolations.csv")))
                .isEqualTo(answers(Campaigns.resource("running/stored/format-1-searches.extrapolations.csv")));
    }

    private Path copy(String name) throws IOException {
        Path stored = Campaigns.resource("running/stored");
        if (Files.isDirectory(stored.resolve(name))) {
            return Folders.copy(stored.resolve(name), scratch.resolve(name));
        }
        try (FileSystem zip = FileSystems.newFileSystem(stored.resolve(name + ".zip"))) {
            return Folders.copy(zip.getPath("/"), scratch.resolve(name));
        }
    }

    /** The sweep, quantity, value and error of each row. */
    private static List<String> answers(Path extrapolations) throws IOException {
        return Files.readAllLines(extrapolations).stream()
                .map(line -> line.split(",", -1))
                .map(cells -> String.join(" ", cells[0], cells[5], cells[6], cells[7]))
                .toList();
    }

    private static void assertReleasedValues(Path folder, String name) throws IOException {
        Map<String, String> released = estimates(Campaigns.resource("running/stored/" + name + ".summary.csv"));

        assertThat(released).hasSizeGreaterThan(10);
        assertThat(estimates(folder.resolve("summary.csv"))).containsAllEntriesOf(released);
    }

    /** The value and error of each observable of each point. The error of an average over draws may improve. */
    private static Map<String, String> estimates(Path summary) throws IOException {
        List<List<String>> rows = Files.readAllLines(summary).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        BiFunction<List<String>, String, String> cell =
                (row, column) -> row.get(rows.get(0).indexOf(column));
        return rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> cell.apply(row, "point") + " " + cell.apply(row, "observable"),
                        row -> cell.apply(row, "value")
                                + (cell.apply(row, "sweep").endsWith("-draws")
                                        ? ""
                                        : " ± " + cell.apply(row, "error"))));
    }
}
