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
import plateau.actors.walker.ReplicaPosition;
import plateau.actors.walker.WorkDone;

class SweepScheduleTest {
    private static final double SECONDS_PER_TICK = 1e-3;
    private static final PointSpeed SPEED = new PointSpeed(0, SECONDS_PER_TICK, 0, 0);
    private static final Duration INTERVAL = Duration.ofSeconds(30);

    @Test
    void everyPointHasAShortTurnBeforeAnyHasASecond() {
        List<SweepSchedule.Grant> grants = new Play(5, 4, 100_000, 2, INTERVAL).grants;
        assertThat(grants.subList(0, 5))
                .extracting(SweepSchedule.Grant::point)
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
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
        WorkDone costly = new WorkDone(1, 50, 50_000_000, 200_000_000);
        SlotOffer offer = new SlotOffer(1, 1, INTERVAL);
        assertThat(withTarget(List.of(SPEED.after(costly)), 1, 1_000_000)
                        .point(0)
                        .turn(offer))
                .isLessThan(0.1);
        assertThat(withTarget(List.of(SPEED.after(costly).after(costly)), 1, 1_000_000)
                        .point(0)
                        .turn(offer))
                .isBetween(19.0, 21.0);
    }

    @Test
    void aRevokedLeaseIsGivenAgainAndItsLateReturnChangesNothing() {
        SweepSchedule schedule = withTarget(List.of(SPEED), 1, 1000);
        SweepSchedule.Grant lost = schedule.next(new SlotOffer(1, 2, INTERVAL)).orElseThrow();
        schedule = schedule.granted(lost);
        assertThat(schedule.next(new SlotOffer(2, 2, INTERVAL))).isEmpty();
        schedule = schedule.returned(1, List.of(), WorkDone.NONE);
        assertThat(schedule.next(new SlotOffer(2, 2, INTERVAL)).orElseThrow().positions())
                .isEqualTo(lost.positions());
        assertThat(schedule.returned(1, List.of(new ReplicaPosition(0, 1000, 1)), WorkDone.NONE))
                .isSameAs(schedule);
    }

    @Test
    void aFailurePausesOnlyItsPointAndAPointThatIsGivenUpStaysSo() {
        SweepSchedule schedule =
                withTarget(List.of(SPEED, SPEED), 1, 1000).failed(0, 0).failed(0, 0);
        assertThat(schedule.point(0).failuresOf(0)).isEqualTo(2);
        assertThat(schedule.ready()).extracting(SweepSchedule.Place::point).containsExactly(1);
        assertThat(schedule.entered(0, PointSchedule.Phase.RUNNING).ready()).hasSize(2);
        assertThat(schedule.entered(0, PointSchedule.Phase.GIVEN_UP)
                        .entered(0, PointSchedule.Phase.RUNNING)
                        .ready())
                .hasSize(1);
    }

    private static SweepSchedule withTarget(List<PointSpeed> speeds, int replicas, long ticks) {
        List<ReplicaPosition> positions = IntStream.range(0, replicas)
                .mapToObj(index -> new ReplicaPosition(index, 0, 0))
                .toList();
        SweepSchedule schedule = SweepSchedule.of(speeds);
        for (int point = 0; point < speeds.size(); point++) {
            schedule = schedule.withTarget(point, ticks, positions);
        }
        return schedule;
    }

    /** Plays a sweep to its end on a made-up clock. */
    private static final class Play {
        final List<SweepSchedule.Grant> grants = new ArrayList<>();
        double now;

        private record Walk(double end, long lease, List<ReplicaPosition> advanced, long ticks) {}

        Play(int points, int replicas, long ticks, int slots, Duration interval) {
            SweepSchedule schedule = withTarget(Collections.nCopies(points, SPEED), replicas, ticks);
            PriorityQueue<Walk> walks = new PriorityQueue<>(Comparator.comparingDouble(Walk::end));
            while (!schedule.points().stream().allMatch(PointSchedule::reachedTarget)) {
                Optional<SweepSchedule.Grant> next = schedule.next(new SlotOffer(grants.size() + 1, slots, interval));
                if (walks.size() < slots && next.isPresent()) {
                    grants.add(next.get());
                    schedule = schedule.granted(next.get());
                    walks.add(walk(next.get()));
                } else {
                    Walk walk = walks.remove();
                    now = walk.end();
                    long nanos = Math.round(walk.ticks() * SECONDS_PER_TICK * 1e9);
                    schedule =
                            schedule.returned(walk.lease(), walk.advanced(), new WorkDone(0, walk.ticks(), nanos, 0));
                }
            }
        }

        private Walk walk(SweepSchedule.Grant grant) {
            long allowed = Math.round(grant.seconds() / SECONDS_PER_TICK);
            long done = 0;
            List<ReplicaPosition> advanced = new ArrayList<>();
            for (ReplicaPosition position : grant.positions()) {
                long step = Math.min(allowed - done, grant.target() - position.cursor());
                if (step > 0) {
                    advanced.add(new ReplicaPosition(position.replica(), position.cursor() + step, grant.lease()));
                    done += step;
                }
            }
            return new Walk(now + done * SECONDS_PER_TICK, grant.lease(), advanced, done);
        }
    }
}
