package plateau.physics.survey;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;

/** Rare graphs take over a series only as time goes on. So a few of its earlier times are judged too, to tell from when. */
public final class EarlierTimes {
    private static final int MOST = 12;
    private static final List<String> COLUMNS = List.of("density", "survival");

    private EarlierTimes() {}

    /** The values at those times, each under a name of its own; none if the result has no series. */
    public static Stream<Observable> of(PointResult result) {
        return result.table(Curve.Kind.SERIES).stream()
                .flatMap(table -> rows(table).boxed().flatMap(row -> at(table, row)));
    }

    private static IntStream rows(Table table) {
        int count = Math.min(MOST, table.rows() - 1);
        return IntStream.range(0, count).map(index -> index * (table.rows() - 1) / count);
    }

    private static Stream<Observable> at(Table table, int row) {
        return COLUMNS.stream()
                .map(name -> new Observable(
                        name + " in row " + row,
                        new Estimate(table.column(name)[row], table.column(name + "_error")[row])));
    }

    /** The curve with the flag on each time after those that are found sound. */
    static Curve flagged(Curve curve, Predicate<Observable> isDoubtful) {
        if (curve.rowFlags().isEmpty()) {
            return curve;
        }
        int lastSound = rows(curve.table())
                .takeWhile(row -> at(curve.table(), row).noneMatch(isDoubtful))
                .max()
                .orElse(-1);
        List<List<Flag>> flags = IntStream.range(0, curve.rowFlags().size())
                .mapToObj(row -> Stream.concat(
                                curve.rowFlags().get(row).stream(),
                                Stream.of(Flag.FEW_DRAWS).filter(flag -> row > lastSound))
                        .toList())
                .toList();
        return new Curve(curve.kind(), curve.table(), flags);
    }
}
