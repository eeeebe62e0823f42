package plateau.physics.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;

/** The data and the fitted curves of the figures of finite-size scaling. */
final class ScalingCurves {
    private static final int CURVE_STEPS = 24;

    /** The two tables of an {@link Extrapolation}. */
    record Figure(Table data, Table fit) {}

    private record Mark(int side, double x, Estimate value, boolean flagged) {}

    private final ScalingFit fit;
    private final List<LatticeSample> region;
    private final List<Integer> fitted;

    /** Takes all samples near the crossing, also those of the sizes that the fit has dropped. */
    ScalingCurves(ScalingFit fit, List<LatticeSample> region) {
        this.fit = fit;
        this.region = region;
        fitted = LatticeSample.sides(fit.samples());
    }

    /** The moment ratio against λ, with a line for each size. */
    Figure crossing() {
        List<Mark> lines = new ArrayList<>();
        for (int side : fitted) {
            List<LatticeSample> own = LatticeSample.ofSide(region, side);
            double first = own.get(0).lambda();
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double lambda = first + (own.get(own.size() - 1).lambda() - first) * step / CURVE_STEPS;
                Estimate value = new Estimate(fit.at(ScalingProblem.RATIO, own.get(0), lambda), 0);
                lines.add(new Mark(side, lambda, shown(ScalingProblem.RATIO, value), false));
            }
        }
        return bySize(sample -> mark(sample, sample.lambda(), shown(ScalingProblem.RATIO, sample.ratio())), lines);
    }

    /** ρ·L^(β/ν⊥) against ln(λ/λc)·L^(1/ν⊥), without any correction. */
    Figure collapse(double lambda, double exponent, double densityExponent) {
        return bySize(
                sample -> mark(
                        sample,
                        StrictMath.log(sample.lambda() / lambda) * StrictMath.pow(sample.side(), exponent),
                        new Estimate(
                                        sample.density().value() + densityExponent * StrictMath.log(sample.side()),
                                        sample.density().error())
                                .exponential()),
                List.of());
    }

    private Figure bySize(Function<LatticeSample, Mark> marking, List<Mark> lines) {
        List<Mark> marks = fit.samples().stream().map(marking).toList();
        return new Figure(
                data(marks).with("size", marks, Mark::side), curve(lines).with("size", lines, Mark::side));
    }

    private static Mark mark(LatticeSample sample, double x, Estimate value) {
        return new Mark(sample.side(), x, value, !sample.result().flags().isEmpty());
    }

    /** An observable at λc. The points of each size are moved there along the fitted curve, and averaged. */
    Figure againstSize(int observable) {
        List<Mark> marks = new ArrayList<>();
        List<Mark> line = new ArrayList<>();
        for (int side : LatticeSample.sides(region)) {
            List<LatticeSample> own = LatticeSample.ofSide(region, side);
            double x = observable == ScalingProblem.RATIO ? 1.0 / side : side;
            double value = fit.at(observable, own.get(0), fit.lambda().value());
            Estimate residual = meanResidual(observable, own);
            marks.add(new Mark(
                    side, x, shown(observable, new Estimate(value + residual.value(), residual.error())), false));
            if (fitted.contains(side)) {
                line.add(new Mark(side, x, shown(observable, new Estimate(value, 0)), false));
            }
        }
        return new Figure(data(marks), curve(line));
    }

    private Estimate meanResidual(int observable, List<LatticeSample> samples) {
        double weights = 0;
        double sum = 0;
        for (LatticeSample sample : samples) {
            if (observable < sample.values().size()) {
                Estimate value = sample.values().get(observable);
                double weight = 1 / (value.error() * value.error());
                weights += weight;
                sum += weight * (value.value() - fit.at(observable, sample, sample.lambda()));
            }
        }
        return new Estimate(sum / weights, 1 / Math.sqrt(weights));
    }

    /** The observable itself, from the logarithm that is fitted. */
    private static Estimate shown(int observable, Estimate logarithm) {
        Estimate plain = logarithm.exponential();
        return observable == ScalingProblem.RATIO ? new Estimate(1 + plain.value(), plain.error()) : plain;
    }

    private static Table curve(List<Mark> marks) {
        return Table.EMPTY
                .with("x", marks, Mark::x)
                .with("value", marks, mark -> mark.value().value());
    }

    private Table data(List<Mark> marks) {
        return curve(marks)
                .with("error", marks, mark -> mark.value().error())
                .with("used", marks, mark -> fitted.contains(mark.side()) ? 1 : 0)
                .with("flagged", marks, mark -> mark.flagged() ? 1 : 0);
    }
}
