package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.campaign.CampaignFolder.refusal;
import static plateau.app.campaign.CampaignFolder.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredCampaignTest {
    private static final String TEXT =
            sweep("graph { kind = edges, file = \"data/star.txt\", rate = per-edge }, lambda = 2");

    private CampaignFolder folder;
    private ResolvedCampaign original;
    private Path results;
    private Path stored;

    @BeforeEach
    void store(@TempDir Path path) {
        folder = new CampaignFolder(path);
        folder.write("data/star.txt", "0 1\n0 2\n0 3\n");
        original = folder.resolve(TEXT);
        results = path.resolve("results");
        StoredCampaign.writeNetworks(results, original);
        stored = folder.write("results/campaign.conf", original.text());
    }

    @Test
    void needsNothingButItsFolder() throws IOException {
        Files.delete(folder.path().resolve("data/star.txt"));
        Path moved = Files.move(results, folder.path().resolve("moved here"));
        ResolvedCampaign read = StoredCampaign.read(moved, moved.resolve("campaign.conf"), List.of());
        assertThat(read.campaign()).isEqualTo(original.campaign());
        assertThat(read.networks()).containsOnlyKeys(original.networks().keySet());
    }

    @Test
    void aChangedNetworkIsRefusedAndARenamedOneIsNot() {
        folder.write("data/star.txt", "b,z\nz,a\nc,z\n");
        StoredCampaign.grow(results, stored, folder.resolve(TEXT));
        folder.write("data/star.txt", "0 1\n1 2\n2 3\n");
        assertThat(refusal(() -> StoredCampaign.grow(results, stored, folder.resolve(TEXT))))
                .contains("sweeps.s.graph.file: the network has changed");
    }

    @Test
    void everyDamagedByteIsSeenAndTheOriginalMendsIt() throws IOException {
        Path network = StoredCampaign.networkFile(
                results, original.networks().keySet().iterator().next());
        byte[] sound = Files.readAllBytes(network);
        for (int index = 0; index < sound.length; index++) {
            byte[] damaged = sound.clone();
            damaged[index] ^= 0x10;
            Files.write(network, damaged);
            assertThat(refusal(() -> StoredCampaign.read(results, stored, List.of())))
                    .contains("damaged", "--out");
        }
        StoredCampaign.grow(results, stored, original);
        StoredCampaign.writeNetworks(results, original);
        assertThat(network).hasBinaryContent(sound);
        assertThat(Path.of(network + ".damaged")).exists();
    }
}
