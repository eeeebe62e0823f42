package plateau.app.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.actors.CampaignRun;
import plateau.actors.api.RunEvent;
import plateau.actors.api.StateException;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.campaign.StoredCampaign;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.app.folder.CampaignCopies;
import plateau.app.folder.DiskFault;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;
import plateau.app.monitor.Monitor;
import plateau.app.monitor.StatusWriter;
import plateau.app.report.SiteLists;
import plateau.app.report.TextReport;
import plateau.app.results.ResultFiles;
import plateau.physics.result.CampaignResult;

/** {@code plateau report}. */
@Command(
        name = "report",
        description = "Rewrites the result files from what is stored, and prints the table. Simulates nothing.",
        footer = "  plateau report results/quickstart")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path directory;

    private final Set<String> sweepsWithoutTheory = new HashSet<>();

    @Override
    @SuppressWarnings("try") // the lock is held, not used
    public Integer call() {
        ResultsFolder folder = ResultsFolder.existing(directory);
        try (FolderLock lock = FolderLock.acquire(folder)) {
            Path stored = CampaignCopies.read(folder).toResume();
            ResolvedCampaign resolved = StoredCampaign.read(directory, stored, List.of());
            SiteLists sites = SiteLists.of(resolved);
            CampaignResult result = CampaignRun.stored(
                    resolved.campaign(),
                    folder.state(),
                    digest -> StoredCampaign.networkFile(directory, digest),
                    this::tell);
            spec.commandLine().getOut().print(TextReport.of(result, sites));
            spec.commandLine().getOut().flush();
            ResultFiles files = new ResultFiles(directory, sites);
            files.writeTables(result);
            files.writeReport(result);
            StatusWriter.rewrite(folder, result);
        } catch (IOException e) {
            throw DiskFault.refusal(directory, e);
        } catch (StateException e) {
            throw Refusal.failure(String.valueOf(e.getMessage()));
        }
        spec.commandLine().getErr().println("Rewrote the result files in " + folder + ".");
        return ExitCode.COMPLETE.number();
    }

    private void tell(RunEvent event) {
        if (event instanceof RunEvent.Damaged
                || (event instanceof RunEvent.TheoryFailed failed
                        && sweepsWithoutTheory.add(failed.point().sweep()))) {
            spec.commandLine().getErr().println(Monitor.sentence(event));
        }
    }
}
