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
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aLockThatAnotherHostLeftIsTakenOver() throws Exception {
        script(folder.resolve("tools/bin/sleep"), "#!/bin/sh\n");
        Path cache = Files.createDirectories(checkout.resolve("app/target/launcher"));
        Files.createSymbolicLink(cache.resolve("build.lock"), Path.of("elsewhere:1"));
        output(start(Map.of()));
        Files.delete(cache.resolve("plateau.jar"));
        Files.writeString(Files.createDirectory(cache.resolve("build.lock")).resolve("holder"), "elsewhere:1 17\n");

        assertThat(output(start(Map.of()))).contains("check");
        assertThat(cache.resolve("build.lock")).doesNotExist();
    }

    @Test
    void aLockThatCannotBeMadeIsAFailure() throws Exception {
        script(folder.resolve("tools/bin/mkdir"), "#!/bin/sh\n[ \"$1\" = -p ]\n");
        Process process = start(Map.of());

        assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).isEqualTo(1);
        assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).contains("Cannot make", "build.lock");
    }

    @Test
    void classArchivesDoNotDependOnTheTimeZoneAndOldOnesGo() throws Exception {
        Path cache = checkout.resolve("app/target/launcher");
        String archive = option(output(start(Map.of("TZ", "UTC0"))), "-XX:SharedArchiveFile=");
        assertThat(output(start(Map.of("TZ", "JST-9", "TIME_STYLE", "full-iso"))))
                .contains("-XX:SharedArchiveFile=" + archive);

        for (int old = 0; old < 9; old++) {
            Files.createFile(cache.resolve("classes-" + old + ".jsa"));
        }
        Files.delete(Path.of(archive));
        Files.delete(Path.of(archive.replace(".jsa", "")));
        output(start(Map.of()));
        for (int tries = 0; tries < 1000 && !Files.exists(Path.of(archive)); tries++) {
            Thread.sleep(20);
        }

        assertThat(cache.toFile().list((parent, name) -> name.endsWith(".jsa"))).hasSize(4);
    }

    /** The launcher is given a folder of the test in place of /proc. Slurm sets its limit on the job, above the task. */
    @ParameterizedTest
    @CsvSource({
        "0::/job/task, cgroup2 cgroup2 rw, memory.max",
        "4:memory:/job/task, 'cgroup cgroup rw,memory', memory.limit_in_bytes"
    })
    void theHeapFollowsALimitOnAParentGroup(String group, String mount, String limit) throws Exception {
        Path groups = folder.resolve("groups");
        script(folder.resolve("proc/meminfo"), "MemTotal: 264000000 kB\n");
        script(folder.resolve("proc/self/cgroup"), group + "\n");
        script(folder.resolve("proc/self/mountinfo"), "30 24 0:26 / " + groups + " rw shared:4 - " + mount + "\n");
        script(groups.resolve("job/task").resolve(limit), "max\n");
        script(groups.resolve("job").resolve(limit), (4L << 30) + "\n");
        script(groups.resolve(limit), (8L << 30) + "\n");
        editLauncher("/proc/", folder + "/proc/");

        assertThat(output(start(Map.of()))).contains("-XX:MaxRAM=4096m");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theHeapFollowsSlurmWithoutAControlGroup() throws Exception {
        script(folder.resolve("proc/meminfo"), "MemTotal: 264000000 kB\n");
        editLauncher("/proc/", folder + "/proc/");
        assertThat(output(start(Map.of("SLURM_MEM_PER_NODE", "16384")))).contains("-XX:MaxRAM=16384m");
        assertThat(output(start(Map.of("SLURM_MEM_PER_CPU", "2000", "SLURM_CPUS_ON_NODE", "4"))))
                .contains("-XX:MaxRAM=8000m");
        assertThat(output(start(Map.of("SLURM_MEM_PER_NODE", "0"))))
                .noneMatch(option -> option.startsWith("-XX:MaxRAM="));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theHeapLeavesRoomUnderALimitOnAddresses() throws Exception {
        editLauncher("set -eu", "set -eu; ulimit -v 1500000");

        assertThat(option(output(start(Map.of())), "-XX:MaxRAM=")).isEqualTo("664m");
    }

    private void editLauncher(String text, String replacement) throws IOException {
        Path launcher = checkout.resolve("plateau");
        Files.writeString(launcher, Files.readString(launcher).replace(text, replacement));
    }

    private static String option(List<String> arguments, String start) {
        return arguments.stream()
                .filter(each -> each.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        assertThat(output(start(Map.of("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC", "PLATEAU_JAVA_OPTS", "-Xmx2g"))))
                .containsSubsequence("-XX:MaxRAMPercentage=75", "-Xmx1g", "-Xmx2g", "-jar")
                .doesNotContain("-XX:+UseSerialGC");
    }
}
