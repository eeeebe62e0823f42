package plateau.app.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.campaign.CampaignReader;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.cli.Plateau;
import plateau.app.error.Refusal;
import plateau.physics.plan.Sweep;
import plateau.physics.replica.Replica;

@Tag("slow")
class CheckTest {
    @TempDir
    Path folder;

    private Path campaign(String sweep) throws IOException {
        return Files.writeString(folder.resolve("c.conf"), "campaign.sweeps.s { " + sweep + " }");
    }

    @Test
    void printsPointsWarningsAndEstimatesAndWritesNothing() throws IOException {
        Path file = campaign("graph { kind = complete, size = [10, 500] }, lambda = 2, measure = lifetime");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        assertThat(Plateau.execute(new PrintWriter(out), new PrintWriter(err), "check", file.toString(), "--threads=3"))
                .isZero();

        assertThat(out.toString())
                .containsSubsequence("2 points", "s_N10_lambda2", "s_N500_lambda2")
                .containsPattern("Estimated time: +[\\d.]+ \\w+ on 3 threads")
                .contains("for 1 of the 2 points", "no typical stretch of 1 point")
                .containsPattern("s_N500_lambda2 .* 1000 +\\? ")
                .containsPattern("Estimated memory: \\d+ MB");
        assertThat(err.toString()).hasLineCount(1).contains("s_N500_lambda2", "tails");
        assertThat(folder.toFile().list()).containsExactly("c.conf");
    }

    /** Lanes keep a word of 8 bytes for each site: 800 MB a replica. */
    @Test
    void memoryLimitsTheThreads() throws IOException {
        Path file = campaign("graph { kind = hypercubic, dimension = 2, size = 10000 }, lambda = 3, kernel = lanes");
        MemoryGuard guard = new MemoryGuard(CampaignReader.read(file, List.of()));

        assertThat(guard.threads(8, 2_200_000_000L)).isEqualTo(2);
        assertThat(guard.threads(8, 4_000_000_000L))
                .as("only four replicas run at once")
                .isEqualTo(8);
        assertThat(guard.threads(0, 500_000_000L)).isZero();
        assertThatThrownBy(() -> guard.threads(8, 500_000_000L))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("c.conf:1: sweeps.s", "100000000 sites", "500 MB", "-Xmx");
    }

    /** A resume of such a campaign runs out of memory with 128 MB. */
    @Test
    void manyPointsNeedMemoryEvenWithoutThreads() throws IOException {
        Path file = campaign("graph { kind = complete, size = 10 }, lambda = { from = 2.0001, to = 3, step = 1e-4 }");
        MemoryGuard guard = new MemoryGuard(CampaignReader.read(file, List.of()));

        assertThat(guard.threads(2, 512L << 20)).isEqualTo(2);
        assertThatThrownBy(() -> guard.threads(0, 128L << 20)).hasMessageContainingAll("10000 points", "-Xmx");
    }

    /** The mean degree makes a star look subcritical, but its hub keeps a sixth of the leaves occupied. */
    @Test
    void aPointThatSeemsCheapIsTriedAllTheSame() throws IOException {
        Files.write(
                folder.resolve("star.edges"),
                IntStream.rangeClosed(1, 2000).mapToObj(leaf -> "0 " + leaf).toList());
        ResolvedCampaign star = CampaignReader.read(
                campaign(
                        "graph { kind = edges, file = star.edges, rate = per-edge }, lambda = 0.2, kernel = scalar, warmup = 10, time = 100"),
                List.of());
        Job job = job(star);

        TrialRun trial = TrialRun.run(job, star.graphs(), 60);

        assertThat(trial.correction() * job.guessedSteps())
                .as("steps, at least one for each death")
                .isGreaterThan(110 * 300);
        assertThat(TimeEstimate.of(List.of(job), star.graphs()).isGuess(job)).isFalse();
    }

    @Test
    void aTrialThatSeesOnlyTheStartOfASlowDecayIsNotTypical() throws IOException {
        ResolvedCampaign plane = CampaignReader.read(
                campaign(
                        "graph { kind = hypercubic, dimension = 2, size = 100 }, lambda = 1.6488, kernel = scalar, time = 1e7"),
                List.of());

        assertThat(TrialRun.run(job(plane), plane.graphs(), 0).typical()).isFalse();
    }

    /** The shortest trial ends while the warm-up of this point is extending itself. */
    @Test
    void aLongWarmUpIsNotTakenForTheCostOfATick() throws IOException {
        ResolvedCampaign plane = CampaignReader.read(
                campaign("graph { kind = hypercubic, dimension = 2, size = 20 }, lambda = 1.6488, time = 1e4"),
                List.of());

        TrialRun shortest = TrialRun.run(job(plane), plane.graphs(), 0);
        TrialRun whole = TrialRun.run(job(plane), plane.graphs(), 600);

        assertThat(shortest.correction() / whole.correction()).isBetween(0.5, 2.0);
    }

    /** The measure takes this lattice for active, but each run dies early. */
    @Test
    void drawsOfOneRunAreEstimatedFromSeveralOfThem() throws IOException {
        ResolvedCampaign diluted = CampaignReader.read(
                campaign(
                        "measure = decay, graph { kind = hypercubic, dimension = 2, size = 32, dilution = 0.3, draws = 48 },"
                                + " lambda = 1.9, times = [1e4], replicas = 1, runs = 1, kernel = scalar"),
                List.of());
        Job job = job(diluted);
        double steps = 0;
        for (int draw = 0; draw < 48; draw++) {
            Replica replica = Replica.start(job.point(), draw, 48, diluted.graphs());
            while (!replica.reached(1)) {
                steps += (double) replica.advance(1);
            }
        }

        TrialRun shortest = TrialRun.run(job, diluted.graphs(), 0);

        assertThat(shortest.typical()).isTrue();
        assertThat(48 * shortest.correction() * job.guessedSteps() / steps).isBetween(0.5, 2.0);
    }

    private static Job job(ResolvedCampaign resolved) {
        Sweep sweep = resolved.campaign().sweeps().get(0);
        return Job.of(sweep.points().get(0), sweep.budget());
    }

    @Test
    void estimatesHaveTwoDigits() {
        assertThat(List.of(0.01, 12.34, 3000.0, 86_400.0, 1e6, 1e300).stream().map(RoughAmounts::seconds))
                .containsExactly("< 0.1 s", "12 s", "50 min", "24 h", "12 days", "millions of years");
    }
}
