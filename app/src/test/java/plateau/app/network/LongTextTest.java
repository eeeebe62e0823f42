package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.app.network.Reading.plain;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.app.files.TextLines;

@Tag("slow")
class LongTextTest {
    private static final int LONG = TextLines.LONGEST_LINE + 200_000;
    private static final String GRAPHML =
            "<graphml><graph><node id='a'>%s</node><node id='b'/><edge source='a' target='b'/></graph></graphml>";
    private static final String GML =
            "graph [ node [ id 1 label \"a\" %s ] node [ id 2 label \"b\" ] edge [ source 1 target 2 ] ]";

    private static void refuses(String text, String words) {
        assertThatThrownBy(() -> plain().read(text))
                .hasMessageContainingAll("limit", words)
                .hasMessageNotContaining("-Xmx");
    }

    @Test
    void aLineALabelAndAnAttributeHaveLimits() {
        String huge = "x".repeat(LONG);
        refuses("1 2\n" + huge, "a line, at or before line 2");
        refuses("a " + "x".repeat(100_001), "label");
        refuses(GML.formatted("note \"" + huge + "\""), "an attribute");
        refuses(GRAPHML.formatted("<data key='" + huge + "'/>"), "an attribute");
        refuses(GRAPHML.formatted("<data>" + huge + "</data>"), "an attribute");
    }

    @Test
    void xmlAndGmlMayBeOneLongLine() {
        String note = "é ".repeat(5000);
        int notes = LONG / note.length();
        assertThat(plain().edges(GRAPHML.formatted(("<data>" + note + "</data>").repeat(notes))))
                .containsOnly("a-b");
        assertThat(plain().edges(GML.formatted(("note \"" + note + "\" ").repeat(notes))))
                .containsOnly("a-b");
    }

    @Test
    void xmlMayHaveAnyNumberOfEscapes() {
        assertThat(plain().edges(GRAPHML.formatted("<data>&amp;</data>\n".repeat(110_000))))
                .containsOnly("a-b");
    }
}
