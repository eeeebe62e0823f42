package plateau.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The real program in a JVM of its own. Closing it kills it. It runs the classes under test, or the launcher that the
 * system property {@code plateau.launcher} names.
 */
public final class PlateauProcess implements AutoCloseable {
    /** Long enough for a loaded machine; only a hang reaches it. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** Test campaigns are over before the optimising compiler would pay. */
    private static final List<String> JAVA_OPTIONS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

    private static final List<String> INTERPRETED_KERNELS =
            List.of("-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,plateau.physics.kernel.*::*");

    private final Process process;
    private final Path out;
    private final Path err;

    private PlateauProcess(Path workingFolder, List<String> javaOptions, Object... arguments) throws IOException {
        Path captured = Files.createDirectories(workingFolder.resolve("captured"));
        out = Files.createTempFile(captured, "out", ".txt");
        err = Files.createTempFile(captured, "err", ".txt");
        List<String> command = new ArrayList<>(heedingInterrupts());
        command.addAll(program(javaOptions));
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(workingFolder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("PLATEAU_JAVA_OPTS", String.join(" ", javaOptions));
        process = builder.start();
    }

    /** Starts a command. Its output is kept under the working folder, as its log is by default. */
    public static PlateauProcess start(Path workingFolder, Object... arguments) {
        return launch(workingFolder, JAVA_OPTIONS, arguments);
    }

    /** Starts a command that simulates many times more slowly, so that a short campaign cannot outrun a signal. */
    public static PlateauProcess startSlowed(Path workingFolder, Object... arguments) {
        return startWith(INTERPRETED_KERNELS, workingFolder, arguments);
    }

    /** Starts a command with more options for Java, which win over the usual ones. */
    public static PlateauProcess startWith(List<String> more, Path workingFolder, Object... arguments) {
        return launch(
                workingFolder,
                Stream.concat(JAVA_OPTIONS.stream(), more.stream()).toList(),
                arguments);
    }

    private static PlateauProcess launch(Path workingFolder, List<String> javaOptions, Object... arguments) {
        try {
            return new PlateauProcess(workingFolder, javaOptions, arguments);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command to its end. */
    public static Exit run(Path workingFolder, Object... arguments) {
        try (PlateauProcess process = start(workingFolder, arguments)) {
            return process.awaitExit();
        }
    }

    /** A shell starts background jobs, such as a build, with SIGINT ignored, and their children inherit that. */
    private static List<String> heedingInterrupts() throws IOException {
        Path status = Path.of("/proc/self/status");
        boolean ignored = Files.exists(status)
                && Files.readAllLines(status).stream().anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
        return ignored ? List.of("env", "--default-signal=INT") : List.of();
    }

    private static List<String> program(List<String> javaOptions) {
        String launcher = System.getProperty("plateau.launcher");
        if (launcher != null) {
            return List.of(launcher);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "plateau.app.cli.Plateau"));
        return command;
    }

    /** Waits until a condition holds; fails if the process ends first. */
    public void await(String what, BooleanSupplier condition) {
        assertThat(awaitOrExit(what, condition))
                .as(() -> "The process ended before " + what + ":\n" + err())
                .isTrue();
    }

    /** Waits until a condition holds or the process ends, and tells whether it holds. */
    public boolean awaitOrExit(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (process.isAlive() && !condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain until " + what + ":\n" + err());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        return process.isAlive() || condition.getAsBoolean();
    }

    /** Waits until standard error holds a text. */
    public void awaitMessage(String text) {
        await("it said '" + text + "'", () -> err().contains(text));
    }

    public Exit awaitExit() {
        awaitOrExit("it ended", () -> false);
        return new Exit(process.exitValue(), out(), err());
    }

    /** Sends a signal, such as TERM, INT, STOP or CONT. */
    public void signal(String name) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).as("kill -s %s", name).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Does {@code kill -9} and waits for the end. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public long pid() {
        return process.pid();
    }

    /** Standard output so far. */
    public String out() {
        return read(out);
    }

    /** Standard error so far. */
    public String err() {
        return read(err);
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        kill();
    }
}
