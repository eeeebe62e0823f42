package plateau.app.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plateau.app.plot.Axis;
import plateau.app.plot.Dash;
import plateau.app.plot.Plot;
import plateau.app.plot.Series;
import plateau.physics.result.Table;
import plateau.physics.theory.question.Answer;

/** Draws paths against time, and the phase portrait. */
final class PathPlot {
    private static final List<String> COLUMNS = List.of("phi", "psi", "action");
    private static final List<String> SYMBOLS = List.of("φ", "ψ", "action");
    private static final List<Dash> DASHES = List.of(Dash.SOLID, Dash.DASH_DOT, Dash.DOTTED);

    /** How far the frame follows a diverging ψ beyond 0 and ln λ. */
    private static final double BEYOND = 0.8;

    private PathPlot() {}

    static Plot paths(PredictRequest request, List<Prediction> predictions) {
        List<Series> series = predictions.size() == 1
                ? single(predictions.get(0).curve(), request.langevin())
                : several(predictions, request);
        double[] psi = predictions.stream()
                .flatMapToDouble(each -> Arrays.stream(each.curve().column("psi")))
                .toArray();
        double top =
                predictions.stream().mapToDouble(PathPlot::highestPsi).max().orElseThrow();
        double low = Arrays.stream(psi).anyMatch(value -> value < -2) ? -BEYOND : Double.NaN;
        double high = Arrays.stream(psi).anyMatch(value -> value > top + 1) ? top : Double.NaN;
        return new Plot(
                "A path in time",
                Axis.linear("t"),
                Axis.linear("φ, ψ and action").range(low, high),
                series);
    }

    /** A colour for each column. A mean-field path beside it is dashed. */
    private static List<Series> single(Table path, boolean langevin) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < COLUMNS.size(); i++) {
            series.add(line(path, COLUMNS.get(i)).colour(i).label(SYMBOLS.get(i)));
        }
        for (int i = 0; i < COLUMNS.size() && path.has("phi" + Answer.MEAN_FIELD); i++) {
            Series beside = line(path, COLUMNS.get(i) + Answer.MEAN_FIELD)
                    .colour(Series.BLACK)
                    .dash(Dash.DASHED);
            series.add(i > 0 ? beside : beside.label(langevin ? "true path" : "mean field"));
        }
        return series;
    }

    /** A colour for each path, and a dash for each column. */
    private static List<Series> several(List<Prediction> predictions, PredictRequest request) {
        List<Series> series = new ArrayList<>();
        for (int colour = 0; colour < predictions.size(); colour++) {
            Prediction each = predictions.get(colour);
            for (int i = 0; i < COLUMNS.size(); i++) {
                Series line = line(each.curve(), COLUMNS.get(i)).colour(colour).dash(DASHES.get(i));
                String label = SYMBOLS.get(i) + ", " + each.given().label(request.varied(), request);
                series.add(i == 0 || colour == 0 ? line.label(label) : line);
            }
        }
        return series;
    }

    private static Series line(Table path, String column) {
        return Series.line(path.column("time"), path.column(column));
    }

    static Plot portrait(Prediction portrait) {
        Table table = portrait.curve();
        double[] orbits = table.column("orbit");
        double[] energies = table.column("energy");
        double[] psi = table.column("psi");
        double[] phi = table.column("phi");
        List<String> labels = List.of("E < 0", "E = 0", "E > 0");
        boolean[] named = new boolean[labels.size()];
        List<Series> series = new ArrayList<>();
        for (int start = 0, end = 1; end <= orbits.length; end++) {
            if (end == orbits.length || orbits[end] != orbits[start]) {
                int kind = 1 + (int) Math.signum(energies[start]);
                Series orbit = Series.line(Arrays.copyOfRange(psi, start, end), Arrays.copyOfRange(phi, start, end))
                        .arrows()
                        .colour(kind == 1 ? Series.BLACK : kind / 2);
                series.add(named[kind] ? orbit : orbit.label(labels.get(kind)));
                named[kind] = true;
                start = end;
            }
        }
        double lowest = Math.min(0, Math.log(portrait.given().lambda())) - BEYOND;
        Axis across = Axis.linear("ψ").range(lowest, highestPsi(portrait));
        return new Plot("Phase portrait", across, Axis.linear("φ").range(0, 1), series);
    }

    private static double highestPsi(Prediction prediction) {
        return Math.max(1.1, Math.log(prediction.given().lambda()) + BEYOND);
    }
}
