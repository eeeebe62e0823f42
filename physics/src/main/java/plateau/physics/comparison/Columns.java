package plateau.physics.comparison;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Makes and reads columns of numbers, in which NaN is an empty cell. */
final class Columns {
    private Columns() {}

    static double[] empty(int rows) {
        double[] column = new double[rows];
        Arrays.fill(column, Double.NaN);
        return column;
    }

    static double[] map(double[] column, DoubleUnaryOperator function) {
        return Arrays.stream(column).map(function).toArray();
    }

    static double last(double[] column) {
        return column.length == 0 ? Double.NaN : column[column.length - 1];
    }
}
