package plateau.app.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.error.Refusal;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "30m, PT30M",
        "30min, PT30M",
        "30 minutes, PT30M",
        "500ms, PT0.5S",
        "1.5H, PT1H30M",
        "1h 30m, PT1H30M",
        "2d, PT48H",
        "1-00:00:00, PT24H",
        "2-12, PT60H",
        "1-02:30, PT26H30M",
        "12:00:00, PT12H",
        "47:30:05, PT47H30M5S"
    })
    void readsWhatPeopleAndBatchSystemsWrite(String text, Duration expected) {
        assertThat(Durations.ofOption("--max-time", text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "30", "0s", "-5m", "1,5h", "1h30", "soon", "5 parsecs", "1:30", "1.2.3s", "0.1ms"})
    void refusesWhatCouldBeMisread(String text) {
        assertThatThrownBy(() -> Durations.ofOption("--max-time", text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--max-time");
    }
}
