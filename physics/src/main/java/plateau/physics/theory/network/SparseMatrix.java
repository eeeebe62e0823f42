package plateau.physics.theory.network;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import plateau.physics.graph.Network;

/** A square matrix without negative entries. The entries of row i are those from first[i] up to first[i + 1]. */
final class SparseMatrix {
    /** A function of an entry's row, its column and its present value. */
    interface EntryFunction {
        double apply(int row, int column, double value);
    }

    private final int[] first;
    private final int[] columns;
    private final double[] values;

    private SparseMatrix(int[] first, int[] columns, double[] values) {
        this.first = first;
        this.columns = columns;
        this.values = values;
    }

    /** Row i holds the weights of the edges that lead to site i. */
    static SparseMatrix incomingWeights(Network network) {
        Network incoming = network.reversed();
        int[] first = new int[incoming.sites() + 1];
        for (int site = 0; site < incoming.sites(); site++) {
            first[site + 1] = first[site] + incoming.degree(site);
        }
        int[] columns = new int[first[incoming.sites()]];
        double[] values = new double[columns.length];
        for (int site = 0; site < incoming.sites(); site++) {
            for (int direction = 0; direction < incoming.degree(site); direction++) {
                columns[first[site] + direction] = incoming.neighbour(site, direction);
                values[first[site] + direction] = incoming.weight(site, direction);
            }
        }
        return new SparseMatrix(first, columns, values);
    }

    int size() {
        return first.length - 1;
    }

    /** The steps that one product with a vector takes. */
    long cost() {
        return values.length + 4L * size();
    }

    /** The same pattern with other entries. */
    SparseMatrix map(EntryFunction function) {
        double[] mapped = new double[values.length];
        for (int row = 0; row < size(); row++) {
            for (int entry = first[row]; entry < first[row + 1]; entry++) {
                mapped[entry] = function.apply(row, columns[entry], values[entry]);
            }
        }
        return new SparseMatrix(first, columns, mapped);
    }

    /** The same pattern, each entry replaced by the one across the diagonal, or by zero if there is none. */
    SparseMatrix mirrored() {
        return map((row, column, value) -> {
            int across = Arrays.binarySearch(columns, first[column], first[column + 1], row);
            return across < 0 ? 0 : values[across];
        });
    }

    /** Combines each entry with that of a matrix of the same pattern. */
    SparseMatrix combine(SparseMatrix other, DoubleBinaryOperator function) {
        double[] combined = new double[values.length];
        Arrays.setAll(combined, entry -> function.applyAsDouble(values[entry], other.values[entry]));
        return new SparseMatrix(first, columns, combined);
    }

    /** The matrix among some rows, in rising order. The function gives a column's place among them, or −1. */
    SparseMatrix block(int[] rows, IntUnaryOperator place) {
        int most = Arrays.stream(rows).map(row -> first[row + 1] - first[row]).sum();
        int[] starts = new int[rows.length + 1];
        int[] places = new int[most];
        double[] kept = new double[most];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int entry = first[rows[i]]; entry < first[rows[i] + 1]; entry++) {
                places[count] = place.applyAsInt(columns[entry]);
                kept[count] = values[entry];
                count += places[count] < 0 ? 0 : 1;
            }
            starts[i + 1] = count;
        }
        return new SparseMatrix(starts, Arrays.copyOf(places, count), Arrays.copyOf(kept, count));
    }

    double rowTimes(int row, double[] vector) {
        double sum = 0;
        for (int entry = first[row]; entry < first[row + 1]; entry++) {
            sum += values[entry] * vector[columns[entry]];
        }
        return sum;
    }

    void multiply(double[] vector, double[] product) {
        for (int row = 0; row < product.length; row++) {
            product[row] = rowTimes(row, vector);
        }
    }

    double[] rowSums() {
        double[] sums = new double[size()];
        for (int row = 0; row < sums.length; row++) {
            for (int entry = first[row]; entry < first[row + 1]; entry++) {
                sums[row] += values[entry];
            }
        }
        return sums;
    }

    double[] columnSums() {
        double[] sums = new double[size()];
        for (int entry = 0; entry < values.length; entry++) {
            sums[columns[entry]] += values[entry];
        }
        return sums;
    }
}
