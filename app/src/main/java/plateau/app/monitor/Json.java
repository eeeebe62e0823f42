package plateau.app.monitor;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Records and maps as JSON. Jackson's small edition starts in a fraction of the time of the full one. */
final class Json {
    private static final JSON CODEC = JSON.std.with(JSON.Feature.WRITE_RECORD_FIELDS_IN_DECLARATION_ORDER);

    private Json() {}

    /** One line. Null values are left out. */
    static String line(Object value) {
        return write(CODEC, value);
    }

    static String indented(Object value) {
        return write(CODEC.with(JSON.Feature.PRETTY_PRINT_OUTPUT), value) + "\n";
    }

    /** Empty if the text is not such a value. */
    static <T> Optional<T> read(Class<T> type, String text) {
        try {
            return Optional.ofNullable(CODEC.beanFrom(type, text));
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** Empty if the text is not an object. */
    static Optional<Map<String, Object>> object(String text) {
        try {
            return Optional.ofNullable(CODEC.mapFrom(text));
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** JSON has no NaN, so an unknown number is left out. */
    static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    private static String write(JSON codec, Object value) {
        try {
            return codec.asString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
