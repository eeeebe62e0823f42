package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import plateau.app.error.Refusal;

class ReaderPropertiesTest {
    private CampaignFolder folder;

    @BeforeProperty
    void openFolder() throws IOException {
        folder = new CampaignFolder(Files.createTempDirectory("campaigns"));
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.delete(folder.write("my campaign.conf", ""));
        Files.delete(folder.path());
    }

    @Property(seed = "3", tries = 100)
    void theResolvedTextReadsBackAsTheSameCampaign(@ForAll("campaigns") String text) {
        ResolvedCampaign read = folder.resolve(text);
        assertThat(folder.read(read.text())).isEqualTo(read.campaign());
    }

    @Property(seed = "4", tries = 500)
    void aMangledFileIsReadOrRefusedByName(
            @ForAll @IntRange(max = 165) int at,
            @ForAll @IntRange(max = 8) int cut,
            @ForAll @Size(max = 3) List<@From("fragments") String> pasted) {
        String text = new StringBuilder(CampaignFolder.CLEAN)
                .replace(at, at + cut, String.join("", pasted))
                .toString();
        try {
            ResolvedCampaign read = folder.resolve(text);
            assertThat(folder.read(read.text())).isEqualTo(read.campaign());
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).contains("my campaign.conf").doesNotContain("\0", "Exception");
        }
    }

    @Provide
    Arbitrary<String> fragments() {
        return Arbitraries.of(
                "{",
                "}",
                "[",
                "]",
                ",",
                ".",
                "=",
                "+=",
                "\"",
                "\"\"\"",
                "\n",
                " ",
                "#",
                "-",
                "0",
                "9",
                "e9",
                "null",
                "${campaign}",
                "${?x}",
                "${campaign.seed}",
                "include ",
                "\\",
                "é",
                "99999999999",
                "\nkernel=lanes\n");
    }

    @Provide
    Arbitrary<String> campaigns() {
        Arbitrary<String> name =
                Arbitraries.strings().withChars("aZ9 .\"$#é{λ_").ofMaxLength(8).map("s"::concat);
        Arbitrary<String> title =
                Arbitraries.strings().withCharRange('\0', '\u2FFF').ofMaxLength(12);
        return Combinators.combine(
                        title, Arbitraries.longs(), Arbitraries.integers().between(1, 99_999), name, sweeps())
                .as((text, seed, millis, key, sweep) -> "campaign { name = " + ConfigUtil.quoteString(text)
                        + ", seed = "
                        + seed + ", checkpoint-interval = " + millis + "ms, sweeps { " + ConfigUtil.quoteString(key)
                        + " { " + sweep + " } } }");
    }

    private static Arbitrary<String> sweeps() {
        Arbitrary<String> graph = Arbitraries.of(
                "kind = hypercubic, dimension = [1, 2], size = [4, 6]",
                "kind = complete, size = [5, 20]",
                "kind = random-regular, degree = [3, 4], size = [10, 12]");
        Arbitrary<List<Double>> numbers = Arbitraries.doubles()
                .between(1.1, 9)
                .ofScale(15)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
        Arbitrary<String> measure = Arbitraries.of(
                "lambda = NUMBERS, warmup = 2.5, precision = 1e-40, initial-density = [0.5, 1], kernel = scalar",
                "lambda = NUMBERS, measure = tails, time = 1e3",
                "lambda = NUMBERS, measure = decay, times = { from = 0.1, to = 9, factor = 1.7 }",
                "lambda = NUMBERS, measure = lifetime, time = 7.25, runs = 3",
                "lambda = 2, measure = spreading, times = NUMBERS, max-population = 1000",
                "process = ccp, particles = [2, 3], replicas = 7");
        return Combinators.combine(graph, measure, numbers)
                .as((block, keys, values) -> "graph { " + block + " }, " + keys.replace("NUMBERS", values.toString()));
    }
}
