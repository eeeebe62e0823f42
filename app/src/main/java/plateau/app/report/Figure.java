package plateau.app.report;

import java.util.List;
import java.util.Optional;
import plateau.app.plot.Plot;
import plateau.physics.plan.Point;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/**
 * A figure of the report. The title of its plot is its caption.
 *
 * @param kind what it shows, in characters fit for a file name
 * @param suffix tells it from the sweep's other figures of its kind
 * @param sources the points behind it
 */
record Figure(String kind, String suffix, Plot plot, List<SweepResult.Entry> sources) {
    /** The sweep that it belongs to; empty if it draws on several. */
    Optional<String> sweep() {
        List<String> sweeps =
                sources.stream().map(entry -> entry.point().sweep()).distinct().toList();
        return sweeps.size() == 1 ? Optional.of(sweeps.get(0)) : Optional.empty();
    }

    /** Its file, relative to the results folder. */
    String path() {
        return Report.FIGURES + "/"
                + sweep().map(name -> Point.safeName(name) + ".").orElse("") + kind + suffix + ".svg";
    }

    List<Flag> flags() {
        return SweepTables.raisedFlags(sources);
    }
}
