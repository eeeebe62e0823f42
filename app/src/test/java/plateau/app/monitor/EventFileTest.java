package plateau.app.monitor;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.folder.ResultsFolder;
import plateau.app.testing.Folders;

class EventFileTest {
    private final List<String> read = new ArrayList<>();

    @TempDir
    Path scratch;

    @Test
    void aTornLineIsSetAsideAndNeverReachesAReader() throws IOException {
        ResultsFolder folder = new ResultsFolder(scratch);
        Files.writeString(folder.events(), "first\ntor");
        try (EventTail tail = new EventTail(folder.events());
                EventFile file = new EventFile(folder, 1000)) {
            tail.poll(read::add);
            assertThat(file.setAsideTornLine().orElseThrow()).hasContent("tor");
            assertThat(file.setAsideTornLine()).isEmpty();
            file.append("second λ");
            tail.poll(read::add);
        }
        assertThat(read).containsExactly("first", "second λ");
    }

    @Test
    void staysBoundedAndAReaderMissesNothing() throws IOException {
        ResultsFolder folder = new ResultsFolder(scratch);
        List<String> written = new ArrayList<>();
        try (EventTail tail = new EventTail(folder.events());
                EventFile file = new EventFile(folder, 100)) {
            for (int line = 0; line <= 300; line++) {
                written.add("line " + line);
                file.append("line " + line);
                if (line % 3 == 0) {
                    tail.poll(read::add);
                }
            }
        }
        assertThat(read).isEqualTo(written);
        assertThat(Folders.files(scratch))
                .hasSize(2)
                .allSatisfy(file -> assertThat(Files.size(file)).isLessThan(110));
    }

    @Test
    void aReaderWaitsForItsFileAndTakesLinesOfAnyLength() throws IOException {
        Path file = scratch.resolve("events.jsonl");
        String longLine = "x".repeat(200_000);
        try (EventTail tail = new EventTail(file)) {
            tail.poll(read::add);
            Files.writeString(file, "short\n" + longLine);
            tail.poll(read::add);
            Files.writeString(file, "\n", APPEND);
            tail.poll(read::add);
        }
        assertThat(read).containsExactly("short", longLine);
    }
}
