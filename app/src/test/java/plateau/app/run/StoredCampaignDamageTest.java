package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.resume;
import static plateau.app.testing.Campaigns.run;
import static plateau.app.testing.Folders.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;

/** One flipped bit turns {@code time = 4000} into {@code time = 6000}, which is a valid growth. */
@Tag("slow")
class StoredCampaignDamageTest {
    private Path folder;
    private Path outer;
    private Path inner;

    @BeforeEach
    void copyFolder(@TempDir Path scratch) throws IOException {
        folder = Folders.copy(Campaigns.undisturbed(), scratch.resolve("results"));
        outer = folder.resolve("campaign.conf");
        inner = folder.resolve("state/campaign.conf");
    }

    @Test
    void aChangedCampaignConfIsRefusedAndComesBackOnceMovedAway() throws IOException {
        flip(outer);
        var before = Folders.contents(folder, "");
        resume(folder).expect(1, "edited or damaged", "move that file away");
        assertThat(Folders.contents(folder, "")).isEqualTo(before);

        Files.delete(outer);
        resume(folder).expect(0, "was missing");
        assertSameResults(folder, Campaigns.undisturbed());
    }

    @Test
    void aDeliberateEditCanBeRun() throws IOException {
        flip(outer);
        run(outer, folder).expect(0, "Resuming");
        assertThat(inner).content().contains("6000");
        assertThat(outer).hasSameBinaryContentAs(inner);
    }

    @Test
    void aDamagedInnerCopyIsSetAsideAndRestored() throws IOException {
        flip(inner);
        resume(folder).expect(0, "damaged");
        assertSameResults(folder, Campaigns.undisturbed());
        assertThat(folder.resolve("state/damaged/campaign.conf.1")).content().contains("6000");
    }

    @Test
    void workWhoseCampaignIsLostIsNeverClaimed() throws IOException {
        Files.delete(inner);
        Files.delete(outer);
        resume(folder).expect(1, "both damaged or missing");
        run(Campaigns.everyMeasure(), folder).expect(1, "both damaged or missing");
    }

    private static void flip(Path file) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains("4000");
        Files.writeString(file, text.replaceFirst("\\b4000\\b", "6000"));
    }
}
