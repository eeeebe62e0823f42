package plateau.physics.measure.setup;

import plateau.physics.plan.DeathRates;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;

/**
 * Rough scales of the contact process on a graph: mean field, measured from the graph's own threshold. They choose
 * kernels, defaults and bins and never bias a result, but a change to them changes the random path of a stored campaign.
 */
public final class Scales {
    /** Time scales leave out amplitudes. On a line at the threshold, they are about this many times the true time. */
    public static final double LARGEST_EXCESS = 30;

    // For 1, 2 and 3 dimensions: the threshold, ν∥, and the dynamic exponent over the dimension.
    private static final double[] THRESHOLD = {3.298, 1.649, 1.317};
    private static final double[] TIME_EXPONENT = {1.734, 1.295, 1.11};
    private static final double[] SIZE_EXPONENT = {1.581, 0.883, 0.634};

    // The same for β, for β/Dν⊥ and for δ.
    private static final double[] DENSITY_EXPONENT = {0.276, 0.584, 0.81};
    private static final double[] CRITICAL_DENSITY_EXPONENT = {0.252, 0.398, 0.467};
    private static final double[] DECAY_EXPONENT = {0.159, 0.451, 0.738};

    // At the threshold, the powers of the field in the density and in the inverse of the relaxation time.
    private static final double[] FIELD_EXPONENT = {0.108, 0.266, 0.4};
    private static final double[] FIELD_TIME_EXPONENT = {0.679, 0.59, 0.54};

    /** Over N to the power of {@link #SIZE_EXPONENT}, the time at which a critical lattice feels its size (bench/finite-size.sh). */
    private static final double[] SIZE_AMPLITUDE = {0.2, 0.45, 0.65};

    private final double sites;
    private final double degree;
    private final double birthRate;
    private final DeathRates deathRates;
    private final double field;
    private final double threshold;

    /** An index into the tables, or past them where mean-field exponents hold. */
    private final int lowDimension;

    public Scales(Point point) {
        GraphSpec graph = point.graph();
        double lambda =
                point.parameters().get(Parameter.LAMBDA) * graph.disorder().meanBirthFactor();
        deathRates = graph.deathRates();
        field = point.parameters().get(Parameter.FIELD) / deathRates.mean();
        sites = graph.sites().isPresent() ? (double) graph.sites().getAsLong() : Double.POSITIVE_INFINITY;
        if (!graph.isRegular()) {
            degree = Math.max(2.5, (double) graph.outgoingEdges() / sites);
            birthRate = graph.rate() == Rate.PER_EDGE ? birthsOfAllEdges(graph, lambda) / sites : lambda;
        } else {
            degree = Math.max(2, graph.degree().orElseThrow());
            birthRate = lambda;
        }
        lowDimension = dimension(graph, degree) - 1;
        threshold = graph instanceof Planar planar
                ? planar.geometry().roughThreshold()
                : inLowDimension(THRESHOLD, degree / (degree - 1) + 0.7 / (degree * degree));
    }

    /** A faster edge only refills the same site sooner, and so counts no more. */
    private static double birthsOfAllEdges(GraphSpec graph, double lambda) {
        return graph.weights().isWeighted()
                ? graph.weights().sum(weight -> Math.min(lambda * weight, WeightSpectrum.FAST_RATE))
                : lambda * (double) graph.outgoingEdges();
    }

    /** Every graph of degree 2 is a line, and any other that is no lattice counts as infinite in dimension. */
    public static int dimension(GraphSpec graph, double degree) {
        return degree == 2 ? 1 : graph.dimension().orElse(Integer.MAX_VALUE);
    }

    /** The birth attempts of a typical particle per unit of time. */
    public double birthRate() {
        return birthRate;
    }

    /** The same with its deaths. */
    public double attemptRate() {
        return deathRates.mean() + birthRate;
    }

    /** λ/λc. */
    private double supercriticality() {
        return birthRate / deathRates.mean() / threshold;
    }

    private double inLowDimension(double[] table, double otherwise) {
        return lowDimension < table.length ? table[lowDimension] : otherwise;
    }

    public double density() {
        return Math.max(0, 1 - 1 / supercriticality());
    }

    /** The typical number of particles, given survival. */
    public double particles() {
        double distance = Math.abs(1 - supercriticality());
        return Math.max(
                Math.max(density(), fieldDensity()) * sites, Math.max(1, Math.min(1 / distance, Math.sqrt(sites))));
    }

    /** The quasi-stationary density to within a factor of about two, also at the threshold, from the scaling laws. */
    public double occupancy() {
        double critical = StrictMath.pow(sites, -inLowDimension(CRITICAL_DENSITY_EXPONENT, 0.5));
        double belowThreshold = supercriticality() < 1 ? 1 / (1 - supercriticality()) / sites : 1;
        return Math.max(bulkDensity(), Math.min(critical, belowThreshold));
    }

    private double bulkDensity() {
        return Math.max(fieldDensity(), 0.9 * StrictMath.pow(density(), inLowDimension(DENSITY_EXPONENT, 1)));
    }

    /** What the field alone keeps up: each site that it fills starts an avalanche. */
    private double fieldDensity() {
        if (field == 0) {
            return 0;
        }
        double critical = StrictMath.pow(field, inLowDimension(FIELD_EXPONENT, 0.5));
        return Math.min(1, Math.min(critical, field * relaxationTime() * relaxationTime()));
    }

    /** The mean density over so long a run, likewise. */
    public double meanDensity(double initialDensity, double time) {
        double fading = supercriticality() < 1 ? Math.min(time, relaxationTime()) : time;
        double power = 1 - inLowDimension(DECAY_EXPONENT, 0.9);
        double integral = Math.min(initialDensity * fading, (StrictMath.pow(1 + fading, power) - 1) / power);
        return time == 0 ? initialDensity : Math.max(bulkDensity(), integral / time);
    }

    public double logLifetime() {
        return Math.max(0, meanFieldAction(supercriticality()) * sites);
    }

    /** −π0(0) = ln λ − 1 + 1/λ above the threshold, and 0 below. */
    public static double meanFieldAction(double lambda) {
        return lambda <= 1 ? 0 : StrictMath.log(lambda) - 1 + 1 / lambda;
    }

    /** The autocorrelation time of the density, and at least 1. */
    public double relaxationTime() {
        double lives = Math.max(1, Math.min(bulkTime(), sizeTime()));
        return Math.max(1, Math.max(lives / deathRates.mean(), 1 / (deathRates.least() + field)));
    }

    /** Whether correlations have spread over the whole graph by a time. Away from the threshold they stop growing. */
    public boolean feelsSize(double time) {
        return Math.min(time, bulkTime()) > inLowDimension(SIZE_AMPLITUDE, 0.65) * sizeTime();
    }

    private double bulkTime() {
        double ofDistance = StrictMath.pow(Math.abs(1 - supercriticality()), -inLowDimension(TIME_EXPONENT, 1));
        return Math.min(ofDistance, StrictMath.pow(field, -inLowDimension(FIELD_TIME_EXPONENT, 0.5)));
    }

    private double sizeTime() {
        return StrictMath.pow(sites, inLowDimension(SIZE_EXPONENT, 0.5));
    }

    public double leastCorrelationTime() {
        return relaxationTime() / LARGEST_EXCESS;
    }

    /** The time after which the start has left no trace in a finite graph. */
    public double equilibrationTime() {
        return relaxationTime() * (15 + 1.5 * StrictMath.log(sites));
    }
}
