package plateau.physics.theory.series;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;

/** The coefficients as CSV. The resource {@code series.csv} holds those that {@code bench/series.sh} generated. */
public final class SeriesFile {
    public static final String HEADER = "graph,quantity,order,power_of_1_over_lambda,coefficient";
    private static final String CRITICAL_POINT = "critical-point";
    private static final String DENSITY = "density";

    private SeriesFile() {}

    /**
     * One coefficient.
     *
     * @param power of 1/λ, for the density
     * @param coefficient such as "7/3" or "-1"
     */
    public record Row(String graph, String quantity, int order, OptionalInt power, String coefficient) {
        public String csv() {
            String exponent = power.isPresent() ? Integer.toString(power.getAsInt()) : "";
            return String.join(",", graph, quantity, Integer.toString(order), exponent, coefficient);
        }
    }

    /** Reads a graph's coefficients from the resource. */
    public static SeriesCoefficients shipped(SeriesGraph graph) {
        try (InputStream in = Objects.requireNonNull(SeriesFile.class.getResourceAsStream("series.csv"))) {
            return parse(graph, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A row for each coefficient that is not zero. */
    public static List<Row> rows(SeriesGraph graph, SeriesCoefficients series) {
        List<Row> rows = new ArrayList<>();
        for (int order = 0; order <= series.highestOrder(); order++) {
            rows.add(row(
                    graph,
                    CRITICAL_POINT,
                    order,
                    OptionalInt.empty(),
                    series.criticalPoint().get(order)));
        }
        for (int order = 0; order <= series.highestOrder(); order++) {
            List<BigFraction> polynomial = series.density().get(order);
            for (int power = 0; power < polynomial.size(); power++) {
                if (polynomial.get(power).signum() != 0) {
                    rows.add(row(graph, DENSITY, order, OptionalInt.of(power), polynomial.get(power)));
                }
            }
        }
        return rows;
    }

    private static Row row(SeriesGraph graph, String quantity, int order, OptionalInt power, BigFraction coefficient) {
        return new Row(
                name(graph), quantity, order, power, coefficient.toString().replace(" ", ""));
    }

    private static String name(SeriesGraph graph) {
        return graph.name().toLowerCase(Locale.ROOT);
    }

    private static SeriesCoefficients parse(SeriesGraph graph, String csv) {
        List<BigFraction> criticalPoint = new ArrayList<>();
        List<List<BigFraction>> density = new ArrayList<>();
        for (String row :
                csv.lines().filter(line -> line.startsWith(name(graph))).toList()) {
            String[] cells = row.split(",", -1);
            if (cells[1].equals(CRITICAL_POINT)) {
                criticalPoint.add(fraction(cells[4]));
                density.add(new ArrayList<>());
            } else {
                List<BigFraction> polynomial = density.get(Integer.parseInt(cells[2]));
                while (polynomial.size() < Integer.parseInt(cells[3])) {
                    polynomial.add(BigFraction.ZERO);
                }
                polynomial.add(fraction(cells[4]));
            }
        }
        return new SeriesCoefficients(density, criticalPoint);
    }

    private static BigFraction fraction(String text) {
        String[] parts = text.split("/", -1);
        return new BigFraction(new BigInteger(parts[0]), parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]));
    }
}
