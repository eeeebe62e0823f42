package plateau.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plateau.actors.api.RunEvent;
import plateau.app.error.Refusal;
import plateau.app.text.Shell;

/**
 * The campaign that a folder belongs to, kept twice under a {@link ChecksumHeader}: as {@code campaign.conf} and in
 * {@code state}. One flipped bit can turn a campaign into another valid one, so only a copy whose checksum matches is used.
 */
public final class CampaignCopies {
    private final ResultsFolder folder;
    private final Copy inner;
    private final Copy outer;

    private record Copy(Path file, boolean exists, Optional<String> text) {
        static Copy read(Path file) throws IOException {
            return new Copy(file, Files.exists(file), ChecksumHeader.read(file));
        }

        boolean broken() {
            return exists && text.isEmpty();
        }
    }

    private CampaignCopies(ResultsFolder folder, Copy inner, Copy outer) {
        this.folder = folder;
        this.inner = inner;
        this.outer = outer;
    }

    /** Reads both copies; refuses a newer format, and stored work whose campaign is lost. */
    public static CampaignCopies read(ResultsFolder folder) throws IOException {
        Copy inner = Copy.read(folder.campaignCopy());
        Copy outer = Copy.read(folder.campaign());
        CampaignCopies copies = new CampaignCopies(folder, inner, outer);
        if (copies.intact().isEmpty() && (inner.exists() || outer.exists() || folder.holdsWork())) {
            throw Refusal.failure(outer.file() + " and its copy " + inner.file() + " are both damaged or missing,"
                    + " so the stored work cannot be told from another campaign's. Nothing was changed."
                    + " Restore either from a backup, or run the campaign file with another --out.");
        }
        return copies;
    }

    /** The copy to use; empty if no campaign has been stored yet. The inner one is always written first. */
    public Optional<Path> intact() {
        return believed().map(Copy::file);
    }

    /** The copy to resume from. A changed {@code campaign.conf} may be a deliberate edit, so the user must choose. */
    public Path toResume() {
        if (outer.broken()) {
            throw Refusal.failure(outer.file() + " was edited or damaged after it was written. Nothing was changed."
                    + " To run it as it now stands, use "
                    + folder.command("run " + Shell.quote(outer.file()) + " --out")
                    + ". To go on with the stored campaign, move that file away and try again.");
        }
        return intact().orElseThrow(() -> Refusal.badInput(folder + " holds no campaign yet: its first run ended"
                + " before it could store one. Start it again with " + folder.command("run FILE --out") + "."));
    }

    /** Makes both copies hold the text. A broken copy is set aside first. */
    public List<RunEvent.Damaged> store(String text) throws IOException {
        List<RunEvent.Damaged> repairs = new ArrayList<>();
        for (Copy copy : List.of(inner, outer)) {
            if (copy.broken()) {
                Path aside = Files.copy(copy.file(), folder.asideFor(copy.file()));
                repairs.add(new RunEvent.Damaged(
                        copy.file() + " was edited or damaged, and is written anew.", Optional.of(aside)));
            } else if (!copy.exists() && believed().isPresent()) {
                repairs.add(new RunEvent.Damaged(copy.file() + " was missing, and is written anew.", Optional.empty()));
            }
            if (!copy.text().equals(Optional.of(text))) {
                ChecksumHeader.write(copy.file(), text);
            }
        }
        return repairs;
    }

    private Optional<Copy> believed() {
        return List.of(inner, outer).stream()
                .filter(copy -> copy.text().isPresent())
                .findFirst();
    }
}
