package plateau.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TimeLeftTest {
    @Test
    void leavesOutTheWorkOfEarlierRuns() {
        assertThat(new TimeLeft(2, 0.5).update(12, 0.6)).isCloseTo(40, withinPercentage(1e-6));
    }

    @Test
    void isUnknownWhileNothingMoves() {
        assertThat(new TimeLeft(0, 0.5).update(5, 0.5)).isNaN();
    }

    @Test
    void followsAChangeOfSpeed() {
        TimeLeft timeLeft = new TimeLeft(0, 0);
        double progress = 0;
        double left = 0;
        for (int second = 1; second <= 200; second++) {
            progress += second <= 100 ? 0.0001 : 0.001;
            left = timeLeft.update(second, progress);
        }
        assertThat(left).isCloseTo(890, withinPercentage(10));
    }
}
