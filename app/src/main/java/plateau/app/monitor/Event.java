package plateau.app.monitor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plateau.physics.plan.Labelled;

/** One line of events.jsonl: a kind, a sentence for people and fields for programs. */
record Event(Kind kind, String message, Map<String, Object> fields) {

    /** Who needs to hear of an event. */
    enum Weight {
        /** Recurs, and is outdated by the next of its kind. */
        ROUTINE,
        /** Belongs in the history. */
        RECORD,
        /** Is also said on the console. */
        NEWS,
        /** Is said on the console and logged as a warning. */
        TROUBLE
    }

    enum Kind implements Labelled {
        STARTED(Weight.NEWS),
        PROGRESS(Weight.ROUTINE),
        ESTIMATE(Weight.ROUTINE),
        EXTRAPOLATION(Weight.ROUTINE),
        CHECKPOINT(Weight.ROUTINE),
        POINT_FINISHED(Weight.RECORD),
        ROUND(Weight.NEWS),
        POINT_FAILED(Weight.TROUBLE),
        WALKER_RESTARTED(Weight.TROUBLE),
        DAMAGE(Weight.TROUBLE),
        WORKER_JOINED(Weight.NEWS),
        WORKER_LEFT(Weight.NEWS),
        WORKER_REFUSED(Weight.TROUBLE),
        WARNING(Weight.TROUBLE),
        STOPPING(Weight.NEWS),
        ENDED(Weight.NEWS);

        private final Weight weight;

        Kind(Weight weight) {
            this.weight = weight;
        }

        Weight weight() {
            return weight;
        }
    }

    Event(Kind kind, String message) {
        this(kind, message, Map.of());
    }

    /** This event with one more field, unless the value is null. */
    Event with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, Object> more = new LinkedHashMap<>(fields);
        more.put(name, value);
        return new Event(kind, message, more);
    }

    String toJson(String time) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("time", time);
        line.put("event", kind.label());
        line.put("message", message);
        line.putAll(fields);
        return Json.line(line);
    }
}
