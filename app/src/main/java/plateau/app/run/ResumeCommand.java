package plateau.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.campaign.StoredCampaign;
import plateau.app.error.Refusal;
import plateau.app.folder.ResultsFolder;

/** {@code plateau resume}. */
@Command(
        name = "resume",
        description = "Continues a campaign after a stop or a crash. Needs nothing but its results folder.",
        footer = {"  plateau resume results/big", "  plateau resume results/big --set sweeps.histogram.replicas=16"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ResumeCommand extends SimulatingCommand {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path directory;

    /** Lets a script give {@code run} and {@code resume} the same options. */
    @Option(names = "--out", hidden = true)
    private @Nullable Path out;

    @Mixin
    private RunOptions options;

    @Override
    RunOptions options() {
        return options;
    }

    @Override
    LockedCampaign lock(RunOptions.Checked checked) throws IOException {
        ResultsFolder folder = ResultsFolder.existing(directory);
        if (out != null && !(Files.exists(out) && Files.isSameFile(out, directory))) {
            throw Refusal.badInput("A campaign is resumed in its own folder, so --out cannot name another. To go on in "
                    + out + ", move or copy " + directory + " there first.");
        }
        return LockedCampaign.of(folder, checked.threads(), copies -> {
            Path stored = copies.toResume();
            ResolvedCampaign wanted = StoredCampaign.read(directory, stored, checked.overrides());
            return checked.overrides().isEmpty() ? wanted : StoredCampaign.grow(directory, stored, wanted);
        });
    }
}
