package plateau.physics.kernel.unbounded;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.graph.Lattice;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.scalar.ContactProcess;
import plateau.physics.random.RandomStream;

/**
 * The contact process on the unbounded hypercubic lattice in one to three dimensions.
 *
 * <p>It also sums the surplus of deaths, which is 1 − p for an attempt that is a death and −p for any other, where p is the chance of
 * a death. The mean of the surplus is zero, also when it is weighted by a function of the population n before the attempt.
 */
public final class LatticeProcess extends ContactProcess {
    /** The surplus is summed with the weights 1, 1/√n and 1/n. */
    public static final int WEIGHTS = 3;

    private static final int SPARSE_CELLS = 1 << 20;

    private double attemptRate;
    private long diesBelow;
    private final LatticeSites occupied;
    private final double[] surplus = new double[WEIGHTS];
    private long[] sites = new long[64];
    private int count;

    /** The length of a run and its largest population only choose the size of a table. */
    public LatticeProcess(int dimension, Rates rates, double duration, int limit, RandomStream random) {
        super(rates, random);
        occupied = new LatticeSites(dimension, wantedCells(dimension, rates.largestLambda() * duration, limit));
        use(rates);
    }

    @Override
    protected void use(Rates others) {
        attemptRate = others.attemptRate();
        diesBelow = others.diesBelow();
    }

    private static double wantedCells(int dimension, double births, int limit) {
        double reached = StrictMath.pow(8 + births / dimension, dimension);
        return Math.min(reached, Math.max(4.0 * limit, Math.min(256.0 * limit, SPARSE_CELLS)));
    }

    public static boolean canRun(Lattice lattice) {
        return lattice instanceof HypercubicLattice && lattice.dimension() <= LatticeSites.MOST_DIMENSIONS;
    }

    /** The most bytes that a process takes. */
    public static long memory(int dimension, double lambda, double duration, int limit) {
        return LatticeSites.memory(wantedCells(dimension, lambda * duration, limit), limit)
                + SiteSet.memory(limit)
                + 3L * Long.BYTES * limit;
    }

    /** Leaves one particle, at the origin. */
    public void seed() {
        clear();
        sites[count++] = LatticeSites.ORIGIN;
        occupied.add(LatticeSites.ORIGIN);
    }

    private void clear() {
        while (count > 0) {
            occupied.remove(sites[--count]);
        }
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    protected double rate() {
        return attemptRate * count;
    }

    /** The outcome is unpredictable, so masks stand for the branches. A death looks at its own site, and a birth at a neighbour. */
    @Override
    protected void attempt() {
        if (count == sites.length) {
            sites = Arrays.copyOf(sites, 2 * count);
        }
        long[] cells = occupied.cells;
        long[] sites = this.sites;
        int n = count;
        long bits = random.bits();
        long second = RandomStream.remainder(bits, occupied.steps.length);
        int particle = RandomStream.scale(second, n);
        long dies = ((RandomStream.remainder(second, n) >>> 32) - diesBelow) >> 63;
        addSurplus((double) ((dies & (1L << 32)) - diesBelow) * 0x1p-32, 1.0 / n);
        long site = sites[particle];
        long target = site + (occupied.steps[RandomStream.scale(bits, occupied.steps.length)] & ~dies);
        int cell = LatticeSites.cell(target, cells);
        long taken = -(cells[cell] & 1);
        if (cells[cell] == (target & taken)) {
            cells[cell] = target & ~dies;
        } else {
            taken = changeInSharedCell(target, dies != 0) ? -1 : 0;
        }
        sites[particle] = site ^ ((site ^ sites[n - 1]) & dies);
        sites[n] = target;
        count = n + 1 + (int) (dies + taken);
    }

    private void addSurplus(double deaths, double perParticle) {
        surplus[0] += deaths;
        surplus[1] += deaths * Math.sqrt(perParticle);
        surplus[2] += deaths * perParticle;
    }

    /** The rare attempt that meets another site in a cell. Returns whether its site was occupied. */
    private boolean changeInSharedCell(long site, boolean dies) {
        boolean taken = occupied.contains(site);
        if (dies) {
            occupied.remove(site);
        } else if (!taken) {
            occupied.add(site);
        }
        return taken;
    }

    /** The surplus of deaths with one of the weights, since it was last taken. */
    public double takeSurplus(int weight) {
        double sum = surplus[weight];
        surplus[weight] = 0;
        return sum;
    }

    /** The sum over particles of the squared distance from the origin. */
    public double squaredRadii() {
        double sum = 0;
        for (int particle = 0; particle < count; particle++) {
            sum += occupied.squaredRadius(sites[particle]);
        }
        return sum;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        super.transfer(state);
        state.array(surplus, WEIGHTS);
        int particles = state.count(count, 1 << 28);
        if (state.isRestoring()) {
            clear();
            sites = new long[particles + 1];
        }
        state.array(sites, particles);
        while (count < particles) {
            occupied.add(sites[count++]);
        }
    }
}
