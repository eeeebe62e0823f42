package plateau.physics.theory.network;

import java.util.Arrays;

/**
 * The mean of the largest solution of ρᵢ = xᵢ/(1 + xᵢ), where xᵢ is the sum of rate·ρⱼ over the edges that lead to i, plus its field.
 *
 * <p>Plain iteration slows down without limit near the threshold of any part of the network, so this uses Newton's
 * method from the full state. The equation is concave, and each step is shortened by more than the error of its linear
 * solution at any site. Every iterate therefore stays above the largest solution, and cannot fall to a smaller one.
 */
final class SpectralDensity {
    private static final double STEP_TAKEN = 0.95;
    private static final double ALLOWED_RESIDUAL = 0.04;
    private static final double ROUNDING = 1e-15;
    private static final double TOLERANCE = 1e-10;
    private static final long WORK = 8_000_000_000L;
    private static final int PRODUCTS_ALWAYS_ALLOWED = 3000;
    private static final int MOST_PRODUCTS = 300_000;
    private static final int MOST_ITERATIONS = 3000;
    private static final int SWEEPS = 200;

    private final SparseMatrix rates;
    private final double lambda;
    private final double[] fields;
    private final double[] density;
    /** ρ − x/(1 + x). */
    private final double[] excess;
    /** λ times the derivative of x/(1 + x). */
    private final double[] slope;

    private long productsLeft;

    private SpectralDensity(SparseMatrix rates, double lambda, double[] fields) {
        this.rates = rates;
        this.lambda = lambda;
        this.fields = fields;
        density = Vectors.filled(rates.size(), 1);
        excess = new double[density.length];
        slope = new double[density.length];
        productsLeft = Math.min(MOST_PRODUCTS, Math.max(PRODUCTS_ALWAYS_ALLOWED, WORK / rates.cost()));
    }

    /** Row i of the matrix holds the rates, at λ = 1, of the edges that lead to site i. */
    static Solution of(SparseMatrix rates, double lambda, double[] fields) {
        return new SpectralDensity(rates, lambda, fields).solve();
    }

    private Solution solve() {
        double error = 1;
        while (productsLeft > 0 && error > TOLERANCE * Vectors.mean(density) + 10 * ROUNDING) {
            linearise();
            double[] step = new double[density.length];
            if (findStep(step)) {
                Arrays.setAll(density, site -> Math.max(0, density[site] - STEP_TAKEN * step[site]));
                error = Math.abs(Vectors.mean(step));
            } else {
                iteratePlainly();
            }
        }
        return new Solution(Vectors.mean(density), error);
    }

    private void linearise() {
        for (int site = 0; site < density.length; site++) {
            double inflow = lambda * rates.rowTimes(site, density) + fields[site];
            excess[site] = density[site] - inflow / (1 + inflow);
            slope[site] = lambda / (1 + inflow) / (1 + inflow);
        }
        productsLeft--;
    }

    /** Solves (1 − slope·rates)·step = excess by stabilised biconjugate gradients, or returns false. */
    private boolean findStep(double[] step) {
        double[] residual = excess.clone();
        double[] direction = excess.clone();
        double[] image = new double[step.length];
        double[] residualImage = new double[step.length];
        double overlap = Vectors.dot(excess, residual);
        for (int iteration = 0; iteration < MOST_ITERATIONS && productsLeft > 0; iteration++) {
            if (isSmall(residual)) {
                return true;
            }
            applyJacobian(direction, image);
            double alpha = overlap / Vectors.dot(excess, image);
            Vectors.addMultiple(step, alpha, direction);
            Vectors.addMultiple(residual, -alpha, image);
            if (isSmall(residual)) {
                return true;
            }
            applyJacobian(residual, residualImage);
            double omega = Vectors.dot(residualImage, residual) / Vectors.dot(residualImage, residualImage);
            Vectors.addMultiple(step, omega, residual);
            Vectors.addMultiple(residual, -omega, residualImage);
            double nextOverlap = Vectors.dot(excess, residual);
            double beta = nextOverlap / overlap * (alpha / omega);
            if (!Double.isFinite(beta)) {
                return false;
            }
            Arrays.setAll(direction, site -> residual[site] + beta * (direction[site] - omega * image[site]));
            overlap = nextOverlap;
        }
        return false;
    }

    private void applyJacobian(double[] vector, double[] image) {
        for (int site = 0; site < image.length; site++) {
            image[site] = vector[site] - slope[site] * rates.rowTimes(site, vector);
        }
        productsLeft--;
    }

    private boolean isSmall(double[] residual) {
        for (int site = 0; site < residual.length; site++) {
            double allowed = ALLOWED_RESIDUAL * Math.abs(excess[site]) + ROUNDING * (density[site] + 1e-3);
            if (!(Math.abs(residual[site]) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    /** For when the linear solver fails, as it can on long one-way chains. */
    private void iteratePlainly() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < density.length; i++) {
                int site = sweep % 2 == 0 ? i : density.length - 1 - i;
                double inflow = lambda * rates.rowTimes(site, density) + fields[site];
                density[site] = inflow / (1 + inflow);
            }
        }
        productsLeft -= SWEEPS;
    }
}
