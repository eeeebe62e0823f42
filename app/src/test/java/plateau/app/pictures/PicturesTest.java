package plateau.app.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.StartSites;
import plateau.physics.result.States;

class PicturesTest {
    private static final int OCCUPIED = Shades.colour(Shades.of(1, 0, 0));
    private static final int EMPTY = Shades.colour(Shades.of(0, 0, 0));

    private static Point point(GraphSpec graph) {
        return new Point("test", 1, ProcessKind.CP, "snapshots", graph, Parameters.NONE.with(Parameter.LAMBDA, 2.0));
    }

    private static DrawnGraph drawn(Point point) {
        return new Graphs(digest -> {
                    throw new IllegalStateException(digest);
                })
                .drawn(point);
    }

    private static GraphSpec lattice(String kind, int side) {
        return GraphSpec.kinds().stream()
                .filter(each -> each.name().equals(kind))
                .findFirst()
                .orElseThrow()
                .create()
                .apply(Parameters.NONE.with(Parameter.SIDE, side));
    }

    private static BitSet places(int... places) {
        BitSet set = new BitSet();
        Arrays.stream(places).forEach(set::set);
        return set;
    }

    private static List<Pictures.Named> pictures(Point point, int runs, BitSet... occupied) {
        List<Double> times =
                IntStream.range(0, occupied.length).asDoubleStream().boxed().toList();
        return new Pictures(point, drawn(point), "").of(new States(times, List.of(occupied), runs));
    }

