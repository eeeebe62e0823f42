package plateau.physics.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The occupied sites of one run at each of its times. A site is given by its place on the whole graph.
 *
 * @param runs the runs that were made to find this one
 */
public record States(List<Double> times, List<BitSet> occupied, int runs) {
    /** The places in one cell of the table, which a double holds exactly. */
    public static final int WORD = Integer.SIZE;

    /** The table has a row for each time and each word of places with a particle, and for the first word in any case. */
    public Curve toCurve() {
        List<double[]> rows = new ArrayList<>();
        for (int index = 0; index < times.size(); index++) {
            long[] words = Arrays.copyOf(
                    occupied.get(index).toLongArray(), 1 + occupied.get(index).length() / Long.SIZE);
            for (int word = 0; word < 2 * words.length; word++) {
                long bits = words[word / 2] >>> (word % 2 * WORD) & 0xffffffffL;
                if (bits != 0 || word == 0) {
                    rows.add(new double[] {times.get(index), word, (double) bits});
                }
            }
        }
        return new Curve(
                Curve.Kind.SNAPSHOTS,
                Table.EMPTY
                        .with("time", rows, row -> row[0])
                        .with("word", rows, row -> row[1])
                        .with("bits", rows, row -> row[2])
                        .with("runs", rows, row -> runs));
    }

    /** The reverse of {@link #toCurve}, for a table with rows. */
    public static States of(Table table) {
        double[] time = table.column("time");
        double[] word = table.column("word");
        double[] bits = table.column("bits");
        List<Double> times = new ArrayList<>();
        List<BitSet> occupied = new ArrayList<>();
        for (int row = 0; row < time.length; row++) {
            if (word[row] == 0) {
                times.add(time[row]);
                occupied.add(new BitSet());
            }
            unpack((int) word[row], (long) bits[row], occupied.get(times.size() - 1));
        }
        return new States(times, occupied, (int) table.column("runs")[0]);
    }

    /** Sets the places of one word. */
    public static void unpack(int word, long bits, BitSet places) {
        for (long left = bits; left != 0; left &= left - 1) {
            places.set(word * WORD + Long.numberOfTrailingZeros(left));
        }
    }

    public double end() {
        return times.get(times.size() - 1);
    }
}
