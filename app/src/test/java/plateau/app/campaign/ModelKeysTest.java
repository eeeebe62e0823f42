package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.campaign.CampaignFolder.refusal;
import static plateau.app.campaign.CampaignFolder.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.network.build.SiteLabels;
import plateau.app.testing.Folders;
import plateau.physics.graph.Network;
import plateau.physics.plan.Component;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** The keys start, lambda-changes, death-rates and those of disorder, from the file to the stored campaign. */
class ModelKeysTest {
    private static final String RING = "kind = hypercubic, dimension = 1, size = 8";
    private static final String KITE = "kind = edges, file = kite.csv";
    private static final String RATED = KITE + ", death-rates = rates.txt";

    private CampaignFolder folder;
    private Path results;

    @BeforeEach
    void write(@TempDir Path path) throws IOException {
        folder = new CampaignFolder(path);
        results = path.resolve("results");
        folder.write("kite.csv", Files.readAllBytes(Path.of("src/test/resources/networks/kite.csv")));
        folder.write("rates.txt", Files.readAllBytes(Path.of("src/test/resources/networks/kite-deaths.csv")));
        folder.write("star.txt", "a x\na y\na g\n");
        folder.write("other star.txt", "g x\ng y\ng a\n");
    }

    private static String decay(String graph, String keys) {
        return sweep("graph { " + graph + " }, measure = decay, lambda = 2, times = [1, 50]\n" + keys);
    }

    private static List<Point> points(ResolvedCampaign campaign) {
        return campaign.campaign().sweeps().get(0).points();
    }

    private Path store(ResolvedCampaign campaign) {
        StoredCampaign.writeNetworks(results, campaign);
        return folder.write("results/campaign.conf", campaign.text());
    }

    private static List<String> startLabels(ResolvedCampaign campaign, Point point) {
        SiteLabels labels = campaign.labels(point).orElseThrow();
        return point.parameters().get(Parameter.START).places().stream()
                .map(labels::get)
                .toList();
    }

    /** Those that are not 1, by label. */
    private static Map<String, Double> rates(ResolvedCampaign campaign) {
        Point point = points(campaign).get(0);
        Network network = campaign.networks()
                .get(point.graph().parameters().get(Parameter.FILE).digest());
        Map<String, Double> rates = new TreeMap<>();
        for (int site = 0; site < network.sites(); site++) {
            if (network.deathRate(site) != 1) {
                rates.put(campaign.labels(point).orElseThrow().get(site), network.deathRate(site));
            }
        }
        return rates;
    }

    @Test
    void startIsFoundInEachFileAndOutlivesTheLabels() throws IOException {
        String files = "kind = edges, file = [kite.csv, star.txt, \"other star.txt\"]";
        ResolvedCampaign campaign = folder.resolve(decay(files, "start = [g, a]"));
        assertThat(points(campaign))
                .hasSize(3)
                .allSatisfy(point -> assertThat(startLabels(campaign, point)).containsOnly("a", "g"));
        Path stored = store(campaign);
        for (Path file : Folders.files(results)) {
            if (file.toString().endsWith(".labels")) {
                Files.delete(file);
            }
        }
        assertThat(StoredCampaign.read(results, stored, List.of()).campaign()).isEqualTo(campaign.campaign());
    }

    @Test
    void startIsFixedButTheFilesMayGrow() {
        Path stored = store(folder.resolve(decay("kind = edges, file = [star.txt]", "start = a")));
        StoredCampaign.grow(
                results, stored, folder.resolve(decay("kind = edges, file = [star.txt, kite.csv]", "start = [a, a]")));
        String relabelled = "kind = edges, file = [{ name = star.txt, path = \"other star.txt\" }]";
        for (String changed : List.of(
                decay("kind = edges, file = [star.txt]", "start = x"),
                decay("kind = edges, file = [star.txt]", ""),
                decay(relabelled, "start = a"))) {
            assertThat(refusal(() -> StoredCampaign.grow(results, stored, folder.resolve(changed))))
                    .contains("sweeps.s.start");
        }
    }

