package plateau.physics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tables of values that were computed with programs that share no code with Plateau. */
public final class ReferenceValues {
    private ReferenceValues() {}

    /** One row, by the names of its columns. */
    public record Row(Map<String, String> cells) {
        public String text(String column) {
            return cells.get(column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        public int whole(String column) {
            return Integer.parseInt(text(column));
        }
    }

    public static List<Row> of(String table) {
        try (InputStream in = ReferenceValues.class.getResourceAsStream("/simulation/" + table + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            return lines.stream().skip(1).map(cells -> row(lines.get(0), cells)).toList();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static Row row(String[] names, String[] cells) {
        Map<String, String> byName = new HashMap<>();
        for (int column = 0; column < names.length; column++) {
            byName.put(names[column], cells[column]);
        }
        return new Row(byName);
    }
}
