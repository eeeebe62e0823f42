package plateau.physics.graph;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import plateau.physics.codec.Binary;
import plateau.physics.random.RandomStream;

/**
 * A graph without loops or double edges, whose edges may have weights and directions. Its form depends on its edges
 * alone: if all weights are 1 it is unweighted, and if each edge has a reverse of the same weight it is undirected.
 *
 * <p>Degrees, neighbours and weights are those of a site's outgoing edges, along which its particle spreads. The
 * incoming ones are the outgoing ones of {@link #reversed}.
 */
public final class Network implements FiniteGraph {
    /** The stored form of a network without weights and directions. */
    private static final int PLAIN_FORMAT = 1;

    private static final int GENERAL_FORMAT = 2;
    /** The general form, followed by the rate of death of each site. */
    private static final int FORMAT_WITH_DEATH_RATES = 3;

    private static final int MOST_ENDS = Integer.MAX_VALUE - 8;

    // The arrays of a NeighbourTable, which the kernels reach in one step less.
    private final int[] first;
    private final int[] neighbours;
    private final double[] weights;

    private final boolean directed;

    /** Empty if all are 1. */
    private final double[] deathRates;

    private volatile @Nullable Network reversed;
    private volatile @Nullable String digest;
    private volatile @Nullable CumulativeWeights cumulativeWeights;

    private Network(NeighbourTable table, boolean directed) {
        this(table, directed, new double[0]);
    }

    private Network(NeighbourTable table, boolean directed, double[] deathRates) {
        this.deathRates = Arrays.stream(deathRates).allMatch(rate -> rate == 1) ? new double[0] : deathRates;
        first = table.first;
        neighbours = table.neighbours;
        weights = table.weights;
        this.directed = directed;
    }

    /**
     * Joins ends[2k] and ends[2k + 1] for each k below {@code pairs}, and merges repeated bonds.
     *
     * @throws IllegalArgumentException for a self-loop
     */
    public static Network fromPairs(int sites, int[] ends, int pairs) {
        return fromEdges(sites, ends, pairs, new double[0], false);
    }

    /**
     * Joins ends[2k] to ends[2k + 1] for each k below {@code pairs}. Repeated edges merge, and their weights add.
     *
     * @param weights one for each pair, or none at all
     * @throws IllegalArgumentException for a self-loop, or a weight that is not positive and finite
     */
    public static Network fromEdges(int sites, int[] ends, int pairs, double[] weights, boolean directed) {
        NeighbourTable table = NeighbourTable.of(sites, ends, pairs, weights, directed);
        return new Network(table, directed && !table.isSymmetric());
    }

    @Override
    public int sites() {
        return first.length - 1;
    }

    @Override
    public int degree(int site) {
        return first[site + 1] - first[site];
    }

    /** A site's neighbours are in rising order. */
    @Override
    public int neighbour(int site, int direction) {
        return neighbours[first[site] + direction];
    }

    @Override
    public double weight(int site, int direction) {
        return isWeighted() ? weights[first[site] + direction] : 1;
    }

    /** The sum of the weights of a site's outgoing edges. It takes time in proportion to their number. */
    @Override
    public double strength(int site) {
        if (!isWeighted()) {
            return degree(site);
        }
        double sum = 0;
        for (int index = first[site]; index < first[site + 1]; index++) {
            sum += weights[index];
        }
        return sum;
    }

    /** This network with a rate of death for each site, which must be positive and finite. */
    public Network withDeathRates(double[] rates) {
        if (rates.length != sites() || !Arrays.stream(rates).allMatch(rate -> rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("each site needs a positive and finite rate of death");
        }
        return new Network(new NeighbourTable(first, neighbours, weights), directed, rates.clone());
    }

    /** Whether any site has another rate of death than 1. */
    public boolean hasDeathRates() {
        return deathRates.length > 0;
    }

    public double deathRate(int site) {
        return hasDeathRates() ? deathRates[site] : 1;
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    public boolean isDirected() {
        return directed;
    }

    /** In a directed network, an edge and its reverse count as two. */
    public long edges() {
        return directed ? neighbours.length : neighbours.length / 2;
    }

    /** The network with each edge turned round, which is built once. An undirected network is its own. */
    public Network reversed() {
        if (!directed) {
            return this;
        }
        Network known = reversed;
        if (known == null) {
            known = new Network(new NeighbourTable(first, neighbours, weights).transposed(), true, deathRates);
            known.reversed = this;
            reversed = known;
        }
        return known;
    }

    /** A table for picking neighbours by weight, which is built once. */
    public CumulativeWeights cumulativeWeights() {
        if (cumulativeWeights == null) {
            cumulativeWeights = new CumulativeWeights(this, first);
        }
        return cumulativeWeights;
    }

    @Override
    public Network bonds() {
        return this;
    }

    @Override
    public Network restrictedTo(int[] kept) {
        NeighbourTable table = new NeighbourTable(first, neighbours, weights).restrictedTo(kept);
        double[] rates = hasDeathRates()
                ? Arrays.stream(kept).mapToDouble(this::deathRate).toArray()
                : deathRates;
        return new Network(table, directed && !table.isSymmetric(), rates);
    }

    /** The number of connected parts, whatever the directions. */
    public int components() {
        return Components.weak(this).count();
    }

    /** The SHA-256 hash of what {@link #write} writes, in hexadecimal. */
    public String digest() {
        if (digest == null) {
            digest = hash();
        }
        return digest;
    }

    private String hash() {
        MessageDigest hash = RandomStream.sha256();
        try {
            write(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return HexFormat.of().formatHex(hash.digest());
    }

    public void write(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        if (directed || isWeighted() || hasDeathRates()) {
            out.writeInt(hasDeathRates() ? FORMAT_WITH_DEATH_RATES : GENERAL_FORMAT);
            out.writeBoolean(directed);
            out.writeBoolean(isWeighted());
        } else {
            out.writeInt(PLAIN_FORMAT);
        }
        out.writeInt(sites());
        out.writeInt(neighbours.length);
        Binary.writeInts(out, first, first.length);
        Binary.writeInts(out, neighbours, neighbours.length);
        Binary.writeDoubles(out, weights, weights.length);
        Binary.writeDoubles(out, deathRates, deathRates.length);
        out.flush();
    }

    /** Reads what {@link #write} wrote. The caller checks the bytes against the digest. */
    public static Network read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        int format = in.readInt();
        if (format < PLAIN_FORMAT || format > FORMAT_WITH_DEATH_RATES) {
            throw new IOException("unknown network format " + format);
        }
        boolean directed = format != PLAIN_FORMAT && in.readBoolean();
        boolean weighted = format != PLAIN_FORMAT && in.readBoolean();
        int[] first = new int[Binary.readCount(in, FiniteGraph.MAX_SITES) + 1];
        int[] neighbours = new int[Binary.readCount(in, MOST_ENDS)];
        double[] weights = new double[weighted ? neighbours.length : 0];
        Binary.readInts(in, first, first.length);
        Binary.readInts(in, neighbours, neighbours.length);
        Binary.readDoubles(in, weights, weights.length);
        double[] deathRates = new double[format == FORMAT_WITH_DEATH_RATES ? first.length - 1 : 0];
        Binary.readDoubles(in, deathRates, deathRates.length);
        return new Network(new NeighbourTable(first, neighbours, weights), directed, deathRates);
    }
}
