package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import org.junit.jupiter.api.Test;
import plateau.physics.measure.HonestErrorsTest.Trial;
import plateau.physics.plan.Complete;

/** The part of {@link HonestErrorsTest} that is too slow for mvn verify; bench/hard-graphs.sh runs it. */
class TailsErrorsCheck {
    @Test
    void oneErrorCoversTwoThirds() {
        // 100 seeds know the share to 0.047; these bounds are three errors either way.
        Trial trial =
                new Trial(cp("tails", new Complete(30), lambda(1.5).warmup(15)), 1, 120, "log_lifetime", 3.54869008178);
        assertThat(trial.coverage(100)).isBetween(0.54, 0.82);
    }
}
