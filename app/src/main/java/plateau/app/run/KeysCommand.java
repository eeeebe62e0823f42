package plateau.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.actors.api.Endpoint;
import plateau.actors.cluster.Keys;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.app.text.Shell;

/** {@code plateau keys}. */
@Command(
        name = "keys",
        description = "Make the credentials with which a coordinator and its workers know each other.",
        footer = {"  plateau keys keys", "  plateau run big.conf --listen node01:25520 --keys keys"})
@SuppressWarnings("NullAway.Init")
public final class KeysCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder for the credentials.")
    private Path folder;

    @Override
    public Integer call() throws InterruptedException {
        if (Files.exists(folder.resolve(Endpoint.KEY_FILE))) {
            throw Refusal.badInput(folder + " holds credentials already. Use them, or name another folder.");
        }
        if (Files.isRegularFile(folder)) {
            throw Refusal.badInput(folder + " is a file. Name a folder for the credentials.");
        }
        try {
            Path file = Keys.create(folder);
            spec.commandLine()
                    .getErr()
                    .println("Wrote " + file + ". Keep it secret, copy the folder to every machine, and give --keys "
                            + Shell.quote(folder) + " to the coordinator and to each worker.");
            return ExitCode.COMPLETE.number();
        } catch (IOException e) {
            throw Refusal.failure("Cannot make credentials in " + folder + " (" + e
                    + "). Check that the folder is writable and that this Java has its keytool.");
        }
    }
}
