package plateau.app.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plateau.app.testing.Folders;

class LogFileTest {
    private static final Logger LOG = LoggerFactory.getLogger(LogFileTest.class);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"plain.log", "50%d (of a) {run}.log"})
    void staysBoundedAndKeepsTheLatestLines(String name) throws IOException {
        try (LogFile log = LogFile.open(scratch.resolve(name), 1000)) {
            for (int line = 0; line < 1000; line++) {
                LOG.info("line {}", line);
            }
        }
        assertThat(Folders.files(scratch))
                .containsExactly(scratch.resolve(name), scratch.resolve(name + ".1"), scratch.resolve(name + ".2"))
                .allSatisfy(file -> assertThat(Files.size(file)).isLessThan(1100));
        assertThat(scratch.resolve(name)).content().endsWith("INFO line 999\n");
    }

    @Test
    void takesTheWarningsOfLibrariesButNotTheirChatter() throws IOException {
        Path file = scratch.resolve("new/run.log");
        try (LogFile log = LogFile.open(file)) {
            LoggerFactory.getLogger("akka.actor").info("chatter");
            LoggerFactory.getLogger("akka.actor").warn("trouble", new IOException("the cause"));
        }
        LOG.info("after the end");
        assertThat(file)
                .content()
                .contains("WARN akka.actor: trouble", "the cause")
                .doesNotContain("chatter", "after");
    }
}
