package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.random.RandomStream;

/**
 * The SIS epidemic: a particle fills each empty neighbour at rate λ.
 *
 * <p>Particles are listed in classes by degree, and one of class c has 2^c directions, of which more than half lead to
 * a neighbour. Each direction makes attempts at rate λ. So an attempt costs O(log degree), however large the hubs.
 */
final class BondRateProcess extends FiniteProcess {
    private static final int[] NONE = {};

    private final double lambda;
    private int[][] lists = {};
    private int[] counts = {};
    private int count;

    /** The directions of all particles. */
    private long directions;

    BondRateProcess(FiniteGraph graph, double lambda, RandomStream random) {
        super(graph, random);
        this.lambda = lambda;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    double rate() {
        return count + lambda * (double) directions;
    }

    @Override
    void attempt() {
        if (random.uniform() * rate() < count) {
            remove(random.below(count));
        } else {
            spread(Math.multiplyHigh(random.bits() >>> 1, 2 * directions));
        }
    }

    private void remove(int particle) {
        int degreeClass = 0;
        int slot = particle;
        while (slot >= counts[degreeClass]) {
            slot -= counts[degreeClass++];
        }
        int[] list = lists[degreeClass];
        source = list[slot];
        occupied[source] = 0;
        list[slot] = list[--counts[degreeClass]];
        directions -= 1L << degreeClass;
        count--;
    }

    private void spread(long amongAllDirections) {
        int degreeClass = 0;
        long withinClass = amongAllDirections;
        while (withinClass >= (long) counts[degreeClass] << degreeClass) {
            withinClass -= (long) counts[degreeClass] << degreeClass;
            degreeClass++;
        }
        source = lists[degreeClass][(int) (withinClass >> degreeClass)];
        int direction = (int) withinClass & ((1 << degreeClass) - 1);
        target = direction < graph.degree(source) ? graph.neighbour(source, direction) : source;
        if (occupied[target] == 0) {
            add(target);
        }
    }

    @Override
    void add(int site) {
        int degreeClass = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, graph.degree(site)) - 1);
        if (degreeClass >= counts.length) {
            int known = counts.length;
            counts = Arrays.copyOf(counts, degreeClass + 1);
            lists = Arrays.copyOf(lists, degreeClass + 1);
            Arrays.fill(lists, known, lists.length, NONE);
        }
        int slot = counts[degreeClass]++;
        if (slot == lists[degreeClass].length) {
            lists[degreeClass] = Arrays.copyOf(lists[degreeClass], slot + slot / 2 + 4);
        }
        lists[degreeClass][slot] = site;
        occupied[site] = 1;
        directions += 1L << degreeClass;
        count++;
    }

    @Override
    void clear(int expected) {
        for (int site : sites()) {
            occupied[site] = 0;
        }
        Arrays.fill(counts, 0);
        directions = 0;
        count = 0;
    }

    @Override
    public int[] sites() {
        int[] sites = new int[count];
        int filled = 0;
        for (int degreeClass = 0; degreeClass < counts.length; degreeClass++) {
            System.arraycopy(lists[degreeClass], 0, sites, filled, counts[degreeClass]);
            filled += counts[degreeClass];
        }
        return sites;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        super.save(out);
        out.writeInt(count);
        Binary.writeInts(out, sites(), count);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        super.restore(in);
        int[] sites = new int[Binary.readCount(in, graph.sites())];
        Binary.readInts(in, sites, sites.length);
        occupy(sites);
    }
}
