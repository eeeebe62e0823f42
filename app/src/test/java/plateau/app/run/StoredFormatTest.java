package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.app.folder.Seal;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;

/** Half-finished folders of every format, made by {@code running/stored/make.sh}, must resume for ever. */
class StoredFormatTest {
    static IntStream formats() {
        return IntStream.rangeClosed(1, Seal.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aStoredCampaignResumesToTheBytesOfAFreshRun(int format, @TempDir Path scratch) throws IOException {
        Path stored = Campaigns.resource("running/stored/format-" + format);
        Path resumed = Folders.copy(stored, scratch.resolve("resumed"));
        Path fresh = scratch.resolve("fresh");

        Campaigns.resume(resumed).expect(0, "Resuming");
        Campaigns.run(stored.resolve("campaign.conf"), fresh).expect(0);

        assertThat(Folders.events(resumed, "damage")).isEmpty();
        assertThat((Double) Folders.events(resumed, "started").get(0).get("progress"))
                .isStrictlyBetween(0.0, 1.0);
        Folders.assertSameResults(resumed, fresh);
    }
}
