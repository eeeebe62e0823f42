package plateau.physics.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Immutable named columns of numbers, all of one length. NaN is an empty cell. */
public final class Table {
    public static final Table EMPTY = new Table(new LinkedHashMap<>());

    private final Map<String, double[]> columns;

    private Table(Map<String, double[]> columns) {
        this.columns = columns;
    }

    /** This table with one more column at its end. */
    public Table with(String name, double[] values) {
        if (columns.containsKey(name) || (!columns.isEmpty() && values.length != rows())) {
            throw new IllegalArgumentException("column " + name + " does not fit the table");
        }
        Map<String, double[]> wider = new LinkedHashMap<>(columns);
        wider.put(name, values.clone());
        return new Table(wider);
    }

    /** This table with one more column, which has a cell for each item. */
    public <T> Table with(String name, List<T> items, ToDoubleFunction<T> cell) {
        return with(name, items.stream().mapToDouble(cell).toArray());
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.values().iterator().next().length;
    }

    /** A copy of a column. */
    public double[] column(String name) {
        double[] values = columns.get(name);
        if (values == null) {
            throw new IllegalArgumentException("no column " + name + " among " + names());
        }
        return values.clone();
    }
}
