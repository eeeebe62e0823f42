package plateau.app.report;

import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The degrees at which a curve against 1/z is drawn. */
final class DegreeGrid {
    private static final int STEPS = 60;

    private DegreeGrid() {}

    /** Graphs like the given one, from a practically infinite degree down to its own. A lattice has an even degree. */
    static List<Expansion> from(Expansion lowest) {
        int unit = lowest.family() == Family.HYPERCUBIC ? 2 : 1;
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> (int) (unit * Math.rint((double) lowest.degree() / unit * STEPS / step)))
                .distinct()
                .map(degree -> new Expansion(lowest.family(), degree, lowest.order()))
                .toList();
    }

    static double[] inverseDegrees(List<Expansion> graphs) {
        return Panel.column(graphs, graph -> 1.0 / graph.degree());
    }
}
