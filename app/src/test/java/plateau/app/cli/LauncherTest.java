package plateau.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in an empty checkout, with scripts in the places of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            for argument; do
                case $argument in -XX:ArchiveClassesAtExit=*) : >"${argument#*=}" ;; esac
            done
            printf '%s\\n' "$$" "$@"
            """;
    private static final String MAVEN = """
            #!/bin/sh
            echo "chatter of Maven"
            echo build >>builds
            mkdir -p app/target && echo jar >app/target/plateau.jar
            """;

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        script(checkout.resolve("plateau"), Files.readString(Path.of("../plateau")));
        script(folder.resolve("tools/bin/java"), JAVA);
        script(folder.resolve("tools/bin/mvn"), MAVEN);
        Files.createDirectories(checkout.resolve("app/src/main"));
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/plateau"));
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(Map<String, String> settings) throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(folder.resolve("link").toString(), "check", "two words", "*");
        launcher.environment().clear();
        launcher.environment().put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
        launcher.environment().put("JAVA_HOME", folder.resolve("tools").toString());
        launcher.environment().putAll(settings);
        return launcher.directory(folder.toFile()).start();
    }

    /** The process id of Java, then its arguments. */
    private static List<String> output(Process process) throws IOException, InterruptedException {
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return text.lines().toList();
    }

    @Test
    void becomesJavaAndKeepsStandardOutputClean() throws Exception {
        Process process = start(Map.of());
        assertThat(output(process))
                .startsWith(Long.toString(process.pid()))
                .endsWith("check", "two words", "*")
                .anyMatch(argument -> argument.startsWith("-XX:SharedArchiveFile="))
                .noneMatch(argument -> argument.contains("Maven"));
    }

    @Test
    void buildsOnceForTwoAndAgainAfterAChange() throws Exception {
        for (Process process : List.of(start(Map.of()), start(Map.of()))) {
            output(process);
        }
        assertThat(checkout.resolve("builds")).hasContent("build");
        Path source = Files.writeString(checkout.resolve("app/src/main/New.java"), "");
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        output(start(Map.of()));
        assertThat(checkout.resolve("builds")).hasContent("build\nbuild");
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        assertThat(output(start(Map.of("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC", "PLATEAU_JAVA_OPTS", "-Xmx2g"))))
                .containsSubsequence("-XX:MaxRAMPercentage=75", "-Xmx1g", "-Xmx2g", "-jar")
                .doesNotContain("-XX:+UseSerialGC");
    }
}
