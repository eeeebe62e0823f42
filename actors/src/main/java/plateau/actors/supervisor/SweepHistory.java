package plateau.actors.supervisor;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import plateau.actors.journal.EventSourcedState;
import plateau.actors.schedule.PointSpeed;
import plateau.physics.codec.Codec;
import plateau.physics.codec.RecordCodecs;

/**
 * What a sweep supervisor remembers from run to run, by the points' storage keys.
 *
 * @param speeds decide which point goes next and for how long, so that a resume does not start again with short turns
 * @param givenUp why points were given up in the latest run
 */
record SweepHistory(PMap<String, PointSpeed> speeds, PMap<String, String> givenUp) {

    private static final Codec<PointSpeed> SPEED = RecordCodecs.LONG_TEXTS.of(PointSpeed.class);

    static final EventSourcedState<Event, SweepHistory> DEFINITION = new EventSourcedState<>(
            new SweepHistory(HashTreePMap.empty(), HashTreePMap.empty()),
            SweepHistory::after,
            new Codec<>(SweepHistory::writeEvent, SweepHistory::readEvent),
            new Codec<>(SweepHistory::write, SweepHistory::read));

    sealed interface Event {}

    record SpeedMeasured(String key, PointSpeed speed) implements Event {}

    record GivenUp(String key, String cause) implements Event {}

    /** A new run gives every point another chance. */
    record GivenUpCleared() implements Event {}

    SweepHistory after(Event event) {
        if (event instanceof SpeedMeasured measured) {
            return new SweepHistory(speeds.plus(measured.key(), measured.speed()), givenUp);
        }
        if (event instanceof GivenUp failure) {
            return new SweepHistory(speeds, givenUp.plus(failure.key(), failure.cause()));
        }
        return new SweepHistory(speeds, HashTreePMap.empty());
    }

    /** A speed is journaled each time that its point's time has doubled. */
    boolean isWorthSaving(String key, PointSpeed speed) {
        PointSpeed known = speeds.get(key);
        return speed.spent() >= (known == null ? 1 : 2 * known.spent());
    }

    private void write(DataOutputStream out) throws IOException {
        SPEED.byName().write(speeds, out);
        Codec.TEXT.byName().write(givenUp, out);
    }

    private static SweepHistory read(DataInputStream in) throws IOException {
        Map<String, PointSpeed> speeds = SPEED.byName().read(in);
        return new SweepHistory(
                HashTreePMap.from(speeds), HashTreePMap.from(Codec.TEXT.byName().read(in)));
    }

    private static void writeEvent(Event event, DataOutputStream out) throws IOException {
        if (event instanceof SpeedMeasured measured) {
            out.writeByte('P');
            Codec.TEXT.write(measured.key(), out);
            SPEED.write(measured.speed(), out);
        } else if (event instanceof GivenUp failure) {
            out.writeByte('G');
            Codec.TEXT.write(failure.key(), out);
            Codec.TEXT.write(failure.cause(), out);
        } else {
            out.writeByte('F');
        }
    }

    private static Event readEvent(DataInputStream in) throws IOException {
        return switch (in.readByte()) {
            case 'P' -> new SpeedMeasured(Codec.TEXT.read(in), SPEED.read(in));
            case 'G' -> new GivenUp(Codec.TEXT.read(in), Codec.TEXT.read(in));
            case 'F' -> new GivenUpCleared();
            default -> throw new IOException("an unknown event");
        };
    }
}
