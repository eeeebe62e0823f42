package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.campaign.CampaignFolder.refusal;
import static plateau.app.campaign.CampaignFolder.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.network.build.SiteLabels;
import plateau.app.testing.Folders;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

class NetworkFilesTest {
    private CampaignFolder folder;
    private Path results;

    @BeforeEach
    void write(@TempDir Path path) {
        folder = new CampaignFolder(path);
        results = path.resolve("results");
        folder.write("a/star.txt", "hub x\nhub y\nhub z\n");
        folder.write("b/star.txt", "9 1\n9 2\n9 3\n");
        folder.write("my pair.txt", "1 2\n");
        folder.write("table.csv", "t,who,whom,w\n1,1,2,5\n2,2,1,5\n3,2,3,1\n4,7,8,2\n");
    }

    private static String campaign(String keys) {
        return sweep("graph { kind = edges, " + keys + " }, lambda = 2");
    }

    private static List<Point> points(ResolvedCampaign campaign) {
        return campaign.campaign().sweeps().get(0).points();
    }

    private static List<String> labels(ResolvedCampaign campaign, int point) {
        SiteLabels labels = campaign.labels(points(campaign).get(point)).orElseThrow();
        return IntStream.range(0, labels.size()).mapToObj(labels::get).toList();
    }

    private Path store(ResolvedCampaign campaign) {
        StoredCampaign.writeNetworks(results, campaign);
        return folder.write("results/campaign.conf", campaign.text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            columns = [2, 3]                                      | 5 | 3
            columns = [who, whom], directed = true                | 5 | 4
            columns = [2, 3], component = largest                 | 3 | 2
            columns = [2, 3], component = largest, directed = true | 2 | 1
            weights = ignore, bipartite = true, format = edges    | 7 | 4
            """)
    void keysSayHowToRead(String keys, int sites, long edges) {
        GraphSpec graph = points(folder.resolve(campaign("file = table.csv, " + keys)))
                .get(0)
                .graph();
        assertThat(graph.sites()).hasValue(sites);
        assertThat(graph.edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file = table.csv, columns = 2              | [2, 3]
            file = table.csv, columns = [0, 1]         | from 1
            file = table.csv, format = graph-ml        | Did you mean graphml?
            file = table.csv, directed = maybe         | false, true
            file = []                                  | empty
            file = [a/star.txt, b/star.txt]            | Two files are called star.txt
            file = [{ path = table.csv }]              | name = monday
            """)
    void aWrongKeyIsOneMistake(String keys, String words) {
        assertThat(folder.refusal(campaign(keys))).contains(words).hasLineCount(1);
    }

    @Test
    void aListOfFilesIsSweptAndMayGrow() {
        ResolvedCampaign first = folder.resolve(campaign("file = [a/star.txt]"));
        ResolvedCampaign more =
                folder.resolve(campaign("file = [a/star.txt, \"my pair.txt\", { name = b, path = b/star.txt }]"));
        assertThat(points(more).stream().map(Point::id))
                .containsExactly(
                        "s_b_lambda2", "s_" + Point.safeName("my pair.txt") + "_lambda2", "s_star.txt_lambda2");
        Path stored = store(first);
        StoredCampaign.grow(results, stored, more);
        assertThat(refusal(() -> StoredCampaign.grow(results, stored, folder.resolve(campaign("file = a/star.txt")))))
                .contains("one file and a list");
        store(more);
        assertThat(refusal(() -> StoredCampaign.grow(results, stored, first))).contains("is gone");
        assertThat(StoredCampaign.read(results, stored, List.of()).campaign()).isEqualTo(more.campaign());
    }

    @Test
    void oneNetworkKeepsTheLabelsOfEachFile() {
        ResolvedCampaign original = folder.resolve(campaign("file = [a/star.txt, { name = b, path = b/star.txt }]"));
        ResolvedCampaign read = StoredCampaign.read(results, store(original), List.of());
        assertThat(read.networks()).hasSize(1);
        assertThat(labels(read, 0)).isEqualTo(labels(original, 0)).containsOnly("1", "2", "3", "9");
        assertThat(labels(read, 1)).isEqualTo(labels(original, 1)).containsOnly("x", "y", "z", "hub");
        assertThat(read.networks()
                        .values()
                        .iterator()
                        .next()
                        .degree(labels(read, 1).indexOf("hub")))
                .isEqualTo(3);
    }

    @Test
    void damagedLabelsStopNothingAndTheOriginalMendsThem() throws IOException {
        ResolvedCampaign original = folder.resolve(campaign("file = a/star.txt"));
        Path stored = store(original);
        Path file = Folders.files(results).stream()
                .filter(each -> each.toString().endsWith(".labels"))
                .findAny()
                .orElseThrow();
        byte[] bytes = Files.readAllBytes(file);
        bytes[25] ^= 1;
        Files.write(file, bytes);
        ResolvedCampaign damaged = StoredCampaign.read(results, stored, List.of());
        assertThat(damaged.notes()).anyMatch(note -> note.contains("damaged"));
        assertThat(labels(damaged, 0)).allMatch(label -> label.startsWith("unlabelled:"));
        store(original);
        assertThat(labels(StoredCampaign.read(results, stored, List.of()), 0)).isEqualTo(labels(original, 0));
    }

    @Test
    void aStoredNetworkIsNotReadInAnotherWay() {
        Path stored = store(folder.resolve(campaign("file = a/star.txt")));
        assertThat(refusal(() -> StoredCampaign.read(results, stored, List.of("sweeps.s.graph.directed=true"))))
                .contains("stored network", "--out");
    }

    @Test
    void anOptionMayGiveAListWhichIsSortedByItsNumbers() {
        List<String> names = List.of("n8.txt", "n12.txt", "p0.25.txt", "p0.5.txt");
        names.forEach(name -> folder.write(name, "1 2\n"));
        ResolvedCampaign campaign = folder.resolve(
                campaign("file = table.csv"), "sweeps.s.graph.file=[p0.5.txt, \"n12.txt\", p0.25.txt, n8.txt]");
        assertThat(points(campaign).stream().map(point -> point.text(Parameter.FILE)))
                .isEqualTo(names);
        folder.write("[old] pipes.txt", "a|b\n");
        assertThat(labels(
                        folder.resolve(
                                campaign("file = x"),
                                "sweeps.s.graph.file=[old] pipes.txt",
                                "sweeps.s.graph.separator=|"),
                        0))
                .containsOnly("a", "b");
    }

    @Test
    void theNameOfAFileIsStored() {
        ResolvedCampaign read =
                StoredCampaign.read(results, store(folder.resolve(campaign("file = a/star.txt"))), List.of());
        assertThat(read.fileName(points(read).get(0))).hasValue("star.txt");
    }
}
