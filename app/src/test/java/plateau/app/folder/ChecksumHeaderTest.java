package plateau.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.error.Refusal;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;

class ChecksumHeaderTest {
    @TempDir
    Path scratch;

    @Test
    void everyFlippedBitAndEveryCutBreaksTheSeal() throws IOException {
        Path file = scratch.resolve("sealed");
        ChecksumHeader.write(file, "λ = 2\n");
        assertThat(ChecksumHeader.read(file)).contains("λ = 2\n");
        byte[] whole = Files.readAllBytes(file);
        for (int bit = 0; bit < 8 * whole.length; bit++) {
            byte[] flipped = whole.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThat(ChecksumHeader.read(Files.write(file, flipped)))
                    .as("bit %d", bit)
                    .isEmpty();
        }
        for (int length = 0; length < whole.length; length++) {
            assertThat(ChecksumHeader.read(Files.write(file, Arrays.copyOf(whole, length))))
                    .isEmpty();
        }
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Path file = Files.writeString(
                scratch.resolve("sealed"), ChecksumHeader.withHeader(ChecksumHeader.FORMAT + 1, "text"));
        assertThatThrownBy(() -> ChecksumHeader.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("newer Plateau");
    }

    @Test
    void noCommandTouchesAFolderOfANewerFormat() throws IOException {
        ResultsFolder folder = new ResultsFolder(Folders.copy(Campaigns.undisturbed(), scratch.resolve("newer")));
        for (Path file : new Path[] {folder.campaign(), folder.campaignCopy(), folder.status()}) {
            Files.writeString(
                    file,
                    ChecksumHeader.withHeader(
                            ChecksumHeader.FORMAT + 1, ChecksumHeader.read(file).orElseThrow()));
        }
        var before = Folders.contents(folder.root(), "");

        Campaigns.resume(folder.root()).expect(1, "newer Plateau", "Use the newer release");
        Campaigns.run(Campaigns.everyMeasure(), folder.root()).expect(1, "newer Plateau");
        Exit.of("report", folder).expect(1, "newer Plateau");
        Exit.of("status", folder).expect(1, "newer Plateau");

        assertThat(Folders.contents(folder.root(), "")).isEqualTo(before);
    }
}
