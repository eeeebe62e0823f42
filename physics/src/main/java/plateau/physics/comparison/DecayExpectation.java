package plateau.physics.comparison;

import java.util.Arrays;
import plateau.physics.plan.Point;
import plateau.physics.result.Table;
import plateau.physics.theory.Relaxation;

/** Density and survival in time: the mean-field and memory-kernel curves, and the exact ones on the complete graph. */
public final class DecayExpectation implements Expectation {
    private static final String FIRST_ORDER = "density_first_order";

    private final double[] times;
    private final Table columns;
    private final double density;
    private final double survival;

    public DecayExpectation(Point point) {
        TheoryPoint setting = new TheoryPoint(point);
        times = setting.times();
        Table exact = ExactSeries.of(setting, setting.initialDensity());
        double[] meanField = relaxation(setting, 0);
        double[] firstOrder = relaxation(setting, 1);
        Table expanded = Table.EMPTY.with("density_mean_field", meanField).with(FIRST_ORDER, firstOrder);
        columns = setting.isComplete()
                ? expanded.with(ExactSeries.DENSITY, exact.column(ExactSeries.DENSITY))
                        .with(ExactSeries.SURVIVAL, exact.column(ExactSeries.SURVIVAL))
                : expanded;
        double exactDensity = Columns.last(exact.column(ExactSeries.DENSITY));
        boolean expand = Double.isNaN(exactDensity) && setting.coversRelaxation();
        density = expand ? Columns.last(firstOrder) : exactDensity;
        survival = Columns.last(exact.column(ExactSeries.SURVIVAL));
    }

    private static double[] relaxation(TheoryPoint setting, int order) {
        double[] times = setting.times();
        return setting.expansion()
                .map(expansion -> new Relaxation(expansion.atOrder(order), setting.lambda(), setting.initialDensity()))
                .map(relaxation -> relaxation.at(times))
                .orElseGet(() -> Columns.empty(times.length));
    }

    @Override
    public double value(String observable) {
        return switch (observable) {
            case "density" -> density;
            case "survival" -> survival;
            default -> Double.NaN;
        };
    }

    @Override
    public Table extend(Table series) {
        if (!series.has("time")) {
            return series;
        }
        double[] seen = series.column("time");
        Table extended = series;
        for (String name : columns.names()) {
            double[] column = columns.column(name);
            extended = extended.with(name, Columns.map(seen, time -> at(column, time)));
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
