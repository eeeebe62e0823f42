package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.app.network.Reading.plain;
import static plateau.app.network.Reading.with;
import static plateau.app.network.input.ReadOptions.Weights.IGNORE;
import static plateau.app.network.input.ReadOptions.Weights.USE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkFormat;

class DeclaredFormatsTest {
    private static final String MATRIX = "%%MatrixMarket matrix ";
    private static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="name"/>
              <key id="d1" for="edge" attr.name="weight"><default>3</default></key>
              <graph edgedefault="directed">
                <edge source="n0" target="n1"><data key="d1"> 0.5 </data></edge>
                <node id="n0"><data key="d0">Zo&#233; &amp; Al</data></node>
                <node id="n1"><data key="d9"><shape><fill/></shape></data></node>
                <node id="n2"/><node id="n3"/>
                <edge source="n1" target="n2" directed="false"/>
              </graph>
            </graphml>
            """;
    private static final String GML = """
            Creator "a [ program"
            # a comment
            graph
            [
              directed 1
              node [ id 7 label "Zo&#233; &amp; Al" graphics [ fill "#FF0000" Line [ x 1.0 ] ] ]
              node [ id 8 label "twin" ] node [ id 9 label "twin" ] node [id 10]
              edge [ source 7 target 8 value 5.E-01 hours 2 ]
              edge [ source 9 target 8 value 3 hours 4 ]
            ]
            """;

    @Test
    void matrixMarket() {
        String symmetric = MATRIX + "coordinate real symmetric\n% note\n4 4 3\n2 1 0.5\n3 3 -7\n3 2 2D+00\n";
        assertThat(with(USE).directed(true).edges(symmetric)).containsOnly("1-2=0.5", "2-3=2.0", "4");
        assertThat(with(IGNORE).skipLines(3).edges(symmetric.substring(1))).containsOnly("1-2", "2-3", "4");
        plain().refuses(symmetric, "net.txt:4: ", "weights = use");
        String oblong = MATRIX + "coordinate pattern general\n1 2 2\n1 1\n1 2\n";
        assertThat(plain().edges(oblong)).containsOnly("left:1-right:1", "left:1-right:2");
        assertThat(plain().bipartite(false).edges(oblong)).containsOnly("1-2");
        assertThat(with(USE).directed(true).edges(MATRIX + "array real general\n2 2\n0\n3\n0\n0\n"))
                .containsOnly("2>1=3.0");
        assertThat(with(USE).edges(MATRIX + "array integer symmetric\n3 3\n0\n2\n0\n0\n5\n0\n"))
                .containsOnly("1-2=2.0", "2-3=5.0");
    }

    @Test
    void aMalformedMatrixIsRefused() {
        String start = MATRIX + "coordinate real general\n";
        with(USE).refuses(start + "2 2 2\n1 2 1\n", "cut short");
        with(USE).refuses(start + "2 2 1\n1 2 1\n2 1 1\n", "net.txt:4: ", "one entry more");
        with(USE).refuses(start + "2 2 1\n0 1 1\n", "net.txt:3: ", "from 1 to 2");
        with(USE).refuses(start + "2 2 1\n1 2 -1\n", "net.txt:3: ", "negative");
        with(USE).refuses(start + "2 2 1\n1 2\n", "net.txt:3: ", "no weight");
        with(USE).refuses(start + "900000000 900000000 1\n1 2 1\n", "net.txt:2: ", "limit");
        with(USE).refuses(MATRIX + "coordinate complex general\n2 2 1\n1 2 1 1\n", "complex");
        plain().columns("1", "2").refuses(start + "2 2 1\n1 2 1\n", "Remove the key columns");
        with(IGNORE).format(NetworkFormat.EDGES).refuses(start + "2 2 1\n1 2 1\n", "is a Matrix Market file");
    }

    @Test
    void pajek() {
        String text = """
                % a project
                *Network friends
                *vertices 4
                1 "Le Mans" 0.1 0.2 ic Red
                2 Rome
                *Arcs :1 "likes"
                1 2 2.5 c Blue
                *Edges
                2 3 4
                *Partition groups
                *Vertices 4
                1
                """;
        assertThat(with(USE).directed(true).edges(text))
                .containsOnly("Le Mans>Rome=2.5", "Rome>3=4.0", "3>Rome=4.0", "4");
        assertThat(plain().directed(true).edges("*Vertices 3\n*Arcslist\n1 2 3\n"))
                .containsOnly("1>2", "1>3");
        assertThat(plain().edges("*Vertices 3 1\n*Matrix\n1 0\n")).containsOnly("1-2", "3");
        assertThat(plain().edges("*Vertices 2\n*Edges\n1 2 c Blue\n")).containsOnly("1-2");
        with(USE).refuses("*Vertices 2\n*Edges\n1 2\n", "net.txt:3: ", "no weight");
        plain().refuses("*Vertices 2\n*Edges\n1 3\n", "net.txt:3: ", "from 1 to 2");
        plain().refuses("*Vertices 2\n*Matrix\n0 1\n", "too few");
        plain().refuses("*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 2\n", "second network");
    }

    @Test
    void gml() {
        assertThat(with(USE).directed(true).edges(GML))
                .containsOnly("Zoé & Al>twin (8)=0.5", "twin (9)>twin (8)=3.0", "10");
        assertThat(plain().columns("source", "target", "hours").edges(GML)).contains("twin (8)-twin (9)=4.0");
        plain().refuses(GML, "net.txt:8: ", "weights = use");
        with(USE).refuses(GML.replace("value 3", "value -3"), "net.txt:9: ", "negative");
        with(USE).refuses(GML.replace("value 3", ""), "net.txt:9: ", "no weight");
        with(USE).refuses(GML.replace("source 9", "source 99"), "net.txt:9: ", "does not declare");
        with(USE).refuses(GML.replace("id 10", "id 9"), "net.txt:7: ", "second time");
        with(USE).refuses(GML.substring(0, GML.lastIndexOf(']')), "cut short");
        with(USE).refuses(GML + GML, "second graph");
        plain().refuses("graph [ " + "a [ ".repeat(100_000), "cut short");
    }

    @Test
    void graphMl() {
        assertThat(with(USE).directed(true).edges("\n" + GRAPHML))
                .containsOnly("Zoé & Al>n1=0.5", "n1>n2=3.0", "n2>n1=3.0", "n3");
        with(USE).refuses("\n" + GRAPHML.replace(" 0.5 ", "-1"), "net.txt:7: ", "negative");
        with(USE).refuses(GRAPHML.replace("<default>3</default>", ""), "net.txt:10: ", "no weight");
        with(USE).refuses(GRAPHML.replace("</graph>", ""), "not well-formed XML at line 12");
        with(USE).refuses(GRAPHML.replace("<node id=\"n3\"/>", "<hyperedge/>"), "net.txt:9: ", "hyperedges");
        with(USE).refuses(GRAPHML.replace("<node id=\"n3\"/>", "<node id=\"n3\"><graph/></node>"), "nested");
    }

    @Test
    void gexf() {
        String text = """
        <?xml version="1.0" encoding="UTF-8"?>
        <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
        <meta><creator>Gephi</creator></meta>
        <graph defaultedgetype="directed" mode="static">
        <attributes class="edge"><attribute id="0" title="duration"><default>20</default></attribute></attributes>
        <nodes><node id="1" label="a"><viz:size value="9"/></node><node id="2" label="b"/><node id="c"/><node id="d"/></nodes>
        <edges>
        <edge source="1" target="2" weight="2.5"><attvalues><attvalue for="0" value="60"/></attvalues></edge>
        <edge source="2" target="c" type="mutual"/>
        </edges>
        </graph>
        </gexf>
        """;
        assertThat(with(USE).directed(true).edges(text)).containsOnly("a>b=2.5", "b>c=1.0", "c>b=1.0", "d");
        assertThat(plain().columns("source", "target", "duration").edges(text))
                .containsOnly("a-b=60.0", "b-c=20.0", "d");
        assertThat(with(IGNORE).directed(true).edges(text.replace("defaultedgetype", "other")))
                .containsOnly("a-b", "b-c", "d");
        assertThat(with(IGNORE).read(text.replace("static", "dynamic")).notes())
                .anyMatch(note -> note.contains("ignored the times"));
        plain().refuses(text, "net.txt:8: ", "weights = use");
        with(USE).refuses(text.replace(" weight=", " other="), "no weight", "\"duration\"");
        with(USE)
                .refuses(
                        text.replace(
                                "<attvalue ",
                                "<attvalue for='weight' value='1'/><attvalue for='weight' value='2'/><attvalue "),
                        "several values in time");
        with(USE).refuses(text.replace("<viz:size value=\"9\"/>", "<nodes/>"), "nested");
        with(USE).refuses(text.replace("target=\"c\"", "target=\"e\""), "does not declare");
    }

    @Test
    void anAttributeInAnotherCaseStandsInOnlyIfItIsTheSame() {
        String gml =
                "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 Weight 7 ] edge [ source 2 target 3 %s ] ]";
        assertThat(with(USE).edges(gml.formatted("weight 2"))).containsOnly("1-2=7.0", "2-3=2.0");
        with(USE).refuses(gml.formatted("Weight 7 weight 2"), "two ways");
        assertThat(plain().columns("source", "target", "Weight").edges(gml.formatted("weight 2 Weight 5")))
                .contains("2-3=5.0");
    }

    @Test
    void xmlReadsNothingOutsideItsFile(@TempDir Path folder) throws IOException {
        Path name = Files.writeString(folder.resolve("name.txt"), "outside");
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!ENTITY");
        String withDtd = GRAPHML.replace("<graphml ", "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'><graphml ");
        assertThat(with(USE).edges(withDtd)).isEqualTo(with(USE).edges(GRAPHML));
        for (String entity : new String[] {"SYSTEM '" + name.toUri() + "'", "'outside'"}) {
            String text = GRAPHML.replace("<graphml ", "<!DOCTYPE graphml [<!ENTITY e " + entity + ">]><graphml ")
                    .replace("&amp;", "&e;");
            assertThatThrownBy(() -> with(USE).read(text))
                    .isInstanceOf(NetworkFileException.class)
                    .hasMessageNotContaining("outside");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SVG            | <?xml version="1.0"?>~<svg width="1">
            XGMML          | <?xml version="1.0"?>~<graph label="a">
            HTML           | <!DOCTYPE html>~<html>
            JSON           | {~  "nodes": []~}
            JSON           | [[1, 2], [2, 3]]
            DOT            | digraph G {~1 -> 2;~}
            UCINET         | DL n=3~format = edgelist1~data:~1 2
            GDF            | nodedef>name VARCHAR~a
            DIMACS         | c a graph~p edge 2 1~e 1 2
            LEDA           | LEDA.GRAPH~string~int
            METIS          | 4 4~2 3~1 3~1 2 4~3
            Harwell-Boeing | a title~3 1 1 1~RSA  3  3  2  0~(16I5) (16I5)
            """)
    void aFormatThatIsNotReadIsNamed(String name, String text) {
        plain().refuses(text.replace('~', '\n'), name, "does not read");
        with(IGNORE).refuses(text.replace('~', '\n'), name, "does not read");
    }

    @Test
    void labelsThatLookLikeAFormatAreLabels() {
        assertThat(plain().edges("graph theory\ntheory p\n")).containsOnly("graph-theory", "p-theory");
        assertThat(plain().edges("graph theory {}\n")).containsOnly("graph-theory");
        assertThat(plain().edges("<a> <b>\n")).containsOnly("<a>-<b>");
    }
}
