package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.network.Reading.plain;
import static plateau.app.network.Reading.with;
import static plateau.app.network.input.ReadOptions.Weights.IGNORE;
import static plateau.app.network.input.ReadOptions.Weights.USE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.network.input.NetworkFormat;

/** One separator gives every row the header's cells, and no label looks like data. */
class TableRuleTest {
    @ParameterizedTest
    @ValueSource(chars = {',', ' '})
    void twoSeparatorsThatBothFitNeedTheKey(char separator) {
        for (String rows : List.of("x;a|x;b\nx;b|y;c\ny;c|x;a\n", "x;a|y;b\nx;a|y;c\nx;a|y;d\n")) {
            String text = rows.replace('|', separator);
            with(IGNORE).refuses(text, "two separators", "separator =");
            plain().columns("1", "2").refuses(text, "two separators");
            assertThat(plain().separator(separator).edges(text)).hasSize(3).anyMatch(edge -> edge.startsWith("x;a-"));
        }
    }

    @Test
    void aLabelMayHoldAnotherSeparator() {
        assertThat(with(USE).edges("Li, Al;Bo, Cy;0,5\nBo, Cy;Wu, Di;2\n"))
                .containsOnly("Bo, Cy-Li, Al=0.5", "Bo, Cy-Wu, Di=2.0");
        assertThat(with(USE).edges("Survey, wave 2\na;x;0,5\nb;y;1,5\nb;x;2,5\n"))
                .contains("a-x=0.5");
        assertThat(plain().edges("id,x;a,x;b,y;c\nx;a,0,1,0\nx;b,1,0,1\ny;c,0,1,0\n"))
                .containsOnly("x;a-x;b", "x;b-y;c");
        assertThat(plain().format(NetworkFormat.ADJACENCY_LIST).edges("Le Mans\tLa Paz\nLa Paz\n"))
                .containsOnly("La Paz-Le Mans");
    }

    @Test
    void theKeyMayNameAnyMark() {
        String text = "from|to|weight\nLi, Al|\"a|b #1\"|2\n";
        assertThat(with(USE).separator('|').edges(text)).containsOnly("Li, Al-a|b #1=2.0");
        plain().refuses("a|b\nb|c\n", "set separator");
        plain().separator(',').refuses("a b\nb c\n", "another separator");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,kind\na,b,x\nb,c,x\nLi, Al,c,x\n",
                "a,b,1\nb,c,1\nc,a,1\nLi, Al,c,1\n",
                "a b\nb c\nc a\na La Paz\n"
            })
    void aRowWithACutNameIsRefused(String text) {
        with(IGNORE).refuses(text, "net.txt:4: ", "quotes");
    }

    @Test
    void furtherCellsThatCannotBePartsOfNamesMayDiffer() {
        assertThat(with(IGNORE).edges("a b\nb c 2\nc d\n")).containsOnly("a-b", "b-c", "c-d");
        assertThat(with(IGNORE).edges("a b met\nb c works with\nc d met\n")).containsOnly("a-b", "b-c", "c-d");
        assertThat(plain().columns("1", "2").edges("from,to,note\na,b,x\nb,c,x, y\n"))
                .containsOnly("a-b", "b-c");
    }

    @Test
    void aLabelThatLooksLikeDataIsRefused() {
        with(IGNORE).refuses("a b\nb c\nc {'weight': 2}\n", "net.txt:3: ", "data");
        with(IGNORE).refuses("a,b\nb,c\nc;d;0,5\n", "net.txt:3: ", "data");
    }

    @Test
    void commentsAreNoLgl() {
        assertThat(plain().edges("# edges\n1 2\n2 3\n")).containsOnly("1-2", "2-3");
        assertThat(plain().edges("# 1\n1 2\n1 3\n# 2\n2 3\n")).containsOnly("1-2", "1-3", "2-3");
        assertThat(plain().edges("# from,to\na,b\nb,c\n")).containsOnly("a-b", "b-c");
        assertThat(plain().edges("# a c\na b\nb c\n")).containsOnly("a-b", "b-c");
        with(IGNORE).refuses("# Room 1\nRoom 2 0.5\nRoom 3 2\n", "LGL");
        String star = "# 0\n1 5\n2 7\n";
        plain().refuses(star, "LGL", "format = edges");
        assertThat(plain().format(NetworkFormat.EDGES).edges(star)).containsOnly("1-5", "2-7");
    }

    @Test
    void theDateOfNetworkXMarksAnAdjacencyList() {
        String text = "#a.py\n# GMT Thu Dec  3 10:00:00 2020\n# \n0 1 2\n1 2 0\n2 1 0\n";
        assertThat(with(IGNORE).directed(true).edges(text.replace("2 1 0", "2 1")))
                .containsOnly("0>1", "0>2", "1>2", "1>0", "2>1");
        with(USE).refuses(text, "adjacency list");
    }

    @Test
    void aBackslashBeforeAClosingQuoteIsPartOfTheLabel() {
        assertThat(plain().edges("\"C:\\\",\"b\"\n")).containsOnly("C:\\-b");
        assertThat(plain().edges("\"5\\\" disk\" \"b\"\n")).containsOnly("5\" disk-b");
    }
}
