package plateau.actors.supervisor;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import plateau.actors.journal.Chronicle;
import plateau.actors.schedule.Pace;
import plateau.actors.store.Codec;

/**
 * What a sweep supervisor remembers from run to run, by the points' storage keys.
 *
 * @param paces decide which point goes next and for how long, so that a resume does not start again with short turns
 * @param givenUp why points were given up in the latest run
 */
record SweepHistory(PMap<String, Pace> paces, PMap<String, String> givenUp) {
    private static final Codec<Pace> PACE = new Codec<>(
            (pace, out) -> {
                out.writeDouble(pace.spent());
                out.writeDouble(pace.perTick());
                out.writeDouble(pace.overhead());
                out.writeDouble(pace.lastOverhead());
            },
            in -> new Pace(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));

    static final Chronicle<Event, SweepHistory> CHRONICLE = new Chronicle<>(
            new SweepHistory(HashTreePMap.empty(), HashTreePMap.empty()),
            SweepHistory::after,
            new Codec<>(SweepHistory::writeEvent, SweepHistory::readEvent),
            new Codec<>(SweepHistory::write, SweepHistory::read));

    sealed interface Event {}

    record Paced(String key, Pace pace) implements Event {}

    record GivenUp(String key, String cause) implements Event {}

    /** A new run gives every point another chance. */
    record Forgiven() implements Event {}

    SweepHistory after(Event event) {
        if (event instanceof Paced paced) {
            return new SweepHistory(paces.plus(paced.key(), paced.pace()), givenUp);
        }
        if (event instanceof GivenUp failure) {
            return new SweepHistory(paces, givenUp.plus(failure.key(), failure.cause()));
        }
        return new SweepHistory(paces, HashTreePMap.empty());
    }

    /** A pace is journaled each time that its point's time has doubled. */
    boolean isNews(String key, Pace pace) {
        Pace known = paces.get(key);
        return pace.spent() >= (known == null ? 1 : 2 * known.spent());
    }

    private void write(DataOutputStream out) throws IOException {
        PACE.byName().write(paces, out);
        Codec.TEXT.byName().write(givenUp, out);
    }

    private static SweepHistory read(DataInputStream in) throws IOException {
        Map<String, Pace> paces = PACE.byName().read(in);
        return new SweepHistory(
                HashTreePMap.from(paces), HashTreePMap.from(Codec.TEXT.byName().read(in)));
    }

    private static void writeEvent(Event event, DataOutputStream out) throws IOException {
        if (event instanceof Paced paced) {
            out.writeByte('P');
            Codec.TEXT.write(paced.key(), out);
            PACE.write(paced.pace(), out);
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
            case 'P' -> new Paced(Codec.TEXT.read(in), PACE.read(in));
            case 'G' -> new GivenUp(Codec.TEXT.read(in), Codec.TEXT.read(in));
            case 'F' -> new Forgiven();
            default -> throw new IOException("an unknown event");
        };
    }
}
