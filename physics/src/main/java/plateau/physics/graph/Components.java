package plateau.physics.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected parts of a network, numbered from 0. */
public final class Components {
    private static final int UNSEEN = -1;

    private final int[] componentOf;
    private final int[] sizes;

    private Components(int[] componentOf, int count) {
        this.componentOf = componentOf;
        sizes = new int[count];
        for (int component : componentOf) {
            sizes[component]++;
        }
    }

    /** The parts that no edge joins, in either direction, in the order of their lowest sites. */
    public static Components weak(Network network) {
        // Each site points to a lower one of its part, or to itself. Merging reads the edges in order, unlike a search.
        int[] lower = IntStream.range(0, network.sites()).toArray();
        for (int site = 0; site < lower.length; site++) {
            for (int direction = 0; direction < network.degree(site); direction++) {
                int neighbour = network.neighbour(site, direction);
                if (neighbour < site || network.isDirected()) {
                    int one = lowest(lower, site);
                    int other = lowest(lower, neighbour);
                    lower[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        int[] componentOf = new int[lower.length];
        int count = 0;
        for (int site = 0; site < lower.length; site++) {
            componentOf[site] = lower[site] == site ? count++ : componentOf[lower[site]];
        }
        return new Components(componentOf, count);
    }

    /** Follows the pointers, and halves the path on the way. */
    private static int lowest(int[] lower, int start) {
        int site = start;
        while (lower[site] != site) {
            lower[site] = lower[lower[site]];
            site = lower[site];
        }
        return site;
    }

    /**
     * The parts within which each site can reach every other (Kosaraju's method). An edge between two of them leads to
     * the one with the higher number. In an undirected network these are the weak components.
     */
    public static Components strong(Network network) {
        if (!network.isDirected()) {
            return weak(network);
        }
        int[] componentOf = new int[network.sites()];
        Arrays.fill(componentOf, UNSEEN);
        int[] queue = new int[network.sites()];
        int count = 0;
        for (int root : lastFinishedFirst(network)) {
            if (componentOf[root] == UNSEEN) {
                componentOf[root] = count++;
                spread(network.reversed(), root, componentOf, queue);
            }
        }
        return new Components(componentOf, count);
    }

    /** Gives the root's component to all sites without one that it reaches. */
    private static void spread(Network network, int root, int[] componentOf, int[] queue) {
        queue[0] = root;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int direction = 0; direction < network.degree(queue[head]); direction++) {
                int neighbour = network.neighbour(queue[head], direction);
                if (componentOf[neighbour] == UNSEEN) {
                    componentOf[neighbour] = componentOf[root];
                    queue[tail++] = neighbour;
                }
            }
        }
    }

    /** The sites in the reverse of the order in which a depth-first search is done with them. */
    private static int[] lastFinishedFirst(Network network) {
        int sites = network.sites();
        int[] order = new int[sites];
        int[] path = new int[sites];
        int[] tried = new int[sites];
        boolean[] seen = new boolean[sites];
        int unfinished = sites;
        for (int root = 0; root < sites; root++) {
            int depth = seen[root] ? -1 : 0;
            seen[root] = true;
            path[0] = root;
            while (depth >= 0) {
                int site = path[depth];
                if (tried[site] == network.degree(site)) {
                    order[--unfinished] = site;
                    depth--;
                    continue;
                }
                int next = network.neighbour(site, tried[site]++);
                if (!seen[next]) {
                    seen[next] = true;
                    path[++depth] = next;
                }
            }
        }
        return order;
    }

    public int count() {
        return sizes.length;
    }

    /** The component that a site is in. */
    public int of(int site) {
        return componentOf[site];
    }

    public int size(int component) {
        return sizes[component];
    }

    /** The first of the components with the most sites. */
    public int largest() {
        int largest = 0;
        for (int component = 1; component < sizes.length; component++) {
            largest = sizes[component] > sizes[largest] ? component : largest;
        }
        return largest;
    }

    /** The sites of a component in rising order, as {@link Network#restrictedTo} takes them. */
    public int[] sites(int component) {
        return IntStream.range(0, componentOf.length)
                .filter(site -> componentOf[site] == component)
                .toArray();
    }
}
