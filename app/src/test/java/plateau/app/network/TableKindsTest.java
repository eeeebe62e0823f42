package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.network.Reading.edgesOf;
import static plateau.app.network.Reading.plain;
import static plateau.app.network.Reading.with;
import static plateau.app.network.input.NetworkFormat.ADJACENCY_LIST;
import static plateau.app.network.input.NetworkFormat.ADJACENCY_MATRIX;
import static plateau.app.network.input.NetworkFormat.MATRIX_MARKET;
import static plateau.app.network.input.ReadOptions.Weights.IGNORE;
import static plateau.app.network.input.ReadOptions.Weights.USE;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.network.input.ReadOptions.Comments;
import plateau.app.network.input.ReadOptions.Weights;

/** Tables as they are published and saved: each is read rightly, or refused whatever {@code weights} says. */
class TableKindsTest {
    private static final int[][] KITE = {{1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}, {4, 5}};
    private static final String[] KITE_EDGES = {"1-2", "1-3", "2-3", "2-4", "3-4", "4-5"};
    private static final List<String> NAMES = List.of("", "ann", "bob", "cy", "di", "ed");
    private static final String[] NAMED_EDGES = {"ann-bob", "ann-cy", "bob-cy", "bob-di", "cy-di", "di-ed"};

    /** The kite's rows from a format of the row's index, its two ends, their names, and a time. */
    private static String kite(String row) {
        return lines(
                KITE.length,
                index -> row.formatted(
                        index,
                        KITE[index][0],
                        KITE[index][1],
                        NAMES.get(KITE[index][0]),
                        NAMES.get(KITE[index][1]),
                        100 + index / 2 * 20));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void alwaysRefuses(String text, String... words) {
        for (Weights weights : Weights.values()) {
            with(weights).refuses(text, words);
        }
    }

    @Test
    void theSidesOfABipartiteFileCountSeparately() {
        String text = "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1\n";
        String[] edges = {"left:1-right:1", "left:1-right:2", "left:2-right:1"};
        assertThat(plain().edges(text)).containsOnly(edges);
        assertThat(plain().skipLines(2).edges(text)).containsOnly(edges);
        assertThat(plain().bipartite(true).edges("1 1\n1 2\n2 1\n")).containsOnly(edges);
        assertThat(plain().bipartite(false).edges(text)).containsOnly("1-2");
        assertThat(with(USE).edges("% bip weighted\n1 1 5 1200000000\n2 1 3 1200000001\n"))
                .containsOnly("left:1-right:1=5.0", "left:2-right:1=3.0");
        assertThat(plain().read("user,movie\n1,1\n1,2\n").notes()).anyMatch(note -> note.contains("bipartite = true"));
        assertThat(plain().read(text.replace("% 3", "% 9")).notes()).anyMatch(note -> note.contains("cut short"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", " ", "\t", ", "})
    void aLabelMayStartLikeAComment(String separator) {
        String text = "# tags\n#sun|al\nal|#sun\n#sun|#fog\n%5|al\n".replace("|", separator);
        assertThat(plain().edges(text)).containsOnly("#sun-al", "#fog-#sun", "%5-al");
        assertThat(plain().edges("#a|#b\n#b|#c\n".replace("|", separator))).containsOnly("#a-#b", "#b-#c");
    }

    @Test
    void aMarkedLineThatMayBeEitherIsWarnedOf() {
        String text = "al,bo\n#sun,al\n";
        assertThat(plain().read(text).notes()).anyMatch(note -> note.contains("net.txt:2: ") && note.contains("never"));
        assertThat(plain().comments(Comments.NEVER).edges(text)).containsOnly("al-bo", "#sun-al");
        assertThat(plain().comments(Comments.ALWAYS).read(text).notes()).hasSize(1);
        assertThat(plain().read("#source,target\nal,bo\n#bo,cy\nal,cy\n").notes())
                .hasSize(1);
        assertThat(plain().read("#nodes #edges\n#3 2\n1 2\n#1 3\n2 3\n").notes())
                .hasSize(1);
        plain().refuses("#sun,al\n#fog,al\n", "comments = never");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t i j|%6$d %2$d %3$d",
                "# t i j|%6$d %2$d %3$d",
                "timestamp,a,b|%6$d.5,%2$d,%3$d",
                "source,target,time|%2$d,%3$d,%6$d",
                "id;from;to|e%1$d;%2$d;%3$d",
                ",person1,person2|%1$d,%2$d,%3$d",
                ",0,1|%1$d,%2$d,%3$d",
                ",Unnamed: 0,owner,friend|%1$d,%1$d,%2$d,%3$d",
                "\tu\tv|%1$d\t%2$d\t%3$d",
                "\"V1\" \"V2\"|\"1%1$d\" %2$d %3$d",
                "\"\",\"from\",\"to\"|\"%1$d\",%2$d,%3$d"
            })
    void aHeaderShowsWhereTheSitesAre(String layout) {
        String header = layout.split("\\|", -1)[0] + "\n";
        String row = layout.split("\\|", -1)[1];
        for (Reading reading : List.of(plain(), with(IGNORE))) {
            assertThat(reading.edges(header + kite(row))).containsOnly(KITE_EDGES);
            assertThat(reading.edges(header + kite(row.replace("%2$d", "%4$s").replace("%3$d", "%5$s"))))
                    .containsOnly(NAMED_EDGES);
        }
    }

    @Test
    void columnsAreChosenByNumberOrName() {
        String text = "Survey\nkind,whom,who,hours\n" + kite("x,%5$s,%4$s,2");
        assertThat(plain().columns("who", "WHOM").edges(text)).containsOnly(NAMED_EDGES);
        assertThat(plain().columns("who", "whom").skipLines(2).edges(text)).containsOnly(NAMED_EDGES);
        assertThat(plain().columns("3", "2", "hours").directed(true).edges(text))
                .contains("ann>bob=2.0");
        assertThat(plain().directed(true).edges("target,source\nb,a\n")).containsOnly("a>b");
        plain().columns("who", "why").refuses(text, "no column \"why\"");
        plain().columns("3", "9").refuses(text, "net.txt:3: ", "columns 3 and 9");
        plain().columns("3", "who").refuses(text, "twice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%6$d %2$d %3$d",
                "%6$d.25 %2$d %3$d",
                "%6$d\t%4$s\t%5$s\tA\tB",
                "2019-05-0%1$d,%4$s,%5$s",
                "1 %2$d %3$d 1"
            })
    void aTimeOrALayerWithoutAHeaderNeedsColumns(String row) {
        alwaysRefuses(kite(row), "columns");
        with(IGNORE).refuses(kite(row), "columns = [2, 3]");
        assertThat(plain().columns("2", "3").edges(kite(row)))
                .containsOnly(row.contains("$s") ? NAMED_EDGES : KITE_EDGES);
    }

    @Test
    void longFilesAreJudgedAsAWhole() {
        Random random = new Random(1);
        IntFunction<String> pair = index ->
                random.ints(2, 0, 900).sorted().mapToObj(Integer::toString).collect(Collectors.joining(" "));
        with(IGNORE).refuses(lines(6000, index -> 20 * index + " " + pair.apply(index)), "columns = [2, 3]");
        with(IGNORE).refuses(lines(6000, index -> index + " " + pair.apply(index)), "columns = [2, 3]");
        for (int heaviest : new int[] {1, 5, 1000, 1_000_000}) {
            String sorted =
                    lines(6000, index -> index / 6 + " " + random.nextInt(1000) + " " + (1 + random.nextInt(heaviest)));
            assertThat(with(USE).directed(true).read(sorted).notes()).noneMatch(note -> note.contains("other columns"));
        }
    }

    @Test
    void weightedStarsChainsAndRatingsAreNoDoubt() {
        for (String text : List.of(
                lines(30, index -> index + " " + (index + 1) + " " + (1 + index * 7 % 30)),
                lines(30, index -> "0 " + (index + 1) + " 0." + (index + 1)),
                lines(30, index -> (index + 1) + " 0 1"),
                lines(30, index -> "user" + index / 3 + " film" + index % 7 + " " + (1 + index % 5)),
                kite("%4$s %5$s friend"))) {
            assertThat(with(IGNORE).read(text).notes()).as(text).noneMatch(note -> note.startsWith("Warning"));
        }
    }

    @Test
    void aRelationBetweenTheSitesNeedsColumns() {
        for (String row : List.of("%4$s pp %5$s", "%4$s\tbinds to\t%5$s", "%2$d -> %3$d")) {
            with(IGNORE).refuses(kite(row), "columns = [1, 3]");
            plain().refuses(kite(row), "columns = [1, 3]");
            assertThat(plain().columns("1", "3").read(kite(row)).network().edges())
                    .isEqualTo(6);
        }
        with(IGNORE).refuses("hub pp a\nhub pp b\nhub pd c\nhub pp d\n", "columns = [1, 3]");
        plain().columns("1", "3").refuses(kite("%4$s pp %5$s") + "ed pp ann bob\n", "net.txt:7: ", "one edge");
    }

    @Test
    void aQuotedCellMaySpanLines() {
        String text = "from,to,note\na,b,\"one\n\n# two, \"\"2\"\"\nthree\"\nb,c,x\n";
        assertThat(with(IGNORE).edges(text)).containsOnly("a-b", "b-c");
        plain().refuses(text, "net.txt:2: ", "weights = ignore");
        with(IGNORE).refuses(text + "c\n", "net.txt:7: ");
        with(IGNORE).refuses("a,b,\"one\nb,c,x\nc,d,\"two\"\n", "net.txt:1: ", "quote");
    }

    @Test
    void twoSpellingsOfANumberAreWarnedOf() {
        String text = "7 8\n8 9\n9 007\n";
        assertThat(plain().read(text).notes())
                .anyMatch(note -> note.contains("7 and 007") && note.contains("labels = text"));
        assertThat(plain().textLabels().edges(text)).containsOnly("7-8", "8-9", "007-9");
        NetworkFile padded = plain().read("001 002\n002 010\n1.0e+02 001\n");
        assertThat(edgesOf(padded)).containsOnly("001-002", "002-010", "001-100");
        assertThat(padded.notes()).hasSize(1);
    }

    @Test
    void namesWithSpacesNeedQuotes() {
        for (String end : List.of(" {}", "", " {'weight': 2}", " 3")) {
            alwaysRefuses(
                    lines(
                            3,
                            index -> List.of("San Jose Le Mans", "Le Mans La Paz", "La Paz San Jose")
                                            .get(index)
                                    + end),
                    "net.txt:1: ",
                    "quotes");
        }
        alwaysRefuses("Oslo Rome\nRome La Paz\nLa Paz Oslo\nOslo Bern\nBern Rome\n", "quotes");
        plain().columns("1", "3").refuses("San Jose Le Mans {}\n", "quotes");
        assertThat(plain().edges("\"San Jose\" \"Le Mans\" {}\n")).containsOnly("Le Mans-San Jose");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3\n2 1 3 4\n3 1 2 4\n4 2 3 5\n5 4\n",
                "# GMT\n1 2 3\n2 3 4\n3 4\n4 5\n5\n",
                "1: 2 3\n2: 3 4\n3: 4\n4: 5\n",
                "1: [2, 3]\n2: [3, 4]\n3: [4]\n4: [5]\n5: []\n",
                "node,neighbours\n1,2,3,\n2,1,3,4\n3,1,2,4\n4,2,3,5\n5,4,,\n"
            })
    void adjacencyListsAreToldByTheirContent(String text) {
        assertThat(plain().edges(text)).containsOnly(KITE_EDGES);
        assertThat(with(IGNORE).edges(text)).containsOnly(KITE_EDGES);
        with(USE).refuses(text, "adjacency list");
    }

    @Test
    void aListThatMayBeEitherNeedsItsFormat() {
        String text = "1 2 3\n2 3 4\n3 4\n4 5\n";
        alwaysRefuses(text, "format = adjacency-list");
        assertThat(plain().format(ADJACENCY_LIST).edges(text + "6\n"))
                .contains(KITE_EDGES)
                .contains("6");
        plain().format(ADJACENCY_LIST).refuses(text + "2 5\n", "net.txt:5: ", "second line");
        alwaysRefuses("1 2 3\n1 4\n2 3 4 5\n", "hyperedges");
        String ring = lines(3000, site -> site + " " + (site + 1) % 3000 + " " + (site + 2999) % 3000);
        assertThat(plain().read(ring).network().edges()).isEqualTo(3000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 0\n1 0 1\n0 1 0\n",
                "0.0e+00,1.0e+00,0.0e+00\n1.0e+00,0.0e+00,1.0e+00\n0.0e+00,1.0e+00,0.0e+00\n",
                "1 1 0\n1 1 1\n0 1 1\n",
                ";1;2;3\n2;1;0;1\n1;0;1;0\n3;0;1;\n",
                "id,1,2,3\n1,NA,1,0\n2,1,NA,1\n3,0,1,NA\n",
                "1,2,3\n0,1,0\n1,0,1\n0,1,0\n",
                "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 0\n\"2\" 1 0 1\n\"3\" 0 1 0\n"
            })
    void matricesAreToldByTheirContent(String text) {
        for (Weights weights : Weights.values()) {
            assertThat(with(weights).edges(text).stream().map(edge -> edge.replace("V", "")))
                    .containsOnly("1-2", "2-3");
        }
    }

    @Test
    void aMatrixHasLabelsWeightsDirectionsAndSides() {
        String text = ",a,b,c\na,0,2.5,0\nb,0,0,0\nc,0,0,0\n";
        assertThat(with(USE).directed(true).edges(text)).containsOnly("a>b=2.5", "c");
        plain().refuses(text, "net.txt:2: ", "weights = use");
        String oblong = "0 1 0 0\n1 0 0 1\n";
        alwaysRefuses(oblong, "format = adjacency-matrix");
        plain().format(ADJACENCY_MATRIX).refuses(oblong, "2 rows and 4 columns", "bipartite = true");
        assertThat(plain().format(ADJACENCY_MATRIX).bipartite(true).edges(oblong))
                .containsOnly("left:1-right:2", "left:2-right:1", "left:2-right:4", "right:3");
        alwaysRefuses("5 2 3 4\n2 5 6 7\n3 6 5 8\n4 7 8 5\n", "format = adjacency-matrix");
    }

    @Test
    void aFlawedMatrixIsNoEdgeList() {
        String text = ",a,b,c,d\na,0,1,0,1\nb,1,0,1,0\nc,0,1,0,0\nd,1,0,0,0\n";
        assertThat(plain().edges("Friends in 2019\n" + text)).containsOnly("a-b", "a-d", "b-c");
        for (String flawed : List.of(text.replace("b,1,0,1", "b,1,0,NaN"), text.replace("b,1,0,1", "b,1,0,"))) {
            alwaysRefuses(flawed, "format = adjacency-matrix");
            plain().format(ADJACENCY_MATRIX).refuses(flawed, "net.txt:3: ", "no number");
        }
        alwaysRefuses(text + "Total,2,2,1,1\n", "format = adjacency-matrix");
        alwaysRefuses("0 1 0 1\n1 0 ? 0\n0 1 0 0\n1 0 0 0\n", "format = adjacency-matrix");
    }

    @Test
    void namesThatDifferOnlyInTheirCaseGetANote() {
        assertThat(plain().read("Al bo\nbo al\n").notes()).anyMatch(note -> note.contains("\"Al\" and \"al\""));
    }

    @Test
    void aMatrixMayBeLongerThanTheSample() {
        int sites = 1010;
        String text =
                lines(sites, row -> "0 ".repeat((row + 1) % sites) + "1" + " 0".repeat(sites - 1 - (row + 1) % sites));
        assertThat(plain().read(text).network().edges()).isEqualTo(sites);
    }

    @Test
    void aMatrixMarketFileWithoutItsBannerNeedsItsFormat() {
        for (String size : List.of("4 5 6\n", "7 7 6\n")) {
            plain().refuses(size + kite("%2$d %3$d"), "format = matrix-market");
            with(IGNORE).refuses(size + kite("%2$d %3$d"), "format = matrix-market");
        }
        assertThat(plain().format(MATRIX_MARKET).edges("6 6 6\n" + kite("%2$d %3$d")))
                .contains(KITE_EDGES)
                .contains("6");
    }
}
