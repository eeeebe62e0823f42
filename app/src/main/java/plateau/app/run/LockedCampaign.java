package plateau.app.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import plateau.actors.api.RunEvent;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.campaign.StoredCampaign;
import plateau.app.check.MemoryGuard;
import plateau.app.folder.CampaignCopies;
import plateau.app.folder.DiskFault;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;
import plateau.app.report.SiteLists;
import plateau.physics.plan.Campaign;

/**
 * A campaign that is stored in its locked folder, ready to run.
 *
 * @param threads as many of the wanted threads as fit in memory
 * @param notes what the user should know about the input
 */
record LockedCampaign(
        ResultsFolder folder,
        FolderLock lock,
        Campaign campaign,
        SiteLists sites,
        int threads,
        List<String> notes,
        List<RunEvent.Damaged> repairs)
        implements AutoCloseable {

    /**
     * Locks the folder and stores the campaign.
     *
     * @param choice gives the campaign to run in view of the stored one, or refuses; nothing is stored before it
     */
    static LockedCampaign of(ResultsFolder folder, int wantedThreads, Function<CampaignCopies, ResolvedCampaign> choice)
            throws IOException {
        FolderLock lock = FolderLock.acquire(folder);
        try {
            CampaignCopies copies = CampaignCopies.read(folder);
            ResolvedCampaign resolved = choice.apply(copies);
            int threads = MemoryGuard.threads(resolved, folder.state(), wantedThreads);
            List<String> notes = new ArrayList<>(resolved.notes());
            if (threads < wantedThreads) {
                notes.add("Memory holds only " + threads + " of " + wantedThreads + " threads' replicas at once."
                        + " For more, give Java more, as in PLATEAU_JAVA_OPTS=-Xmx16g.");
            }
            StoredCampaign.writeNetworks(folder.root(), resolved);
            List<RunEvent.Damaged> repairs = copies.store(resolved.text());
            return new LockedCampaign(
                    folder, lock, resolved.campaign(), SiteLists.of(resolved), threads, notes, repairs);
        } catch (IOException e) {
            lock.close();
            throw DiskFault.refusal(folder.root(), e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
