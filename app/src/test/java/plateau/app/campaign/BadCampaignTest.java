package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.campaign.CampaignFolder.CLEAN;
import static plateau.app.campaign.CampaignFolder.refusal;
import static plateau.app.campaign.CampaignFolder.sweep;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadCampaignTest {
    private CampaignFolder folder;

    @BeforeEach
    void openFolder(@TempDir Path path) {
        folder = new CampaignFolder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicas = 2  | replcas = 2                         | 7 | replcas             | Did you mean replicas?
            lambda =      | lamda =                             | 6 | lamda               | Did you mean lambda?
            replicas = 2  | size = 2                            | 7 | ring.size           | graph.size
            replicas = 2  | replicas = 2.5                      | 7 | replicas            | whole number
            replicas = 2  | replicas = 0                        | 7 | replicas            | too small
            replicas = 2  | replicas = 1e9                      | 7 | replicas            | limit
            replicas = 2  | replicas = [2, 3]                   | 7 | replicas            | one value
            replicas = 2  | particles = 2                       | 7 | particles           | does not apply
            replicas = 2  | initial-density = 1.5               | 7 | initial-density     | from 0 to 1
            replicas = 2  | measure = tail                      | 7 | measure             | Did you mean tails?
            process = cp  | particles = 3                       | 3 | process             | process = ccp
            seed = 7      | seed = 99999999999999999999         | 2 | seed                | limit
            seed = 7      | checkpoint-interval = 30            | 2 | checkpoint-interval | unit
            seed = 7      | seed = ${nothing}                   | 2 | nothing             | Define
            hypercubic, dimension = 1, size = 8 | complete, N = 8  | 5 | graph.N             | Did you mean size?
            dimension = 1 | D = 1                               | 5 | graph.D             | Did you mean dimension?
            size = 8      | size = 1                            | 5 | graph.size          | neighbour
            size = 8      | size = 8, degree = 3                | 5 | graph.degree        | does not apply
            dimension = 1 | dimension = 40                      | 5 | sites               | limit
            hypercubic, dimension = 1, size = 8 | tree, degree = 3 | 5 | graph.kind          | random-regular
            [2.5, 3]      | 2,5                                 | 6 | lambda              | decimal comma
            [2.5, 3]      | "2,5"                               | 6 | lambda              | comma
            [2.5, 3]      | [2,05]                              | 6 | lambda              | comma
            [2.5, 3]      | []                                  | 6 | lambda              | 0 points
            [2.5, 3]      | NaN                                 | 6 | lambda              | not a number
            [2.5, 3]      | 1e-999                              | 6 | lambda              | out of range
            [2.5, 3]      | -1                                  | 6 | lambda              | too small
            [2.5, 3]      | { from = 1, to = 3, step = 1e-12 }  | 6 | 2000000000001 points | limit is 100000
            [2.5, 3]      | { from = 1, to = 3, step = 0 }      | 6 | lambda              | never reaches
            [2.5, 3]      | { from = 1, to = 3, factor = 0.5 }  | 6 | lambda              | never reaches
            [2.5, 3]      | { from = 1, to = 3 }                | 6 | lambda              | step or factor
            2000          | 2,000                               | 8 | time                | thousands
            2000          | 10^4                                | 8 | arithmetic          | 1e4
            2000          | 2 * 1000                            | 8 | arithmetic          | 1e4
            2000          | 2 000                               | 8 | time                | not a number
            """)
    void aMistakeIsReportedOnceWithItsLineKeyAndCure(String clean, String wrong, int line, String key, String cure) {
        assertThat(folder.refusal(CLEAN.replace(clean, wrong)))
                .hasLineCount(1)
                .contains("my campaign.conf:" + line + ": ", key, cure);
    }

    @Test
    void allMistakesAreReportedTogetherInOrder() {
        String text = CLEAN.replace("7", "0.5")
                .replace("= 8", "= 1")
                .replace("[2.5, 3]", "x")
                .replace("time", "tme");
        assertThat(folder.refusal(text)).hasLineCount(4).containsSubsequence(":2: seed", ":5: ", ":6: ", ":8: ");
    }

    @Test
    void moreParticlesThanSites() {
        assertThat(folder.refusal(sweep("process = ccp\ngraph { kind = complete, size = 5 }\nparticles = [2, 6, 7]")))
                .hasLineCount(1)
                .contains(":4: sweeps.s.particles");
    }

    @Test
    void aProductPastTheLimitIsNotExpanded() {
        String sizes = "{ from = 2, to = 10001, step = 1 }";
        String lambdas = "{ from = 1, to = 10000, step = 1 }";
        assertThat(folder.refusal(sweep("graph { kind = complete, size = " + sizes + " }, lambda = " + lambdas)))
                .contains("100000000 points", "limit is 100000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "comon.conf"                           | comon.conf: there is no such file
            required(file("comon.conf"))           | comon.conf: there is no such file
            url("file:///common.conf")             | local files only
            "file:///common.conf"                  | local files only
            classpath("reference.conf")            | local files only
            "my campaign.conf"                     | cycle
            "."                                    | folder
            """)
    void anIncludeIsAnExistingLocalFile(String target, String cause) {
        assertThat(folder.refusal("\ninclude " + target + "\n" + CLEAN)).contains("my campaign.conf:2: include", cause);
    }

    @Test
    void aMistakeInAnIncludeNamesThatFile() {
        folder.write("part.conf", "\ncampaign.sweeps.ring.warmup = -1");
        assertThat(folder.refusal("include \"part.conf\"\n" + CLEAN)).contains("part.conf:2: sweeps.ring.warmup");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time=5                 | sweeps.NAME.time
            campaign.seed=5        | relative to campaign
            sweeps.rnig.time=5     | Did you mean ring?
            sweeps.ring.lambda=2,5 | decimal comma
            sweeps.ring.time=soon  | not a number
            seed                   | KEY=VALUE
            """)
    void aMistakeInAnOverrideNamesTheOption(String override, String cure) {
        assertThat(folder.refusal(CLEAN, override))
                .hasLineCount(1)
                .startsWith("--set " + override + ": ")
                .contains(cure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "..", "a\\\\b", "=1+1", " @sum", "-x", "", "a\\nb"})
    void aSweepsNameIsNeitherAPathNorAFormula(String name) {
        assertThat(folder.refusal(CLEAN.replace("ring", '"' + name + '"')))
                .hasLineCount(1)
                .contains(":3: ", "name");
    }

    @Test
    void sweepsDifferInMoreThanLetterCase() {
        assertThat(folder.refusal(CLEAN + CLEAN.replace("ring", "Ring"))).contains("same names", "sweeps.Ring");
    }

    @Test
    void filesThatAreNoCampaigns() {
        assertThat(folder.refusal("")).contains("my campaign.conf", "empty");
        assertThat(folder.refusal(CLEAN.replace("campaign", "campain"))).contains("campain");
        assertThat(folder.refusal("campaign { sweeps {} }")).contains("0 sweeps");
        assertThat(folder.refusal("campaign {\nseed = 1\n")).contains("left open");
        assertThat(folder.refusal("\0\1\0\0\0\0\2\0")).contains("not a text file");
        assertThat(folder.refusal("a = " + "[".repeat(100_000))).contains("nested", "64");
        assertThat(folder.refusal("a.".repeat(50_000) + "a = 1")).contains("my campaign.conf");
        assertThat(folder.refusal(" ".repeat(Limits.FILE_BYTES + 1))).contains("16 MiB");
        assertThat(refusal(() -> CampaignReader.read(folder.path(), List.of()))).contains("is a folder");
        assertThat(refusal(() -> CampaignReader.read(folder.path().resolve("x"), List.of())))
                .contains("no such file");
    }

    @Test
    void aHintAppearsOnlyWhereItIsClose(@TempDir Path path) {
        CampaignFolder files = new CampaignFolder(path);
        assertThat(files.refusal(CampaignFolder.CLEAN, "sweeps.ring.lamda=2")).contains("Did you mean lambda?");
        assertThat(files.refusal(CampaignFolder.CLEAN, "sweeps.ring.colour=2"))
                .contains("Unknown key. The keys here are");
        assertThat(files.refusal(CampaignFolder.CLEAN, "sweeps.cube.time=2")).contains("no such sweep. It has ring.");
    }
}
