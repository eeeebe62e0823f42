package plateau.physics.comparison;

import java.util.Arrays;
import java.util.List;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.MeanField;

/** Density and survival in time: the mean-field and memory-kernel curves, and the exact ones on the complete graph. */
public final class DecayExpectation implements Expectation {
    /** The measured columns from this one on follow the theory's, whose places in the file scripts may rely on. */
    private static final String AFTER_THEORY = "delta";

    private final double[] times;
    private final Table columns;
    private final TheoryValue density;
    private final TheoryValue survival;

    public DecayExpectation(TheoryPoint point) {
        times = point.times();
        double initial = point.initialDensity();
        Table exact = ExactSeries.of(point, initial);
        List<TheoryValue> firstOrder = point.relaxation(initial);
        MeanField meanField = new MeanField(point.lambda());
        boolean regular = point.series().isPresent();
        Table expanded = Table.EMPTY
                .with(
                        "density_mean_field",
                        Columns.map(times, time -> regular ? meanField.relaxation(initial, time) : Double.NaN))
                .with(
                        "density_first_order",
                        firstOrder.stream().mapToDouble(TheoryValue::value).toArray());
        columns = point.isComplete()
                ? expanded.with(ExactSeries.DENSITY, exact.column(ExactSeries.DENSITY))
                        .with(ExactSeries.SURVIVAL, exact.column(ExactSeries.SURVIVAL))
                : expanded.with(
                        "density_first_order_error",
                        firstOrder.stream().mapToDouble(TheoryValue::error).toArray());
        double exactDensity = Columns.last(exact.column(ExactSeries.DENSITY));
        density = Double.isNaN(exactDensity) ? firstOrder.get(times.length - 1) : TheoryValue.exact(exactDensity);
        survival = TheoryValue.exact(Columns.last(exact.column(ExactSeries.SURVIVAL)));
    }

    @Override
    public TheoryValue value(String observable) {
        return switch (observable) {
            case "density" -> density;
            case "survival" -> survival;
            default -> TheoryValue.NONE;
        };
    }

    @Override
    public Table extend(Table series) {
        if (!series.has("time")) {
            return series;
        }
        double[] seen = series.column("time");
        Table extended = Table.EMPTY;
        List<String> names = series.names();
        int place = series.has(AFTER_THEORY) ? names.indexOf(AFTER_THEORY) : names.size();
        for (String name : names.subList(0, place)) {
            extended = extended.with(name, series.column(name));
        }
        for (String name : columns.names()) {
            double[] column = columns.column(name);
            extended = extended.with(name, Columns.map(seen, time -> at(column, time)));
        }
        for (String name : names.subList(place, names.size())) {
            extended = extended.with(name, series.column(name));
        }
        return extended;
    }

    private double at(double[] column, double time) {
        int row = Arrays.binarySearch(times, time);
        return row < 0 ? Double.NaN : column[row];
    }

    @Override
    public int memory() {
        return SMALL + 5 * Double.BYTES * times.length;
    }
}
