package plateau.app.network.build;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;
import plateau.app.text.Amounts;
import plateau.physics.graph.Network;

/**
 * The edges of a file, repeats included, and how they combine. The weights of repeated edges add. Without directions, so
 * do those of an edge and its reverse, unless the file gives every edge both ways with one weight.
 */
final class ListedEdges {
    /** Directions seem to matter if one pair of sites in so many is joined one way, and as many both ways. */
    private static final int RAREST_KIND = 50;

    /** A symmetric matrix that was computed may differ from its transpose by rounding. */
    private static final double ROUNDING = 1e-6;

    private static final String CHOICE =
            " Set directed = true to follow the directions, or directed = false to let each edge work both ways.";

    private final NetworkText text;
    private final ReadOptions options;
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final BitSet bothWays = new BitSet();
    private final BitSet oneWay = new BitSet();
    private Direction byDefault = Direction.UNSTATED;
    private int count;

    ListedEdges(NetworkText text, ReadOptions options) {
        this.text = text;
        this.options = options;
    }

    /** Adds an edge, whose two ends may come later. */
    void add(double weight, Direction direction) {
        if (options.isWeighted()) {
            weights.add(weight);
        }
        if (direction == Direction.BOTH_WAYS) {
            bothWays.set(count);
        } else if (direction == Direction.ONE_WAY) {
            oneWay.set(count);
        }
        count++;
    }

    void declareAll(Direction direction) {
        byDefault = direction;
    }

    void addEnd(int site) {
        ends.add(site);
    }

    int count() {
        return count;
    }

    /** The network in which each site has taken its new number. This uses the edges up. */
    Network toNetwork(int[] numbers) {
        for (int index = 0; index < ends.size(); index++) {
            ends.set(index, numbers[ends.get(index)]);
        }
        if (byDefault == Direction.BOTH_WAYS) {
            bothWays.set(0, count);
            bothWays.andNot(oneWay);
        }
        boolean followsDirections = options.directed().orElse(false);
        Network network = followsDirections && bothWays.cardinality() < count
                ? directed(numbers.length)
                : undirected(numbers.length);
        if (followsDirections && !network.isDirected()) {
            text.note("directed = true changes nothing, since by the file each edge works both ways.");
        }
        ends.release();
        weights.release();
        return network;
    }

    private Network network(int sites, boolean directed) {
        return Network.fromEdges(sites, ends.buffer, ends.size() / 2, weights.toArray(), directed);
    }

    private Network directed(int sites) {
        bothWays.stream().forEach(edge -> {
            ends.add(ends.get(2 * edge + 1), ends.get(2 * edge));
            if (options.isWeighted()) {
                weights.add(weights.get(edge));
            }
        });
        return network(sites, true);
    }

    private Network undirected(int sites) {
        Network network = network(sites, false);
        long repeats = count - network.edges();
        boolean asks = options.directed().isEmpty() && bothWays.cardinality() < count;
        long twoWay = 0;
        if (options.isWeighted() ? repeats > 0 : asks && RAREST_KIND * repeats >= network.edges()) {
            Network arcs = network(sites, true);
            if (isSymmetricButForRounding(arcs)) {
                return countedOnce(arcs);
            }
            twoWay = arcs.edges() - network.edges();
        }
        if (options.isWeighted() && repeats > 0) {
            explainSums(twoWay, asks);
        }
        if (asks && !(options.isWeighted() && twoWay > 0)) {
            askAboutDirections(network.edges() - twoWay, twoWay);
        }
        return network;
    }

    private static boolean isSymmetricButForRounding(Network arcs) {
        Network back = arcs.reversed();
        for (int site = 0; site < arcs.sites() && arcs.isDirected(); site++) {
            if (arcs.degree(site) != back.degree(site)) {
                return false;
            }
            for (int edge = 0; edge < arcs.degree(site); edge++) {
                double difference = Math.abs(arcs.weight(site, edge) - back.weight(site, edge));
                if (arcs.neighbour(site, edge) != back.neighbour(site, edge)
                        || difference > ROUNDING * arcs.weight(site, edge)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Network countedOnce(Network arcs) {
        if (options.isWeighted()) {
            text.note("each edge is given both ways with the same weight, which counts once.");
        }
        if (!arcs.isDirected()) {
            return arcs;
        }
        double[] halves =
                Arrays.stream(weights.toArray()).map(weight -> weight / 2).toArray();
        return Network.fromEdges(arcs.sites(), ends.buffer, count, halves, false);
    }

    private void explainSums(long twoWay, boolean asks) {
        String reverse = "added the weights of the two directions for " + Amounts.count(twoWay, "pair") + " of sites.";
        if (twoWay > 0 && asks) {
            text.warn(reverse + CHOICE);
        } else {
            text.note("added the weights of repeated edges, in either direction.");
        }
    }

    private void askAboutDirections(long single, long twoWay) {
        long rarer = Math.min(single, twoWay);
        if (byDefault == Direction.ONE_WAY || !oneWay.isEmpty()) {
            text.note("the file is directed, and was read as undirected." + CHOICE);
        } else if (rarer >= 2 && RAREST_KIND * rarer >= single + twoWay) {
            text.note(twoWay + " pairs of sites are joined both ways and " + single
                    + " one way, so the file may be directed. It was read as undirected." + CHOICE);
        }
    }
}