    @Test
    void startTakesNumbersAndRanges() {
        ResolvedCampaign ring = folder.resolve(decay(RING, "start = [7, { from = 0, to = 2, step = 1 }]"));
        assertThat(points(ring).get(0).parameters().get(Parameter.START).places())
                .containsExactly(0, 1, 2, 7);
        assertThat(ring.text()).contains("start = [0, 1, 2, 7]");
        folder.write("padded.txt", "007 8\n8 9\n");
        ResolvedCampaign padded = folder.resolve(decay("kind = edges, file = padded.txt", "start = 7"));
        assertThat(startLabels(padded, points(padded).get(0))).containsExactly("007");
    }

    @Test
    void changesAreSortedStoredAndFixed() {
        String changes = "lambda-changes = [{ time = 20, factor = 1 }, { time = 5, factor = 0.25 }]";
        ResolvedCampaign campaign = folder.resolve(decay(RING, changes));
        assertThat(points(campaign).get(0).parameters().get(Parameter.LAMBDA_CHANGES))
                .containsExactly(new LambdaChange(5, 0.25), new LambdaChange(20, 1));
        Path stored = store(campaign);
        ResolvedCampaign later = folder.resolve(decay(RING, "lambda-changes = { time = 50, factor = 0 }"));
        assertThat(later.text()).contains("time = 50");
        assertThat(later.notes()).anyMatch(note -> note.contains("time 50 has no effect"));
        assertThat(refusal(() -> StoredCampaign.grow(results, stored, later))).contains("lambda-changes: was");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kite |                 | start = [a, zed]                               | no site "zed"
            kite |                 | start = A                                      | Did you mean "a"?
            kite |                 | start = []                                     | at least one
            ring |                 | start = ann                                    | no site "ann"
            ring |                 | start = 8                                      | 8
            ring |                 | lambda-changes = [5, 0.5]                      | { time = 20, factor = 0.5 }
            ring |                 | lambda-changes = [{ time = 5, lambda = 1 }]    | a time and a factor
            ring |                 | lambda-changes = [{ time = -1, factor = 1 }]   | time
            ring |                 | lambda-changes = [{ time = 5, factor = 6000 }] | times the factor
            ring |                 | lambda-changes = [{ time = 5, factor = 1 }, { time = 5, factor = 2 }] | Two changes
            ring | weak-rate = 0.5 | runs = 1                                       | without weak-fraction
            ring | dilute = random | runs = 1                                       | without dilution
            ring | death-rates = x | runs = 1                                       | does not apply
            kite | death-rates = x | runs = 1                                       | x: there is no such file
            """)
    void aWrongValueIsOneMistake(String graph, String graphKeys, String keys, String words) {
        String block = (graph.equals("kite") ? KITE : RING) + "\n" + (graphKeys == null ? "" : graphKeys);
        assertThat(folder.refusal(decay(block, keys))).contains(words).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            measure = lifetime, lambda = 2, field = 0.1                   | never dies out
            measure = tails, lambda = 2, field = 0.1                      | of the cp: stationary, decay, snapshots
            measure = threshold, precision = 0.1, field = 0.1             | has no threshold
            process = ccp, particles = 3, field = 0.1                     | number of particles is fixed
            lambda = 2, start = 1                                         | does not depend on its start
            lambda = 2, lambda-changes = { time = 1, factor = 2 }         | one constant lambda
            """)
    void aSenselessCombinationIsRefusedWithItsReason(String keys, String words) {
        assertThat(folder.refusal(sweep("graph { " + RING + " }, " + keys)))
                .contains(words)
                .hasLineCount(1);
    }

    @Test
    void aKeyThatAnotherNeedsIsStoredEvenAtItsDefault() {
        assertThat(folder.resolve(decay(RING + ", dilution = 0, dilute = degree", ""))
                        .text())
                .contains("dilution = 0");
    }

