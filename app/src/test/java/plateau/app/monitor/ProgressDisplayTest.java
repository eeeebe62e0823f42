package plateau.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.text.Amounts;

class ProgressDisplayTest {
    private static final CampaignProgress HALF = new CampaignProgress(0.5, 3, 12, 90, 4000.0, 1.23e9, List.of());

    private final StringWriter err = new StringWriter();
    private long seconds;

    private ProgressDisplay display(boolean terminal) {
        Cadence cadence =
                new Cadence(Duration.ofSeconds(5), Duration.ofSeconds(5), () -> seconds * 1_000_000_000, () -> 0);
        return new ProgressDisplay(new PrintWriter(err, true), terminal, cadence);
    }

    @Test
    void aPipeGetsFewPlainLines() {
        ProgressDisplay display = display(false);
        for (; seconds < 12; seconds++) {
            display.show(HALF);
        }
        display.clear();
        String line = "After 1 min 30 s: 50.0%, 3/12 points, 1.2e9 steps/s, 1 h 6 min left";
        assertThat(err.toString().lines()).containsExactly(line, line);
    }

    @Test
    void aTerminalGetsABarThatMessagesPushDown() {
        ProgressDisplay display = display(true);
        display.show(HALF);
        display.say("News.");
        String bar = "[########--------] 50.0%, 3/12 points, 1.2e9 steps/s, 1 h 6 min left";
        assertThat(screen()).containsExactly("News.", bar);
        display.clear();
        assertThat(screen()).containsExactly("News.", "");
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.3 s", "9.96, 10 s", "59.7, 1 min 0 s", "3599, 59 min 59 s", "200000, 2 d 7 h"})
    void durationsAreRoundedIntoTheRightUnit(double duration, String text) {
        assertThat(Amounts.duration(duration)).isEqualTo(text);
    }

    @Test
    void anUnfinishedCampaignNeverShowsAHundredPercent() {
        assertThat(Amounts.percent(0.99999)).isEqualTo("99.9%");
    }

    /** What a terminal would show: of each line, the part after its last erasure. */
    private List<String> screen() {
        return List.of(err.toString().split("\n", -1)).stream()
                .map(line -> line.replaceAll("(?s).*\r\033\\[K", "").replaceAll("\033\\[\\?7[lh]", ""))
                .toList();
    }
}
