package plateau.physics.kernel.restart;

import static plateau.physics.kernel.restart.GenerationMatrix.sum;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import plateau.physics.codec.Fieldwise;
import plateau.physics.random.RandomStream;

/**
 * A pool of restarts for each of a graph's {@link Parts}, so that none is lost by chance, and the choice of the part for each new life.
 *
 * <p>A part gets the share of the lives that the {@link GenerationMatrix} of the run so far gives it, or as many more as it takes to
 * tell its lifetime from the longest. The analysis weights those lives down again.
 */
public final class PartPools implements RestartHistory, Fieldwise {
    /** The pools have this fraction of the usual capacity. Few of them are full at once. */
    public static final int CAPACITY_DIVISOR = 4;

    /** A part is tried until its lifetime is about this many of its errors below the longest. */
    private static final double SEPARATION = 3;

    /** The shares are renewed whenever the deaths have grown by one part in so many. */
    private static final int RENEWAL = 8;

    private final Parts parts;
    private final RandomStream random;
    private final List<SlidingPool> pools;

    // By the part in which a stretch began, and then by the part in which it was.
    private final double[] deaths = new double[Parts.MOST];
    private final double[][] continued = new double[Parts.MOST][Parts.MOST];
    private final double[][] times = new double[Parts.MOST][Parts.MOST];

    private final double[] shares = new double[Parts.MOST];
    private long lives;
    private long nextRenewal;

    /** The deaths that the run would have without the extra lives, over those that it has. */
    private double naturalDeaths = 1;

    public PartPools(Parts parts, int sites, RandomStream random) {
        this.parts = parts;
        this.random = random;
        pools = Stream.generate(() -> new SlidingPool(sites, random, CAPACITY_DIVISOR))
                .limit(Parts.MOST)
                .toList();
    }

    /** The most bytes that the pools take. */
    public static long bytes(int sites) {
        return RestartPool.bytes(sites) * Parts.MOST / CAPACITY_DIVISOR;
    }

    public SlidingPool of(int part) {
        return pools.get(part);
    }

    public void noteTime(int origin, int part, int time) {
        times[origin][part] += time;
    }

    public void noteContinued(int origin, int part) {
        continued[origin][part]++;
    }

    /** Tries all parts again, so that the lives from now on show by themselves which lasts longest. */
    public void tryAllAgain() {
        lives = 0;
        nextRenewal = 0;
    }

    /** Notes the death of a stretch that began in a part, and returns the part for the next life. */
    public int partAfterDeath(int origin) {
        deaths[origin]++;
        if (lives++ >= nextRenewal) {
            renewShares();
            nextRenewal = lives + lives / RENEWAL;
        }
        int part = 0;
        for (double mark = random.uniform() * sum(shares); part + 1 < parts.count() && mark >= shares[part]; part++) {
            mark -= shares[part];
        }
        return part;
    }

    private void renewShares() {
        int count = parts.count();
        double[] ends = Arrays.stream(deaths, 0, count).map(each -> each + 1).toArray();
        GenerationMatrix matrix = new GenerationMatrix(ends, square(continued), square(times));
        double time = sum(Stream.of(times).mapToDouble(GenerationMatrix::sum).toArray());
        if (time == 0) {
            shares[0] = 1;
            return;
        }
        double[] starts = matrix.starts(
                GenerationMatrix.generations(Arrays.stream(deaths).max().orElseThrow()));
        double lifetime = matrix.lifetime(starts);
        naturalDeaths = Math.min(1, time / lifetime / sum(deaths));
        for (int part = 0; part < count; part++) {
            double gap = deaths[part] == 0 ? 0 : Math.max(0, 1 - matrix.timeAtHome(part) / lifetime) / SEPARATION;
            shares[part] = Math.max(starts[part], 1 / (count + (double) lives * gap * gap));
        }
    }

    private double[][] square(double[][] table) {
        return Arrays.stream(table, 0, parts.count())
                .map(row -> Arrays.copyOf(row, parts.count()))
                .toArray(double[][]::new);
    }

    /** The sites to restart from. The first life of a part starts with all of its own. */
    public int[] draw(int part) {
        int[] drawn = of(part).draw();
        return of(part).deaths() == 1 || of(part).isEmpty() ? parts.sites(part) : drawn;
    }

    @Override
    public long age() {
        return pools.stream().mapToLong(SlidingPool::age).sum();
    }

    /** Without those of the extra lives. */
    @Override
    public long deaths() {
        return (long) Math.ceil(naturalDeaths * sum(deaths));
    }

    public long particleTime() {
        return pools.stream().mapToLong(SlidingPool::particleTime).sum();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        lives = state.of(lives);
        nextRenewal = state.of(nextRenewal);
        naturalDeaths = state.of(naturalDeaths);
        state.array(shares, parts.count());
        state.array(deaths, parts.count());
        for (int part = 0; part < parts.count(); part++) {
            state.array(continued[part], parts.count());
            state.array(times[part], parts.count());
            state.parts(of(part));
        }
    }
}
