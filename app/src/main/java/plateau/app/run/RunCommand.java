package plateau.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import plateau.app.campaign.CampaignReader;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.campaign.StoredCampaign;
import plateau.app.check.MemoryGuard;
import plateau.app.error.Refusal;
import plateau.app.folder.ResultsFolder;
import plateau.app.text.Shell;

/** {@code plateau run}. */
@Command(
        name = "run",
        description = "Runs a campaign. On a folder that already holds it, continues or enlarges it.",
        footer = {
            "  plateau run config/quickstart.conf",
            "  plateau run big.conf --out results/big --threads 8 --max-time 12h",
            "  plateau run big.conf --set sweeps.histogram.time=1e6"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class RunCommand extends SimulatingCommand {
    @Parameters(paramLabel = "FILE", description = "A campaign file.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder. Default: results/NAME, where NAME is the file's base name.")
    private @Nullable Path out;

    @Mixin
    private RunOptions options;

    @Override
    RunOptions options() {
        return options;
    }

    @Override
    LockedCampaign lock(RunOptions.Checked checked) throws IOException {
        if (Files.exists(new ResultsFolder(file).campaign())) {
            throw Refusal.badInput(
                    file + " is a results folder. Go on with 'plateau resume " + Shell.quote(file) + "'.");
        }
        ResolvedCampaign wanted = CampaignReader.read(file, checked.overrides());
        Path root = out == null ? defaultFolder(file) : out;
        // Refuses a campaign that does not fit in memory before its folder is made.
        MemoryGuard.threads(wanted, new ResultsFolder(root).state(), checked.threads());
        return LockedCampaign.of(
                ResultsFolder.usable(root),
                checked.threads(),
                copies -> copies.intact()
                        .map(stored -> StoredCampaign.grow(root, stored, wanted))
                        .orElse(wanted));
    }

    /** A name such as {@code ...conf} keeps its ending, or it would lead out of {@code results}. */
    static Path defaultFolder(Path file) {
        String name = String.valueOf(file.getFileName());
        String base = name.replaceFirst("\\.[^.]*$", "");
        return Path.of("results", base.matches("\\.*") ? name : base);
    }
}
