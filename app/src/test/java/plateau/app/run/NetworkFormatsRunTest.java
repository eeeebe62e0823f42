package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.network.NetworkTexts;
import plateau.app.network.input.NetworkFormat;
import plateau.app.testing.Folders;

@Tag("slow")
class NetworkFormatsRunTest {
    @TempDir
    Path scratch;

    @Test
    void oneNetworkInEveryFormatGivesTheSameBytes() throws IOException {
        NetworkTexts plain = NetworkTexts.draw(new Random(3), false, false);
        NetworkTexts general = NetworkTexts.draw(new Random(4), true, true);
        Path file = Files.writeString(scratch.resolve("formats.conf"), """
                common { lambda = 1.5, replicas = 2, measure = decay, times = [1, 2], runs = 200, graph.kind = edges }
                campaign.sweeps.plain = ${common} { graph.file = plain }
                campaign.sweeps.general = ${common} { graph { file = [general], directed = true, weights = use } }
                """);
        for (NetworkFormat format : plain.formats()) {
            Files.writeString(scratch.resolve("plain"), plain.in(format));
            Files.writeString(
                    scratch.resolve("general"),
                    general.in(format == NetworkFormat.ADJACENCY_LIST ? NetworkFormat.EDGES : format));
            Path folder = scratch.resolve(format.name().toLowerCase(Locale.ROOT));
            run(file, folder, "--threads", 1).expect(0);
            Folders.assertSameResults(folder, scratch.resolve("edges"));
        }
        List<String> summary = Files.readAllLines(scratch.resolve("edges/summary.csv"));
        int column = List.of(summary.get(0).split(",", -1)).indexOf("file");
        assertThat(summary.stream().skip(1).map(line -> line.split(",", -1)[column]))
                .containsOnly("general", "");
    }
}
