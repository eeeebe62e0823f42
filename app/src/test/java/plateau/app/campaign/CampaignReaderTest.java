package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.campaign.CampaignFolder.CLEAN;
import static plateau.app.campaign.CampaignFolder.sweep;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Sweep;

class CampaignReaderTest {
    private static final Campaign EXPECTED = new Campaign(
            Optional.empty(),
            7,
            Duration.ofSeconds(30),
            List.of(new Sweep(
                    "ring", Stream.of(2.5, 3.0).map(CampaignReaderTest::ring).toList(), Budget.of(2, 2000))));

    private CampaignFolder folder;

    private static Point ring(double lambda) {
        Parameters parameters = Parameters.NONE.with(Parameter.LAMBDA, lambda);
        return new Point("ring", 7, ProcessKind.CP, "stationary", Hypercubic.torus(1, 8), parameters);
    }

    @BeforeEach
    void openFolder(@TempDir Path path) {
        folder = new CampaignFolder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2.5, 3]     | [2.5, 3]
            [2.5, 3]     | { from = 3, to = 2.5, step = -0.5 }
            [2.5, 3]     | { from = 3, to = 2.5, step = 0.5 }
            [2.5, 3]     | { from = 2.5, to = 3, factor = 1.2 }
            [2.5, 3]     | [3, { from = 2.5, to = 2.5, step = 1 }]
            [2.5, 3]     | ["2.50", 3.0, 25e-1]
            cp           | CP
            hypercubic   | Hypercubic
            size = 8     | size = 8.0
            2000         | 2e3
            2000         | 1999.5
            process = cp | precision = null
            """)
    void spellingsOfOneCampaign(String clean, String variant) {
        assertThat(folder.read(CLEAN.replace(clean, variant))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252", "x-MacRoman"})
    void encodingsAndLineEnds(String encoding) {
        Charset charset = Charset.forName(encoding);
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text = (mark + "# densité près du seuil\n" + CLEAN).replace("\n", lineEnd);
                ResolvedCampaign read = CampaignReader.read(folder.write("c.conf", text.getBytes(charset)), List.of());
                assertThat(read.campaign()).isEqualTo(EXPECTED);
                assertThat(read.notes()).isEmpty();
            }
        }
    }

    @Test
    void aGuessedEncodingIsToldWhereItMatters() {
        byte[] text = (CLEAN + "campaign.name = \"densité\"").getBytes(StandardCharsets.ISO_8859_1);
        ResolvedCampaign read = CampaignReader.read(folder.write("c.conf", text), List.of());
        assertThat(read.campaign().title()).contains("densité");
        assertThat(read.notes()).singleElement().asString().contains("c.conf:11", "UTF-8");
    }

    @Test
    void theMachinesLocaleHasNoSay() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            ResolvedCampaign read = folder.resolve(CLEAN.replace("hypercubic", "HYPERCUBIC"));
            assertThat(read.campaign()).isEqualTo(EXPECTED);
            assertThat(read.text()).contains("lambda = [2.5, 3]");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void includesAreRelativeToTheFileThatNamesThem() {
        folder.write(
                "parts/base.conf",
                "include \"sizes\"\nbase { graph { kind = hypercubic, dimension = 1, size = ${L} } }");
        folder.write("parts/sizes.conf", "L = 8".getBytes(StandardCharsets.UTF_16));
        assertThat(folder.read("""
                include "parts/base.conf"
                campaign.seed = 7
                campaign.sweeps.ring = ${base} { lambda = [2.5, 3], replicas = 2, time = 2000 }
                """)).isEqualTo(EXPECTED);
    }

    @Test
    void pointsAreTheSortedProduct() {
        Campaign campaign = folder.read(sweep("""
                graph { kind = hypercubic, dimension = [2, 1], size = [10, 4] }
                lambda = { from = 0.3, to = 0.2, step = 0.1 }
                """));
        assertThat(campaign.seed()).isEqualTo(1);
        assertThat(campaign.sweeps().get(0).budget().replicas()).isEqualTo(4);
        assertThat(campaign.sweeps().get(0).points())
                .extracting(Point::id)
                .containsExactly(
                        "s_D1_L4_lambda0.2",
                        "s_D1_L4_lambda0.3",
                        "s_D1_L10_lambda0.2",
                        "s_D1_L10_lambda0.3",
                        "s_D2_L4_lambda0.2",
                        "s_D2_L4_lambda0.3",
                        "s_D2_L10_lambda0.2",
                        "s_D2_L10_lambda0.3");
    }

    @Test
    void timesAreOneSeriesAndTimeCapsARun() {
        String graph = "graph { kind = complete, size = 10 }, lambda = 0.5, runs = 30, ";
        Sweep decay = folder.read(sweep(graph + "measure = decay, times = { from = 8, to = 1, factor = 2 }"))
                .sweeps()
                .get(0);
        assertThat(decay.points()).hasSize(1);
        assertThat(decay.points().get(0).parameters().get(Parameter.TIMES)).containsExactly(1.0, 2.0, 4.0, 8.0);
        Sweep lifetime = folder.read(sweep(graph + "measure = lifetime, time = 99.5"))
                .sweeps()
                .get(0);
        assertThat(lifetime.budget().ticks()).isEqualTo(30);
        assertThat(lifetime.points().get(0).parameters().find(Parameter.CAP)).hasValue(99.5);
    }

    @Test
    void aNetworkThatIsTooLargeForItsMeasureIsBlamedOnItsFile() {
        folder.write(
                "chain.edges",
                IntStream.range(0, 6000)
                        .mapToObj(site -> site + " " + (site + 1) + "\n")
                        .collect(Collectors.joining()));

        assertThat(folder.refusal(CampaignFolder.sweep(
                        "measure = tails, lambda = 2, graph { kind = edges, file = chain.edges }")))
                .contains("graph.file", "6001 sites")
                .doesNotContain("graph.size");
    }

    @Test
    void overridesReplaceValuesAndTheLastWins() {
        String text =
                CLEAN.replace("[2.5, 3]", "{ from = 1, to = 2, step = 1 }").replace("7", "8");
        assertThat(folder.read(text, "seed=9", "seed = 7", "sweeps.ring.lambda={from=2.5,to=3,factor=1.2}"))
                .isEqualTo(EXPECTED);
        String substituted =
                "base = { lambda { from = 1, to = 2, step = 1 } }\n" + CLEAN + "campaign.sweeps.ring = ${base}";
        assertThat(folder.read(substituted, "sweeps.ring.lambda={from=2.5,to=3,factor=1.2}"))
                .isEqualTo(EXPECTED);
        assertThat(folder.read(CLEAN, "seed=${?PLATEAU_UNSET}", "sweeps.ring.lambda=${?no.such}"))
                .isEqualTo(EXPECTED);
        assertThat(folder.read("own = 7\n" + CLEAN.replace("7", "8"), "seed=${?own}"))
                .isEqualTo(EXPECTED);
        assertThat(folder.read(CLEAN, "name=Run #2: λ=3").title()).contains("Run #2: λ=3");
        assertThat(folder.read(CLEAN, "checkpoint-interval=1h30m").checkpointInterval())
                .hasMinutes(90);
        assertThat(folder.read(CLEAN, "checkpoint-interval=2 min").checkpointInterval())
                .hasMinutes(2);
    }

    @Test
    void theLargestSeedIsKeptExactly() {
        assertThat(folder.read(CLEAN, "seed=9223372036854775807").seed()).isEqualTo(Long.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2.5, 3]   | [3, 3.0]                         | :6: sweeps.ring.lambda: 3 is given more than once
            [2.5, 3]   | [2,5, 3,5]                       | decimal comma
            [2.5, 3]   | { from = 2, to = 3, step = 0.3 } | ends at 2.9
            campaign { | a = ${?b}, c += 1, campaign {    | += loses
            campaign { | seed = 3, campaign {             | :1: seed stands outside campaign
            """)
    void likelySlipsAreWarnedOf(String clean, String variant, String warning) {
        assertThat(folder.resolve(CLEAN.replace(clean, variant)).notes()).anyMatch(note -> note.contains(warning));
    }

    @Test
    void sweepsKeepTheOrderOfTheFile(@TempDir Path path) {
        String body = " { graph { kind = complete, size = 4 }, lambda = 2 }";
        ResolvedCampaign read = new CampaignFolder(path)
                .resolve("campaign.sweeps {\nz" + body + "\nb" + body + "\n}", "sweeps.a=" + body, "sweeps.z.time=5");
        assertThat(read.campaign().sweeps().stream().map(Sweep::name)).containsExactly("z", "b", "a");
        assertThat(read.text()).containsSubsequence("\"z\"", "\"b\"", "\"a\"");
    }

    @Test
    void aSweepFromAVariableStandsWhereItIsNamed(@TempDir Path path) {
        String text = """
                early { graph { kind = complete, size = 4 }, lambda = 2 }
                campaign.sweeps {
                  z { graph { kind = complete, size = 4 }, lambda = 2 }
                  y = ${late}
                  x = ${early}
                  w = ${early} {
                    time = 5
                  }
                }
                campaign.sweeps.v = ${early}
                late = ${early}
                """;
        ResolvedCampaign read = new CampaignFolder(path).resolve(text, "sweeps.x.time=7", "sweeps.a=${early}");
        assertThat(read.campaign().sweeps().stream().map(Sweep::name)).containsExactly("z", "y", "x", "w", "v", "a");
    }
}
