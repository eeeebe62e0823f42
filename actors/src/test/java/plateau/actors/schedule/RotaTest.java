package plateau.actors.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Post;

class RotaTest {
    private static final double SECONDS_PER_TICK = 1e-3;
    private static final Pace PACE = new Pace(0, SECONDS_PER_TICK, 0, 0);
    private static final Duration INTERVAL = Duration.ofSeconds(30);

    @Test
    void everyPointHasAShortTurnBeforeAnyHasASecond() {
        List<Rota.Grant> grants = new Play(5, 4, 100_000, 2, INTERVAL).grants;
        assertThat(grants.subList(0, 5)).extracting(Rota.Grant::point).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(grants.subList(0, 5)).allMatch(grant -> grant.seconds() <= 0.1);
    }

    @Test
    void turnsGrowButNeverPassTheCheckpointInterval() {
        assertThat(new Play(1, 4, 600_000, 2, INTERVAL).grants).hasSizeLessThan(600);
        assertThat(new Play(1, 4, 60_000, 2, Duration.ofSeconds(1)).grants).allMatch(grant -> grant.seconds() <= 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 20000, 2", "3, 1, 20000, 2", "1, 4, 15000, 2", "2, 5, 30000, 8", "1, 10000, 1, 2"})
    void noSlotIdlesAtTheEnd(int points, int replicas, long ticks, int slots) {
        double evenShare = SECONDS_PER_TICK * points * replicas * ticks / slots;
        assertThat(new Play(points, replicas, ticks, slots, INTERVAL).now)
                .isBetween(evenShare * 0.999, evenShare * 1.02);
    }

    @Test
    void tinyReplicasShareLeases() {
        assertThat(new Play(1, 10_000, 1, 2, INTERVAL).grants).hasSizeLessThan(250);
    }

    @Test
    void aCostlyCheckpointLengthensTheTurnOnceItIsConfirmed() {
        Effort costly = new Effort(1, 50, 50_000_000, 200_000_000);
        Terms terms = new Terms(1, 1, INTERVAL);
        assertThat(aimed(List.of(PACE.after(costly)), 1, 1_000_000).course(0).turn(terms))
                .isLessThan(0.1);
        assertThat(aimed(List.of(PACE.after(costly).after(costly)), 1, 1_000_000)
                        .course(0)
                        .turn(terms))
                .isBetween(19.0, 21.0);
    }

    @Test
    void aRevokedLeaseIsGivenAgainAndItsLateReturnChangesNothing() {
        Rota rota = aimed(List.of(PACE), 1, 1000);
        Rota.Grant lost = rota.next(new Terms(1, 2, INTERVAL)).orElseThrow();
        rota = rota.granted(lost);
        assertThat(rota.next(new Terms(2, 2, INTERVAL))).isEmpty();
        rota = rota.returned(1, List.of(), Effort.NONE);
        assertThat(rota.next(new Terms(2, 2, INTERVAL)).orElseThrow().posts()).isEqualTo(lost.posts());
        assertThat(rota.returned(1, List.of(new Post(0, 1000, 1)), Effort.NONE)).isSameAs(rota);
    }

    @Test
    void aFailurePausesOnlyItsPointAndAPointThatIsGivenUpStaysSo() {
        Rota rota = aimed(List.of(PACE, PACE), 1, 1000).failed(0, 0).failed(0, 0);
        assertThat(rota.course(0).failuresOf(0)).isEqualTo(2);
        assertThat(rota.ready()).extracting(Rota.Place::point).containsExactly(1);
        assertThat(rota.entered(0, Course.Phase.RUNNING).ready()).hasSize(2);
        assertThat(rota.entered(0, Course.Phase.GIVEN_UP)
                        .entered(0, Course.Phase.RUNNING)
                        .ready())
                .hasSize(1);
    }

    private static Rota aimed(List<Pace> paces, int replicas, long ticks) {
        List<Post> posts = IntStream.range(0, replicas)
                .mapToObj(index -> new Post(index, 0, 0))
                .toList();
        Rota rota = Rota.of(paces);
        for (int point = 0; point < paces.size(); point++) {
            rota = rota.aimed(point, ticks, posts);
        }
        return rota;
    }

    /** Plays a sweep to its end on a made-up clock. */
    private static final class Play {
        final List<Rota.Grant> grants = new ArrayList<>();
        double now;

        private record Walk(double end, long lease, List<Post> advanced, long ticks) {}

        Play(int points, int replicas, long ticks, int slots, Duration interval) {
            Rota rota = aimed(Collections.nCopies(points, PACE), replicas, ticks);
            PriorityQueue<Walk> walks = new PriorityQueue<>(Comparator.comparingDouble(Walk::end));
            while (!rota.courses().stream().allMatch(Course::hasArrived)) {
                Optional<Rota.Grant> next = rota.next(new Terms(grants.size() + 1, slots, interval));
                if (walks.size() < slots && next.isPresent()) {
                    grants.add(next.get());
                    rota = rota.granted(next.get());
                    walks.add(walk(next.get()));
                } else {
                    Walk walk = walks.remove();
                    now = walk.end();
                    long nanos = Math.round(walk.ticks() * SECONDS_PER_TICK * 1e9);
                    rota = rota.returned(walk.lease(), walk.advanced(), new Effort(0, walk.ticks(), nanos, 0));
                }
            }
        }

        private Walk walk(Rota.Grant grant) {
            long allowed = Math.round(grant.seconds() / SECONDS_PER_TICK);
            long done = 0;
            List<Post> advanced = new ArrayList<>();
            for (Post post : grant.posts()) {
                long step = Math.min(allowed - done, grant.target() - post.cursor());
                if (step > 0) {
                    advanced.add(new Post(post.replica(), post.cursor() + step, grant.lease()));
                    done += step;
                }
            }
            return new Walk(now + done * SECONDS_PER_TICK, grant.lease(), advanced, done);
        }
    }
}
