package plateau.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;

/**
 * Runs the scripts in config/slurm under a mimic of Slurm. To cancel a job, it sends SIGTERM to all its processes. Once
 * the script has ended, it kills those that are left.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class SlurmScriptsTest {
    /** Stands in for a run that needs a moment to save. */
    private static final String SLOW_TO_STOP = """
            [ "$1" = run ] || exit 0
            trap 'trap "" TERM USR1; sleep 0.3; : >saved; exit 3' TERM USR1
            sleep 0.3
            echo started
            while :; do sleep 0.05; done
            """;

    @TempDir
    Path folder;

    private final List<ProcessHandle> processes = new ArrayList<>();
    private Process job;

    @BeforeEach
    void installTools() throws IOException {
        tool("scontrol", "echo \"$@\" >>requeued");
        tool("hostname", "echo 127.0.0.1 127.0.0.2");
        tool("srun", "while [ \"$1\" != plateau ]; do shift; done\nexec \"$@\"");
    }

    @AfterEach
    void killWhatIsLeft() {
        job.descendants().forEach(processes::add);
        job.destroyForcibly();
        processes.forEach(ProcessHandle::destroyForcibly);
    }

    private void tool(String name, String body) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        // A process of the last job may still be running the old one.
        Files.deleteIfExists(file);
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private void submit(String name, UnaryOperator<String> edit) throws IOException {
        Files.writeString(folder.resolve("job.sh"), edit.apply(Files.readString(Path.of("../config/slurm", name))));
        ProcessBuilder builder = new ProcessBuilder("bash", "job.sh", "big.conf")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("slurm.out").toFile());
        builder.environment()
                .putAll(Map.of("SLURM_JOB_ID", "42", "SLURM_CPUS_PER_TASK", "1", "SLURM_ARRAY_TASK_ID", "7"));
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        job = builder.start();
    }

    private void await(String name, String text) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        while (!Files.exists(file) || !Files.readString(file).contains(text)) {
            assertThat(job.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(Files.readString(folder.resolve("slurm.out")))
                    .isFalse();
        }
        job.descendants().forEach(processes::add);
    }

    private int cancel() throws InterruptedException {
        job.toHandle().destroy();
        processes.forEach(ProcessHandle::destroy);
        return end();
    }

    private int end() throws InterruptedException {
        int code = job.waitFor();
        processes.forEach(ProcessHandle::destroyForcibly);
        return code;
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"one-node.sh, big, started", "seeds.sh, big-7, started", "several-nodes.sh, big, worker-joined"})
    void aCancelledRunSavesItsWorkAndIsNotQueuedAgain(String script, String results, String event) throws Exception {
        tool(
                "plateau",
                "exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' plateau.app.cli.Plateau \"$@\""
                        .formatted(System.getProperty("java.home"), System.getProperty("java.class.path")));
        Files.writeString(folder.resolve("big.conf"), Campaigns.RING.replace("2000", "1e11"));
        Exit.of("keys", folder.resolve("keys")).expect(0);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        submit(script, text -> text.replace(":25520", ":" + port));
        await("results/" + results + "/events.jsonl", '"' + event + '"');
        assertThat(cancel()).isEqualTo(3);
        assertThat(Exit.of("status", folder.resolve("results/" + results), "--json")
                        .out())
                .contains("\"stopped\"");
        assertThat(folder.resolve("requeued")).doesNotExist();
    }

    @Test
    void withoutItsTrapAScriptWouldLoseTheWork() throws Exception {
        tool("plateau", SLOW_TO_STOP.replace("sleep 0.3; :", "sleep 5; :"));
        submit("one-node.sh", text -> text.replaceAll("(?m)^trap.*TERM$", ""));
        await("slurm.out", "started");
        assertThat(cancel()).isEqualTo(143);
        assertThat(folder.resolve("saved")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"one-node.sh, TERM", "one-node.sh, USR1", "several-nodes.sh, TERM", "several-nodes.sh, USR1"})
    @Tag("slow")
    void aSignalToTheScriptAloneIsPassedOn(String script, String signal) throws Exception {
        tool("plateau", SLOW_TO_STOP);
        submit(script, UnaryOperator.identity());
        await("slurm.out", "started");
        new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + job.pid())
                .start()
                .waitFor();
        assertThat(end()).isEqualTo(3);
        assertThat(folder.resolve("saved")).exists();
        assertThat(Files.exists(folder.resolve("requeued"))).isEqualTo(signal.equals("USR1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-node.sh", "several-nodes.sh"})
    void onlyARunThatStoppedEarlyIsQueuedAgain(String script) throws Exception {
        for (int code = 0; code <= 3; code++) {
            assertThat(folder.resolve("requeued")).doesNotExist();
            tool("plateau", "exit " + code);
            submit(script, UnaryOperator.identity());
            assertThat(end()).isEqualTo(code);
        }
        assertThat(folder.resolve("requeued")).hasContent("requeue 42");
    }
}
