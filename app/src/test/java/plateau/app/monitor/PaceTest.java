package plateau.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaceTest {
    private long seconds;

    private Pace pace(int shortest, int longest) {
        return new Pace(Duration.ofSeconds(shortest), Duration.ofSeconds(longest), () -> seconds * 1_000_000_000);
    }

    @Test
    void slowsFromItsShortestIntervalToItsLongest() {
        Pace pace = pace(5, 60);
        List<Long> due = new ArrayList<>();
        for (; seconds < 3600; seconds++) {
            if (pace.isDue()) {
                due.add(seconds);
            }
        }
        assertThat(due).startsWith(5L, 10L, 15L);
        assertThat(due.get(due.size() - 1) - due.get(due.size() - 2)).isEqualTo(60);
    }

    @Test
    void aCostlyTaskKeepsToItsShareOfTheTime() {
        Pace pace = pace(1, 10);
        List<Long> runs = new ArrayList<>();
        for (; seconds < 100_000; seconds++) {
            pace.runIfDue(100, () -> runs.add(seconds += 10));
        }
        assertThat(10.0 * runs.size() / seconds).isCloseTo(0.01, within(0.0005));
    }
}