    private static BufferedImage png(Pictures.Named picture) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(picture.render().files().get("png")));
    }

    private static int colour(BufferedImage image, double right, double up) {
        return image.getRGB((int) (right * image.getWidth()), (int) ((1 - up) * image.getHeight())) & 0xffffff;
    }

    private static long count(BufferedImage image, int colour) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(each -> (each & 0xffffff) == colour)
                .count();
    }

    @Test
    void timeRunsRightAndALineIsCentredOnItsSeed() throws IOException {
        Point point = point(Hypercubic.torus(1, 5)).with(Parameter.START, StartSites.numbered(List.of(0)));
        Pictures.Named picture = pictures(point, 7, places(0), places(4)).get(0);
        BufferedImage image = png(picture);

        assertThat(IntStream.range(0, 5).map(row -> colour(image, 0.25, 0.1 + 0.2 * row)))
                .containsExactly(EMPTY, EMPTY, OCCUPIED, EMPTY, EMPTY);
        assertThat(IntStream.range(0, 5).map(row -> colour(image, 0.75, 0.1 + 0.2 * row)))
                .containsExactly(EMPTY, OCCUPIED, EMPTY, EMPTY, EMPTY);
        assertThat(picture.title()).contains("repeated until one survived to t = 1; this is run 7");
        assertThat(pictures(point, 1001, places(0), places()).get(0).title()).contains("None of 1000 runs survived");
    }

    @Test
    void absentAndWeakSitesHaveColoursOfTheirOwn() throws IOException {
        Point point = point(Hypercubic.torus(2, 16)
                .with(Parameter.DILUTION, 0.2)
                .with(Parameter.WEAK_FRACTION, 0.3)
                .with(Parameter.WEAK_RATE, 0.5));
        DrawnGraph drawn = drawn(point);
        Pictures.Named picture = pictures(point, 1, places()).get(0);
        BufferedImage image = png(picture);

        for (int place = 0; place < 256; place++) {
            int site = drawn.siteAt(place);
            int row = place / 16;
            assertThat(colour(image, (place % 16 + 0.5) / 16, (row + 0.5) / 16))
                    .isEqualTo(Shades.colour(Shades.of(0, site >= 0 && drawn.isWeak(site) ? 1 : 0, site < 0 ? 1 : 0)));
        }
        assertThat(picture.render().markup()).contains("absent", "weak");
        int hole = IntStream.range(0, 256)
                .filter(place -> drawn.siteAt(place) < 0)
                .findFirst()
                .orElseThrow();
        assertThat(pictures(point.with(Parameter.START, StartSites.numbered(List.of(hole))), 1, places())
                        .get(0)
                        .title())
                .contains("removed every site of the start")
                .doesNotContain("survived");
    }

    /** A cell of the triangular lattice has the area √3/2 and one site; that of the honeycomb 3√3/2 and two. */
    @ParameterizedTest
    @CsvSource({"triangular, 60, 0.866", "honeycomb, 30, 1.299"})
    void eachSiteCoversItsOwnArea(String kind, int side, double area) throws IOException {
        Point point = point(lattice(kind, side));
        BitSet everyThird = new BitSet();
        IntStream.range(0, drawn(point).places() / 3).forEach(index -> everyThird.set(3 * index));
        View view = LatticeView.of(point.graph().finiteLattice().orElseThrow(), drawn(point), List.of());
        double bondsPerPixel = (view.axes.orElseThrow().x().high()
                        - view.axes.orElseThrow().x().low())
                / view.width;

        double covered =
                (double) count(png(pictures(point, 1, everyThird).get(0)), OCCUPIED) * bondsPerPixel * bondsPerPixel;

        assertThat(covered / everyThird.cardinality()).isCloseTo(area, within(0.02));
    }

    @Test
    void aCubeIsSlicedOrProjected() throws IOException {
        Point full = point(Hypercubic.torus(3, 4));
        Point seeded = full.with(Parameter.START, StartSites.numbered(List.of(42)));

        assertThat(count(png(pictures(full, 1, places(0)).get(0)), EMPTY)).isEqualTo(640 * 640);
        assertThat(count(png(pictures(full, 1, places(32)).get(0)), OCCUPIED)).isEqualTo(160 * 160);
        assertThat(count(png(pictures(seeded, 1, places(0)).get(0)), EMPTY)).isEqualTo(15 * 160 * 160);
    }

    @Test
    void largeGraphsStayWithinTheSizeAndKeepALoneParticle() throws IOException {
        BufferedImage plane =
                png(pictures(point(Hypercubic.torus(2, 1301)), 1, places(77)).get(0));
        BufferedImage line =
                png(pictures(point(Hypercubic.torus(1, 100_003)), 1, places(77)).get(0));

        assertThat(plane.getWidth()).isEqualTo(plane.getHeight()).isBetween(320, 640);
        assertThat(count(plane, EMPTY)).isEqualTo((long) plane.getWidth() * plane.getHeight() - 1);
        assertThat(line.getHeight()).isBetween(512, 1024);
        assertThat(count(line, EMPTY)).isEqualTo(1600L * (line.getHeight() - 1));
    }

    @Test
    void theAnimationHasAFrameForEachTimeAndIsTheSameEachTime() throws IOException {
        BitSet[] occupied = {places(0), places(1), places(5)};
        byte[] gif = pictures(point(Hypercubic.torus(2, 4)), 1, occupied)
                .get(1)
                .render()
                .files()
                .get("gif");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));

        assertThat(reader.getNumImages(true)).isEqualTo(3);
        assertThat(colour(reader.read(2), 0.37, 0.37)).isEqualTo(OCCUPIED);
        assertThat(colour(reader.read(1), 0.37, 0.37)).isEqualTo(EMPTY);
        assertThat(pictures(point(Hypercubic.torus(2, 4)), 1, occupied)
                        .get(1)
                        .render()
                        .files()
                        .get("gif"))
                .isEqualTo(gif);
    }

    @Test
    void aNetworkIsOrderedByDegreeOrByDistanceFromTheStart() {
        DrawnGraph kite = DrawnGraph.whole(Network.fromPairs(5, new int[] {0, 1, 1, 2, 2, 3, 2, 4}, 4));

        assertThat(rowsOfSites(SpaceTime.ofNetwork(kite, List.of()))).containsExactly(2, 1, 0, 3, 4);
        assertThat(rowsOfSites(SpaceTime.ofNetwork(kite, List.of(4)))).containsExactly(4, 2, 1, 3, 0);
    }

    private static IntStream rowsOfSites(SpaceTime layout) {
        return IntStream.range(0, 5).map(site -> {
            byte[] shades = layout.rows().shades(places(site));
            return IntStream.range(0, 5)
                    .filter(row -> shades[row] != 0)
                    .findFirst()
                    .orElseThrow();
        });
    }
}
