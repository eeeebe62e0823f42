package plateau.app.report;

import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.theory.Expansion;

/** The degrees at which a curve against 1/z is drawn. */
final class DegreeGrid {
    private static final int STEPS = 60;

    private DegreeGrid() {}

    /** Graphs like the given one, from a practically infinite degree down to its own. */
    static List<Expansion> from(Expansion lowest) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> (int) Math.rint((double) lowest.degree() * STEPS / step))
                .distinct()
                .map(degree -> new Expansion(lowest.family(), degree, lowest.order()))
                .toList();
    }

    static double[] inverseDegrees(List<Expansion> graphs) {
        return Panel.column(graphs, graph -> 1.0 / graph.degree());
    }
}
