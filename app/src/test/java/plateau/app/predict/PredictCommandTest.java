package plateau.app.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import plateau.app.testing.Exit;

class PredictCommandTest {

    /** The values are sums of the reference series, and rows of the reference tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    density --dimension 6 --lambda 2 --order 2                      | 0.475839120370
                    density --graph random-regular --degree 12 --lambda 2 --order 1 | 0.479166666667
                    density --graph complete --size 100 --lambda 2                  | 0.49453497027
                    critical-point --dimension 5 --order 4                          | 1.134801013374
                    critical-point --graph tree --degree 12 --order 2               | 1.092592592593
                    variance --dimension 6 --lambda 2                               | 0.5375
                    rate-function --lambda 2 --degree 10 --density 0                | -0.161382589413
                    rate-function --lambda 0.8 --initial 0.6 --time 1 --density 0.2 | -0.0379113002595
                    lifetime --size 30 --lambda 1.5                                 | 3.68826810731
                    lifetime --dimension 2 --size 10 --lambda 2                     | 11.3735702692
                    relaxation --lambda 2 --dimension 3 --initial 0.1 --time 2      | 0.223554197938
                    instanton --lambda 2 --degree 10                                | -0.161382589413
                    instanton --lambda 2 --langevin                                 | -0.189069783784
                    instanton --lambda 2 --path empty                               | -0.19314718056
                    """)
    void answersWithAValue(String arguments, double value) throws IOException {
        Exit run = predict(arguments + " --json");
        JsonNode answer = new ObjectMapper().readTree(run.out());

        assertThat(run.code()).isZero();
        assertThat(answer.required("value").doubleValue()).isCloseTo(value, within(1e-8));
    }

    @Test
    void printsANumberBareWithWhatGoesBesideIt() {
        assertThat(predict("density --lambda 2")).isEqualTo(new Exit(0, "0.5\n", ""));
        assertThat(predict("critical-point --graph tree --degree 10 --order 1").out())
                .isEqualTo("1.1\nlower_bound = 1\nupper_bound = 1.25\n");
    }

    /** The simulated density is 0.474992(2). */
    @Test
    void withoutAnOrderGivesTheBestEstimateAndItsUncertainty() throws IOException {
        JsonNode answer = new ObjectMapper()
                .readTree(predict("density --dimension 6 --lambda 2 --json").out());
        Exit bare = predict("density --dimension 6 --lambda 2");

        assertThat(answer.required("value").doubleValue()).isCloseTo(0.474992, within(4e-6));
        assertThat(answer.required("uncertainty").doubleValue()).isStrictlyBetween(0.0, 1e-6);
        assertThat(bare.out().lines()).hasSize(1);
        assertThat(bare.err()).startsWith("uncertainty = ");
    }

    @Test
    void printsTheExactSeries() {
        assertThat(predict("series critical-point --graph tree --order 3").out().lines())
                .hasSize(5)
                .endsWith("tree,critical-point,3,,103/54");
        assertThat(predict("series density --graph hypercubic --json").out())
                .contains("{\"order\":2,\"power_of_1_over_lambda\":3,\"coefficient\":\"-4/3\"}");
    }

