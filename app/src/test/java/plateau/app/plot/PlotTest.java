package plateau.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotTest {
    private static final Axis UNIT = Axis.linear("x").range(0, 1);

    @ParameterizedTest
    @CsvSource({
        "false, 0, 1, 0 0.2 0.4 0.6 0.8 1.0",
        "false, -0.31, 0.11, −0.3 −0.2 −0.1 0 0.1",
        "false, 1.10695, 1.10735, 1.1070 1.1071 1.1072 1.1073",
        "false, 0, 0.00011, 0 2×10^{−5} 4×10^{−5} 6×10^{−5} 8×10^{−5} 10^{−4}",
        "true, -0.1, 3.1, 1 10 100 1000",
        "true, 1, 2.5, 10 20 50 100 200",
        "true, 2, 2.5, 100 150 200 250 300",
        "true, -51, 1, 10^{−50} 10^{−40} 10^{−30} 10^{−20} 10^{−10} 10^{0}"
    })
    void marksAreRound(boolean logarithmic, double from, double to, String labels) {
        assertThat(AxisMarks.of(new Scale(logarithmic, from, to)).stream()
                        .map(AxisMarks.Mark::label)
                        .filter(label -> !label.isEmpty()))
                .containsExactly(labels.split(" "));
    }

    @Test
    void anErrorBarSpansOneErrorEitherWay() {
        Series point = Series.data(new double[] {0.5}, new double[] {0.5}, new double[] {0.25});
        // The frame is 368 wide and 260 high.
        assertThat(new Plot("", UNIT, UNIT, List.of(point)).svg()).contains("d=\"M184 195L184 65M");
    }

    @Test
    void valuesWithoutAPlaceBreakTheLine() {
        double[] x = {0, 0.25, 0.5, 0.75, 1};
        Series line = Series.line(x, new double[] {1, 10, 0, 10, 100});
        assertThat(new Plot("", UNIT, Axis.log("y").range(1, 100), List.of(line)).svg())
                .contains("d=\"M0 260L92 130M276 130L368 0\"");
    }

    @Test
    void arrowsPointAlongTheLine() {
        Series leftwards =
                Series.line(new double[] {0.25, 0}, new double[] {0.5, 0.5}).arrows();
        assertThat(new Plot("", UNIT, UNIT, List.of(leftwards)).svg()).contains("d=\"M41 130L50 133L50 127z\"");
    }

    @Test
    void thinningKeepsSpikesAndLoops() {
        Random noise = new Random(1);
        List<Pixel> trajectory = IntStream.range(0, 100_000)
                .mapToObj(step -> new Pixel(step / 300.0, step == 54_321 ? 200 : noise.nextDouble()))
                .toList();
        assertThat(Thinning.of(trajectory)).hasSizeLessThan(2700).contains(trajectory.get(54_321));

        List<Pixel> circle = Thinning.of(IntStream.rangeClosed(0, 5000)
                .mapToObj(
                        step -> new Pixel(100 * Math.cos(step * Math.PI / 2500), 100 * Math.sin(step * Math.PI / 2500)))
                .toList());
        double length = IntStream.range(1, circle.size())
                .mapToDouble(index -> circle.get(index).distance(circle.get(index - 1)))
                .sum();
        assertThat(circle).hasSizeLessThan(200);
        assertThat(length).isCloseTo(200 * Math.PI, within(1.0));
    }

    @Test
    void theLegendLeavesTheFrameOnlyWhenDataFillIt() throws Exception {
        double[] x =
                IntStream.rangeClosed(0, 40).mapToDouble(step -> step / 40.0).toArray();
        double[] zigzag =
                IntStream.rangeClosed(0, 40).mapToDouble(step -> step % 2).toArray();
        assertThat(legendBaseline(Series.line(x, x))).isLessThan(Frame.HEIGHT);
        assertThat(legendBaseline(Series.line(x, zigzag))).isGreaterThan(Frame.HEIGHT + Frame.FOOT);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 1",
        "NaN, 1",
        "-1e300, 1e300",
        "1e-300, 2e-300",
        "1, 1.0000000000000002",
        "0, 4.9e-324",
        "1e-320, 1e308"
    })
    void anyValuesAndTextGiveValidSvg(double first, double second) throws Exception {
        double[] values = {first, second};
        Series series =
                Series.data(values, values, new double[] {Double.NaN, 0}).label("a < b & \u0000");
        String svg = new Plot("</title>", Axis.linear("x_{<}"), Axis.log("y^{2}"), List.of(series)).svg();
        assertThat(parse(svg).getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo("</title>");
        assertThat(svg).doesNotContain("NaN", "Infinity");
    }

    private static double legendBaseline(Series series) throws Exception {
        var texts = parse(new Plot("", UNIT, UNIT, List.of(series.label("name"))).svg())
                .getElementsByTagName("text");
        return Double.parseDouble(texts.item(texts.getLength() - 1)
                .getAttributes()
                .getNamedItem("y")
                .getNodeValue());
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }
}
