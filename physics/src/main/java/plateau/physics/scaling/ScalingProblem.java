package plateau.physics.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.physics.result.Estimate;
import plateau.physics.stats.LeastSquares;

/**
 * The linear problem of one step of a {@link ScalingFit}. Its columns are the {@link ScalingTerms} of each observable in turn,
 * then the steps in λc and 1/ν⊥. Its rows are the values of each sample, then the natural sizes of the corrections.
 */
final class ScalingProblem {
    static final int RATIO = 0;
    static final int DENSITY = 1;
    static final int LIFETIME = 2;

    /** The column of the step in λc. That in 1/ν⊥ follows. */
    static final int STEPS = column(LIFETIME, ScalingTerms.count());

    private static final double NUDGE = 1e-7;

    /** λc and 1/ν⊥. */
    record Critical(double lambda, double exponent) {}

    private final List<LatticeSample> samples;
    private final Crossing crossing;
    private final double[][] whitening;

    ScalingProblem(List<LatticeSample> samples, Crossing crossing) {
        this.samples = samples;
        this.crossing = crossing;
        whitening = ErrorCorrelation.whitening(samples);
    }

    static int column(int observable, int term) {
        return observable * ScalingTerms.count() + term - 1;
    }

    /** The moment ratio has no term ln L. */
    private static IntStream termsOf(int observable) {
        return IntStream.range(observable == RATIO ? 1 : 0, ScalingTerms.count());
    }

    static double value(int observable, double[] terms, double[] coefficients) {
        return termsOf(observable)
                .mapToDouble(term -> coefficients[column(observable, term)] * terms[term])
                .reduce(0, Double::sum);
    }

    List<LatticeSample> samples() {
        return samples;
    }

    double[] terms(int side, double lambda, double particles, Critical critical) {
        double delta = StrictMath.log(lambda / critical.lambda);
        double x = delta * crossing.slope() * StrictMath.pow((double) side / crossing.side(), critical.exponent);
        return ScalingTerms.at(new ScalingTerms.Place(x, delta, side, particles));
    }

    private double[] terms(LatticeSample sample, Critical critical) {
        return terms(sample.side(), sample.lambda(), sample.particles(), critical);
    }

    /** Without the coefficients of an earlier solution, λc and ν⊥ are held. */
    Optional<LeastSquares> solve(Critical critical, Optional<double[]> earlier) {
        int columns = STEPS + (earlier.isPresent() ? 2 : 0);
        List<double[]> rows = new ArrayList<>();
        samples.forEach(sample -> rows.addAll(whitened(rows(sample, critical, earlier, columns))));
        for (int observable : List.of(RATIO, DENSITY, LIFETIME)) {
            termsOf(observable)
                    .filter(term -> Double.isFinite(ScalingTerms.naturalSize(term)))
                    .forEach(term -> {
                        double[] row = new double[columns + 1];
                        row[column(observable, term)] = 1 / ScalingTerms.naturalSize(term);
                        rows.add(row);
                    });
        }
        return LeastSquares.of(
                rows.stream().map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new),
                rows.stream().mapToDouble(row -> row[columns]).toArray());
    }

    /** One row for each observable, with its value at the end. */
    private double[][] rows(LatticeSample sample, Critical critical, Optional<double[]> earlier, int columns) {
        List<Estimate> values = sample.values();
        double[] terms = terms(sample, critical);
        double[][] rows = new double[values.size()][columns + 1];
        for (int index = 0; index < rows.length; index++) {
            int observable = index;
            termsOf(observable)
                    .forEach(term -> rows[observable][column(observable, term)] =
                            terms[term] / values.get(observable).error());
            rows[index][columns] = values.get(index).value() / values.get(index).error();
        }
        List<Critical> nudged = List.of(
                new Critical(critical.lambda + NUDGE, critical.exponent),
                new Critical(critical.lambda, critical.exponent + NUDGE));
        for (int column = STEPS; column < columns; column++) {
            double[] slopes = terms(sample, nudged.get(column - STEPS));
            Arrays.setAll(slopes, term -> (slopes[term] - terms[term]) / NUDGE);
            for (int index = 0; index < rows.length; index++) {
                rows[index][column] = value(index, slopes, earlier.orElseThrow())
                        / values.get(index).error();
            }
        }
        return rows;
    }

    private List<double[]> whitened(double[][] rows) {
        double[][] mixed = new double[rows.length][rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            for (int source = 0; source <= row; source++) {
                for (int column = 0; column < rows[0].length; column++) {
                    mixed[row][column] += whitening[row][source] * rows[source][column];
                }
            }
        }
        return Arrays.asList(mixed);
    }
}
