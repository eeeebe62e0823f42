package plateau.physics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;
import plateau.physics.result.Estimate;

/** The range of λ that a search for peaks scans: from where a few particles are left to where all parts of the graph are active. */
record PeakRange(Point subject) {
    private static final double FACTOR = 1.25;
    private static final int VALUES = 6;

    /** Where few particles or few empty sites are left, no peak is narrow. */
    private static final double WIDE_FACTOR = 1.5;

    private static final double FEW_PARTICLES = 4;

    /** Two sites, the least that can keep each other alive, hold 1.41 particles at their peak. */
    private static final double FEWEST_PARTICLES = 1.1;

    private static final double FULL_DENSITY = 0.7;

    /** The scan does not wait for a part with a smaller share of the sites to become active. */
    private static final double LEAST_PART = 0.01;

    /** At this rate along each edge even a chain is active, so no part of a graph has a higher threshold. */
    private static final double SURELY_ACTIVE_RATE = 2.5;

    private static final double SMALLEST_LAMBDA = 1e-100;
    private static final double LARGEST_LAMBDA = 1000;

    List<Double> around(double guess) {
        return steps(Math.min(guess, LARGEST_LAMBDA) / FACTOR / FACTOR, FACTOR, VALUES - 1);
    }

    /** The values that widen the range; none once it is wide enough. */
    List<Double> beyond(History history, boolean peakless) {
        List<History.Finished> points = history.all().stream()
                .sorted(Comparator.comparingDouble(PeakRange::lambda))
                .toList();
        List<Double> values = new ArrayList<>(below(points.get(0), peakless ? 1.5 : FEW_PARTICLES, FACTOR));
        History.Finished highest = points.get(points.size() - 1);
        // Without a peak, it goes on: the susceptibility of a tiny graph falls late.
        if (!(density(highest) >= (peakless ? 0.95 : FULL_DENSITY))) {
            values.addAll(above(
                    highest,
                    (peakless ? 8 : 1) * surelyActive(subject.graph().weights().median()),
                    FACTOR,
                    VALUES));
        }
        return values.isEmpty() && (peakless || !SearchPoints.isOfVersion2(subject))
                ? outskirts(points, peakless)
                : values;
    }

    /** A part with heavy edges has its peak where few particles are left, and one with light edges where the rest is full. */
    private List<Double> outskirts(List<History.Finished> points, boolean peakless) {
        List<Double> values = new ArrayList<>();
        if (peakless || rises(points.get(1), points.get(0))) {
            values.addAll(below(points.get(0), FEWEST_PARTICLES, WIDE_FACTOR));
        }
        History.Finished highest = points.get(points.size() - 1);
        History.Finished lower = points.stream()
                .filter(each -> lambda(each) * FACTOR <= lambda(highest))
                .reduce((earlier, later) -> later)
                .orElse(points.get(0));
        if (rises(lower, highest)) {
            values.addAll(above(highest, LARGEST_LAMBDA, WIDE_FACTOR, VALUES / 2));
        } else if (!subject.graph().isRegular() && inactiveShare(lower, highest) > LEAST_PART) {
            WeightSpectrum weights = subject.graph().weights();
            double lightest = weights.isWeighted() ? weights.bands().get(0).weight() : 1;
            values.addAll(above(highest, surelyActive(lightest), WIDE_FACTOR, VALUES / 2));
        }
        return values;
    }

    private static boolean rises(History.Finished from, History.Finished to) {
        Estimate first = from.result().estimate("susceptibility");
        Estimate second = to.result().estimate("susceptibility");
        return second.value() - first.value() > 2 * StrictMath.hypot(first.error(), second.error());
    }

    /** Where all is active, the share of empty sites falls as 1/λ. This is the share that it tends to instead. */
    private static double inactiveShare(History.Finished low, History.Finished high) {
        return (lambda(high) * (1 - density(high)) - lambda(low) * (1 - density(low))) / (lambda(high) - lambda(low));
    }

    private static List<Double> below(History.Finished lowest, double fewParticles, double factor) {
        return PeakVisits.particles(lowest) > fewParticles && lambda(lowest) > SMALLEST_LAMBDA
                ? steps(lambda(lowest) / factor, 1 / factor, VALUES / 2)
                : List.of();
    }

    private static List<Double> above(History.Finished highest, double end, double factor, int most) {
        int left = (int)
                Math.ceil(StrictMath.log(Math.min(LARGEST_LAMBDA, end) / lambda(highest)) / StrictMath.log(factor));
        return steps(lambda(highest) * factor, factor, Math.min(left, most));
    }

    private static List<Double> steps(double from, double factor, int count) {
        return IntStream.range(0, count)
                .mapToObj(step -> from * StrictMath.pow(factor, step))
                .toList();
    }

    /** The λ at which a chain would be active: with edges of this weight, or with two edges to a site. */
    private double surelyActive(double weight) {
        GraphSpec graph = subject.graph();
        double rate = SURELY_ACTIVE_RATE
                * graph.deathRates().most()
                / graph.disorder().meanBirthFactor();
        if (graph.rate() == Rate.PER_EDGE) {
            return rate / weight;
        }
        // A site also spends its rate on neighbours that are absent.
        double present = 1 - graph.parameters().get(Parameter.DILUTION);
        return rate
                * (graph.isRegular()
                        ? 2
                        : graph.lattice()
                                .map(lattice -> (double) lattice.degree())
                                .orElse(2 / present));
    }

    private static double lambda(History.Finished point) {
        return point.visit().lambda();
    }

    private static double density(History.Finished point) {
        return point.result().estimate("density").value();
    }
}
