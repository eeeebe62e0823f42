package plateau.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CadenceTest {
    private long seconds;
    private long secondsWaited;

    private Cadence cadence(int shortest, int longest) {
        return new Cadence(
                Duration.ofSeconds(shortest),
                Duration.ofSeconds(longest),
                () -> seconds * 1_000_000_000,
                () -> (seconds - secondsWaited) * 1_000_000_000);
    }

    @Test
    void slowsFromItsShortestIntervalToItsLongest() {
        Cadence cadence = cadence(5, 60);
        List<Long> due = new ArrayList<>();
        for (; seconds < 3600; seconds++) {
            if (cadence.isDue()) {
                due.add(seconds);
            }
        }
        assertThat(due).startsWith(5L, 10L, 15L);
        assertThat(due.get(due.size() - 1) - due.get(due.size() - 2)).isEqualTo(60);
    }

    @Test
    void aSlowDiskAddsNoRest() {
        Cadence cadence = cadence(1, 5);
        List<Long> runs = new ArrayList<>();
        for (; seconds < 1000; seconds++) {
            cadence.runIfDue(100, () -> {
                secondsWaited += 4;
                runs.add(seconds += 4);
            });
        }

        assertThat(runs).hasSize(200);
    }

    @Test
    void aCostlyTaskKeepsToItsShareOfTheTime() {
        Cadence cadence = cadence(1, 10);
        List<Long> runs = new ArrayList<>();
        for (; seconds < 100_000; seconds++) {
            cadence.runIfDue(100, () -> runs.add(seconds += 10));
        }
        assertThat(10.0 * runs.size() / seconds).isCloseTo(0.01, within(0.0005));
    }
}