    @Test
    void theLargestComponentAppliesAfterDilutionToo() {
        Path stored = store(folder.resolve(decay(KITE + ", component = largest", "")));
        ResolvedCampaign diluted = StoredCampaign.read(results, stored, List.of("sweeps.s.graph.dilution=[0, 0.3]"));
        assertThat(points(diluted).get(1).graph().parameters().get(Parameter.COMPONENT))
                .isEqualTo(Component.LARGEST);
        StoredCampaign.grow(results, store(folder.resolve(decay(KITE, ""))), diluted);
        ResolvedCampaign all = folder.resolve(decay(KITE + ", dilution = [0, 0.3]", ""));
        assertThat(refusal(() -> StoredCampaign.grow(results, store(diluted), all)))
                .contains("component");
    }

    @Test
    void deathRatesAreStoredWithTheNetwork() throws IOException {
        ResolvedCampaign campaign = folder.resolve(decay(RATED, ""));
        assertThat(rates(campaign)).isEqualTo(Map.of("a", 2.0, "c", 0.5, "f", 0.25, "g", 3.0));
        assertThat(campaign.notes()).anyMatch(note -> note.contains("from 0.25 to 3 for 7 of the 7 sites"));
        Path stored = store(campaign);
        folder.write("rates.txt", "a 2\n");
        assertThat(rates(StoredCampaign.read(results, stored, List.of()))).isEqualTo(rates(campaign));
        assertThat(refusal(() -> StoredCampaign.grow(results, stored, folder.resolve(decay(RATED, "")))))
                .contains("death rates");
        assertThat(refusal(
                        () -> StoredCampaign.read(results, stored, List.of("sweeps.s.graph.death-rates=../rates.txt"))))
                .contains("stored network");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a 2\nc .5",
                "# rates\r\na\t2\r\n\r\nc\t5e-1 # slow\r\n",
                "\uFEFFRecovery 2020\nKnoten;Rate\na;2\nc;0,5\n",
                "rate,site\n2,a\n0.5,c\n",
                ",node,age,recovery_rate\n0,a,70,2\n1,c,9,0.5\n",
                ",0\na,2\nc,0.5\n",
                "0,1\na,2\nc,0.5\n",
                "\"site\" \"rate\"\n\"1\" \"a\" 2\n\"2\" \"c\" 0.5\n",
                "\"x\"\n\"a\" 2\n\"c\" 0.5\n",
                "a,2\nc,0.5\na,2.0\n"
            })
    void ratesAsProgramsWriteThem(String text) {
        folder.write("rates.txt", text);
        assertThat(rates(folder.resolve(decay(RATED, "")))).isEqualTo(Map.of("a", 2.0, "c", 0.5));
    }

    @Test
    void knownLabelsSettleARow() {
        folder.write("odd.txt", "x;y\t\"#sun\"\n\"#sun\"\tRoom 7\nx;y\tRoom 7\nfar\taway\n");
        folder.write("rates.txt", "site rate\nRoom 7 2\n#sun 3\nx;y 4\nfar 5\n");
        assertThat(rates(folder.resolve(
                        decay("kind = edges, file = odd.txt, death-rates = rates.txt, component = largest", ""))))
                .isEqualTo(Map.of("Room 7", 2.0, "#sun", 3.0, "x;y", 4.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zed,2~a,1             | :1: | site "zed"
            site,rate~zed,2~a,1   | :2: | site "zed"
            site,rate~zed,NA~a,1  | :2: | site "zed"
            a,NA~c,1              | :1: | not a number
            a,1~c,0               | :2: | never die
            a,1~c,-2              | :2: | limits
            a,1~c                 | :2: | not a site and its rate
            a,1~c,0,5             | :2: | not a site and its rate
            a;1.5~c;1,250         | :2: | thousands
            a,1~a,2               | :2: | second rate
            who,x,y~a,1,2         | :1: | which columns
            site,rate             | txt | no rate
            """)
    void aWrongRateIsNamed(String text, String line, String cause) {
        folder.write("rates.txt", text.replace('~', '\n'));
        assertThat(folder.refusal(decay(RATED, "")))
                .contains("rates.txt", line, cause)
                .hasLineCount(1);
    }
}
