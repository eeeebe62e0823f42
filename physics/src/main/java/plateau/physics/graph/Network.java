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
import plateau.physics.codec.Binary;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;

/** A simple graph as a table of neighbours, sorted for each site, so that its form depends on its bonds alone. */
public final class Network implements FiniteGraph {
    private static final int FORMAT = 1;
    private static final int MOST_ENDS = Integer.MAX_VALUE - 8;

    /** The neighbours of site i are those from first[i] up to first[i + 1]. */
    private final int[] first;

    private final int[] neighbours;

    private Network(int[] first, int[] neighbours) {
        this.first = first;
        this.neighbours = neighbours;
    }

    /**
     * Joins ends[2k] and ends[2k + 1] for each k below {@code pairs}, and merges repeated bonds.
     *
     * @throws IllegalArgumentException for a self-loop, or a site without a bond
     */
    public static Network fromPairs(int sites, int[] ends, int pairs) {
        int[] first = new int[sites + 1];
        for (int end = 0; end < 2 * pairs; end++) {
            first[ends[end]]++;
        }
        for (int site = 1; site <= sites; site++) {
            first[site] += first[site - 1];
        }
        int[] neighbours = new int[2 * pairs];
        for (int end = 0; end < 2 * pairs; end++) {
            neighbours[--first[ends[end]]] = ends[end ^ 1];
        }
        return sortedAndMerged(first, neighbours);
    }

    private static Network sortedAndMerged(int[] first, int[] neighbours) {
        int kept = 0;
        for (int site = 0; site + 1 < first.length; site++) {
            int from = first[site];
            int to = first[site + 1];
            Arrays.sort(neighbours, from, to);
            if (from == to || Arrays.binarySearch(neighbours, from, to, site) >= 0) {
                throw new IllegalArgumentException("site " + site + " has no bond, or one to itself");
            }
            first[site] = kept;
            for (int index = from; index < to; index++) {
                if (index == from || neighbours[index] != neighbours[kept - 1]) {
                    neighbours[kept++] = neighbours[index];
                }
            }
        }
        first[first.length - 1] = kept;
        return new Network(first, kept == neighbours.length ? neighbours : Arrays.copyOf(neighbours, kept));
    }

    @Override
    public int sites() {
        return first.length - 1;
    }

    @Override
    public int degree(int site) {
        return first[site + 1] - first[site];
    }

    @Override
    public int neighbour(int site, int direction) {
        return neighbours[first[site] + direction];
    }

    public long edges() {
        return neighbours.length / 2;
    }

    /** The number of connected parts. */
    public int components() {
        boolean[] seen = new boolean[sites()];
        int[] queue = new int[sites()];
        int tail = 0;
        int components = 0;
        for (int head = 0, root = 0; head < queue.length; head++) {
            if (head == tail) {
                while (seen[root]) {
                    root++;
                }
                seen[root] = true;
                queue[tail++] = root;
                components++;
            }
            for (int index = first[queue[head]]; index < first[queue[head] + 1]; index++) {
                if (!seen[neighbours[index]]) {
                    seen[neighbours[index]] = true;
                    queue[tail++] = neighbours[index];
                }
            }
        }
        return components;
    }

    /** The SHA-256 hash of what {@link #write} writes, in hexadecimal. */
    public String digest() {
        MessageDigest hash = RandomStream.sha256();
        try {
            write(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return HexFormat.of().formatHex(hash.digest());
    }

    public GraphSpec.Edges spec(Rate rate) {
        return new GraphSpec.Edges(digest(), sites(), edges(), rate);
    }

    public void write(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(FORMAT);
        out.writeInt(sites());
        out.writeInt(neighbours.length);
        Binary.writeInts(out, first, first.length);
        Binary.writeInts(out, neighbours, neighbours.length);
        out.flush();
    }

    /** Reads what {@link #write} wrote. The caller checks the bytes against the digest. */
    public static Network read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        int format = in.readInt();
        if (format != FORMAT) {
            throw new IOException("unknown network format " + format);
        }
        int[] first = new int[Binary.readCount(in, GraphSpec.MAX_SITES) + 1];
        int[] neighbours = new int[Binary.readCount(in, MOST_ENDS)];
        Binary.readInts(in, first, first.length);
        Binary.readInts(in, neighbours, neighbours.length);
        return new Network(first, neighbours);
    }
}