    /** A triangle, whose sites have two neighbours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    critical-point                                    | pair     | 2
                    critical-point --rate per-edge --method spectral  | spectral | 0.5
                    critical-point --rate per-edge --method degree    | degree   | 0.5
                    density --graph edges --rate per-edge --lambda 2  | spectral | 0.75
                    """)
    void answersForANetwork(String arguments, String method, double value, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("triangle.edges"), "a b 0.5\nb c 0.25\nc a 1.5\n");
        Exit run = predict(arguments + " --set weights=ignore --json --file", file.toString());
        JsonNode answer = new ObjectMapper().readTree(run.out());

        assertThat(answer.required("value").doubleValue()).isCloseTo(value, within(1e-9));
        assertThat(answer.required("method").textValue()).isEqualTo(method);
    }

    @Test
    void printsCurvesAndListsAsCsv() {
        assertThat(predict("rate-function --lambda 2").out())
                .startsWith("density,pi\n0,-0.19314718056\n")
                .endsWith("1,-0.5\n");
        assertThat(predict("distribution --size 100 --lambda 2").out().lines())
                .hasSize(101)
                .startsWith("n,density,probability,log_probability")
                .anyMatch(line -> line.startsWith("1,0.01,") && line.endsWith(",-19.1420157011"));
    }

    @Test
    void aCaseWithoutAnAnswerLeavesAGapAndSaysWhy() {
        Exit run = predict("variance --lambda 2.5:1:0.75");

        assertThat(run.out()).isEqualTo("lambda,value\n2.5,0.4\n1.75,0.571428571429\n1,\n");
        assertThat(run.err()).contains("λ = 1: There is no metastable state");
    }

    @Test
    void saysWhenAValueIsOutsideTheExpansionsRange() {
        Exit run = predict("density --dimension 1 --lambda 3");

        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("outside the expansion's range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    rate-function --lambda 2 --dimension 2,inf      | D = ∞
                    relaxation --lambda 0.5,2                       | λ = 0.5
                    instanton --lambda 2 --portrait                 | E < 0
                    instanton --lambda 2 --path periodic --langevin | true path
                    critical-point --dimension 2:6:1                | rigorous bounds
                    """)
    void draws(String arguments, String legend, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("figure.svg");
        assertThat(predict(arguments + " --plot", file.toString()).code()).isZero();

        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(svg.getTextContent()).contains(legend);
        assertThat(Files.readString(file)).doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    densty                                           | Choose from density, critical-point
                    density                                          | needs --lambda
                    density --lambda NaN                             | --lambda cannot be 'NaN'
                    density --lambda -1                              | --lambda cannot be '-1'
                    density --lambda 1:2                             | FROM:TO:STEP
                    density --lambda 1:2:1e-9                        | more than 2000
                    density --lambda 2 --dimension 2.5               | a whole number
                    density --lambda 2 --time 1                      | --time does not apply
                    density --lambda 2 --order 1                     | needs a finite degree
                    density --lambda 2 --graph ring                  | not a graph
                    density --lambda 2 --graph edges                 | needs --file
                    density --lambda 2 --file absent.edges           | absent.edges
                    density --lambda 2 --file a --method pair        | --method spectral
                    density --lambda 2 --file a --size 3             | does not apply to a network
                    density --lambda 2 --file a --set weights        | Write KEY=VALUE
                    density --lambda 2 --rate per-edge               | --graph edges only
                    density --lambda 2 --dimension 2 --order 11      | known to order 10 only
                    variance --lambda 2 --file a                     | critical-point and density only
                    density density --lambda 2                       | one word too many
                    series                                           | Write series density
                    series density                                   | needs --graph
                    series variance --graph tree                     | density and critical-point only
                    series density --graph tree --lambda 2           | Leave out --lambda
                    density --lambda 2 --graph hypercubic --degree 3 | 2 * dimension
                    density --lambda 2 --plot figure.png             | ends in .svg
                    variance --lambda 2 --degree 6 --order 2         | known to order 1 only
                    rate-function --lambda 2 --density 1.5           | from 0 to 1
                    rate-function --lambda 1 --degree 6              | ask for order 0
                    rate-function --lambda 2 --time 1 --initial 0    | impossible
                    lifetime --lambda 2 --dimension 6                | needs --size
                    distribution --lambda 2 --size 2e6               | up to --size 1000000
                    distribution --lambda 2 --size 3 --dimension 2   | complete graph only
                    instanton --lambda 1 --path periodic             | --lambda above 1
                    instanton --lambda 2 --time 3                    | has no start
                    """)
    void refusesWithTheCauseAndTheCure(String arguments, String message) {
        Exit run = predict(arguments);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    private static Exit predict(String arguments, String... more) {
        return Exit.of(Stream.concat(Stream.of(("predict " + arguments).split(" ")), Stream.of(more))
                .toArray());
    }
}
