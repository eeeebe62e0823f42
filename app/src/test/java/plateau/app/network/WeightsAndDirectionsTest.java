package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.network.Reading.plain;
import static plateau.app.network.Reading.with;
import static plateau.app.network.input.ReadOptions.Weights.COUNT;
import static plateau.app.network.input.ReadOptions.Weights.USE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsAndDirectionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b 0.5\nb c 2e3",
                "a;b;0,5\nb;c;2000,000",
                "a b {'weight': 0.5}\nb c {'day': 3, 'weight': np.float64(2000.0)}",
                "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,.5\nb,c,Undirected,1,,2000",
                "count,from,to,time\n0.5,a,b,7\n2000,b,c,8",
                "who,whom,minutes\na,b,0.5\nb,c,2000"
            })
    void weightsAsProgramsWriteThem(String text) {
        assertThat(with(USE).edges(text)).containsOnly("a-b=0.5", "b-c=2000.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c;d;-1     | negative
            c;d        | no weight
            c;d;       | no weight
            c;d;NA     | not a number
            c;d;NaN    | not a number
            c;d;inf    | not a number
            c;d;1e400  | limits
            c;d;1e-400 | limits
            c;d;1,250  | thousands
            c;d;1;5    | 4 columns
            """)
    void aBadWeightIsAnErrorWithItsLine(String line, String cause) {
        with(USE).refuses("a;b;1.5\n\nb;c;2\n" + line + "\n", "net.txt:4: ", cause);
    }

    @Test
    void aPointAmongDecimalCommasMayMarkThousands() {
        with(USE).refuses("a;b;12.000\nb;c;0,5\n", "net.txt:1: ", "thousands");
    }

    @Test
    void theColumnOfWeightsIsNotGuessed() {
        with(USE).refuses("a b 1 2\nb c 3 4\n", "set columns");
        with(USE).refuses("a b 1300000000\nb c 1300000020\n", "set columns");
        with(USE).refuses("a b\nb c\n", "no column of weights", "weights = count");
        assertThat(plain().columns("1", "2", "4").edges("a b 1 2\nb c 3 4\n")).containsOnly("a-b=2.0", "b-c=4.0");
    }

    @Test
    void repeatedEdgesAdd() {
        String text = "a b 1\na b 2\nb a 4\nb c 8\n";
        assertThat(with(USE).directed(true).edges(text)).containsOnly("a>b=3.0", "b>a=4.0", "b>c=8.0");
        assertThat(with(USE).edges(text)).containsOnly("a-b=7.0", "b-c=8.0");
        assertThat(with(COUNT).edges(text)).containsOnly("a-b=3.0", "b-c=1.0");
        assertThat(with(USE).read(text).notes())
                .anyMatch(note -> note.startsWith("Warning") && note.contains("directed"));
        assertThat(with(USE).directed(false).read(text).notes()).noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void aListOfAllEdgesBothWaysCountsEachOnce() {
        assertThat(with(USE).edges("a b 3\nb c 8\nb a 3\nc b 8\n")).containsOnly("a-b=3.0", "b-c=8.0");
        assertThat(with(USE).edges("a b 3.00000001\nb a 2.99999999\n")).containsOnly("a-b=3.0");
    }

    @Test
    void anEdgeOfWeightZeroLeavesItsSites() {
        assertThat(with(USE).edges("a b 2\nb c 0.0\n")).containsOnly("a-b=2.0", "c");
        with(USE).refuses("a b 0\n", "no edge with a weight above 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% asym unweighted\n1 2\n2 3\n",
                "# Directed graph: net.txt\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n",
                "1 2\n2 1\n2 3\n3 2\n3 4\n4 1\n",
                "*Vertices 2\n*Arcs\n1 2\n",
                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] directed 1 ]",
                "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n"
            })
    void aDirectedFileGetsANoteUntilTheKeyIsSet(String text) {
        assertThat(plain().read(text).network().isDirected()).isFalse();
        assertThat(plain().read(text).notes()).anyMatch(note -> note.contains("directed = true"));
        assertThat(plain().directed(true).read(text).network().isDirected()).isTrue();
        for (boolean directed : new boolean[] {false, true}) {
            assertThat(plain().directed(directed).read(text).notes()).noneMatch(note -> note.contains("directed = "));
        }
    }

    @Test
    void anUndirectedFileGetsNoNoteAndStaysUndirected() {
        assertThat(plain().read("1 2\n2 1\n2 3\n3 2\n").notes()).hasSize(1);
        assertThat(plain().read("% asym unweighted\n1 2\n2 1\n").notes()).hasSize(1);
        assertThat(plain().directed(true).edges("% sym unweighted\n1 2\n")).containsOnly("1-2");
    }

    @Test
    void sitesThatCannotReachEachOtherAreWarnedOf() {
        assertThat(plain().directed(true).read("1 2\n2 1\n2 3\n").notes())
                .anyMatch(note -> note.startsWith("Warning") && note.contains("2 of the 3 sites"));
        assertThat(plain().directed(true).read("1 2\n2 3\n3 1\n").notes()).hasSize(1);
    }
}
