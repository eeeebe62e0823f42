package plateau.physics.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plateau.physics.graph.Network;

/**
 * A graph made of cells of interchangeable sites. Two cells are joined by all possible edges or by none, and a cell joined to
 * itself is a clique. The numbers of particles in the cells then form a Markov chain.
 */
public final class LumpedGraph {
    private final List<Integer> sizes = new ArrayList<>();
    private final List<List<Integer>> joined = new ArrayList<>();
    private final Map<List<Integer>, Double> weights = new HashMap<>();

    /** Adds a cell, joined to the given earlier ones, and returns its number. */
    public int cell(int size, int... neighbours) {
        int cell = sizes.size();
        sizes.add(size);
        joined.add(new ArrayList<>());
        for (int neighbour : neighbours) {
            join(cell, neighbour);
        }
        return cell;
    }

    public void join(int cell, int other) {
        join(cell, other, 1);
    }

    public void join(int cell, int other, double weight) {
        weights.put(List.of(cell, other), weight);
        weights.put(List.of(other, cell), weight);
        joined.get(cell).add(other);
        if (cell != other) {
            joined.get(other).add(cell);
        }
    }

    /** Gives a single site so many leaves, and returns it. */
    public int star(int hub, int leaves) {
        cell(leaves, hub);
        return hub;
    }

    /** Makes a single site one of a clique of so many, and returns it. */
    public int clique(int site, int size) {
        int others = cell(size - 1, site);
        join(others, others);
        return site;
    }

    /** Hangs a chain of so many sites on a cell, and returns its far end. */
    public int chain(int from, int length) {
        int end = from;
        for (int link = 0; link < length; link++) {
            end = cell(1, end);
        }
        return end;
    }

    public static LumpedGraph stars(int gap, int... leaves) {
        LumpedGraph graph = new LumpedGraph();
        int hub = graph.star(graph.cell(1), leaves[0]);
        for (int next = 1; next < leaves.length; next++) {
            hub = graph.star(graph.chain(hub, gap + 1), leaves[next]);
        }
        return graph;
    }

    public static LumpedGraph starWithChain(int leaves, int length) {
        LumpedGraph graph = new LumpedGraph();
        graph.chain(graph.star(graph.cell(1), leaves), length);
        return graph;
    }

    /** Two cliques, joined through a path of so many more sites. */
    public static LumpedGraph cliques(int first, int second, int path) {
        LumpedGraph graph = new LumpedGraph();
        graph.clique(graph.chain(graph.clique(graph.cell(1), first), path + 1), second);
        return graph;
    }

    public static LumpedGraph complete(int sites) {
        LumpedGraph graph = new LumpedGraph();
        graph.join(graph.cell(sites), 0);
        return graph;
    }

    public static LumpedGraph bipartite(int first, int second) {
        LumpedGraph graph = new LumpedGraph();
        graph.cell(second, graph.cell(first));
        return graph;
    }

    public static LumpedGraph ring(int sites) {
        LumpedGraph graph = new LumpedGraph();
        graph.join(graph.chain(graph.cell(1), sites - 1), 0);
        return graph;
    }

    int cells() {
        return sizes.size();
    }

    /** Those of its chain. */
    double states() {
        return sizes.stream().mapToDouble(size -> size + 1).reduce(1, (one, other) -> one * other);
    }

    int size(int cell) {
        return sizes.get(cell);
    }

    List<Integer> neighbours(int cell) {
        return joined.get(cell);
    }

    double weight(int cell, int other) {
        return weights.getOrDefault(List.of(cell, other), 0.0);
    }

    /** The sum of the weights of the edges of one site. */
    double strength(int cell) {
        return joined.get(cell).stream()
                .mapToDouble(other -> weight(cell, other) * (size(other) - (other == cell ? 1 : 0)))
                .sum();
    }

    public int sites() {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }

    /** The sites are numbered cell after cell. */
    public Network network() {
        int[] first = new int[cells() + 1];
        IntStream.range(0, cells()).forEach(cell -> first[cell + 1] = first[cell] + size(cell));
        IntStream.Builder ends = IntStream.builder();
        DoubleStream.Builder edgeWeights = DoubleStream.builder();
        for (int cell = 0; cell < cells(); cell++) {
            for (int other : neighbours(cell)) {
                for (int site = first[cell]; site < first[cell + 1]; site++) {
                    for (int end = Math.max(site + 1, first[other]); end < first[other + 1]; end++) {
                        ends.add(site).add(end);
                        edgeWeights.add(weight(cell, other));
                    }
                }
            }
        }
        int[] all = ends.build().toArray();
        return Network.fromEdges(
                sites(), all, all.length / 2, edgeWeights.build().toArray(), false);
    }
}
