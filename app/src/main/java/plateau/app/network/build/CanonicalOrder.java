package plateau.app.network.build;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import plateau.physics.graph.Network;

/**
 * Numbers sites by their place in the network rather than by their labels, so that renaming them changes no result.
 *
 * <p>This is colour refinement. Sites stand in a row of cells, and a cell splits whenever its sites differ in their
 * number of neighbours in another cell. When nothing splits, one site is given a cell of its own. Only that choice
 * depends on the labels, and it does not matter where the sites of the cell are images of each other under a symmetry:
 * on trees, lattices and nearly all irregular networks, but not on random regular graphs.
 *
 * <p>An edge with a weight or a direction counts as a number that is hashed from them, so they tell sites apart too.
 *
 * <p>The largest part of a split cell need not split others, which bounds the work by edges × log(sites).
 */
final class CanonicalOrder {
    /** Links are counted from 1 up to this power of two, and then from 1 again. */
    private static final int MOST_LINKS = 1 << 30;

    private final Network network;
    private final boolean plain;
    private final int[] siteAt;
    private final int[] placeOf;

    /** A cell is named by its first place. */
    private final int[] cellOf;

    private final int[] cellEnd;
    private final int[] links;

    /** How many sites of a cell have links to the splitter; they gather at its end. */
    private final int[] linked;

    /** The sites that have a cell to themselves. Soon that is most of them, and this set fits in the cache. */
    private final BitSet alone = new BitSet();

    private final boolean[] waiting;
    private final IntArrayDeque splitters = new IntArrayDeque();
    private final IntArrayList touched = new IntArrayList();
    private int cells = 1;

    private CanonicalOrder(Network network) {
        this.network = network;
        plain = !network.isWeighted() && !network.isDirected();
        int sites = network.sites();
        siteAt = new int[sites];
        Arrays.setAll(siteAt, place -> place);
        placeOf = siteAt.clone();
        cellOf = new int[sites];
        cellEnd = new int[sites];
        cellEnd[0] = sites;
        links = new int[sites];
        linked = new int[sites];
        waiting = new boolean[sites];
    }

    /** The new number of each site. */
    static int[] of(Network network) {
        CanonicalOrder order = new CanonicalOrder(network);
        if (order.plain) {
            order.splitByDegree();
        } else {
            order.enqueue(0);
        }
        order.refine();
        for (int cell = 0; cell < network.sites(); cell++) {
            while (order.cellEnd[cell] > cell + 1) {
                order.singleOutLast(cell);
                order.refine();
            }
        }
        return order.placeOf;
    }

    private void splitByDegree() {
        Arrays.setAll(links, network::degree);
        linked[0] = siteAt.length;
        split(0);
    }

    private void singleOutLast(int cell) {
        int last = cellEnd[cell] - 1;
        open(last, last + 1);
        setEnd(cell, last);
        enqueue(last);
    }

    private void refine() {
        while (!splitters.isEmpty() && cells < siteAt.length) {
            int splitter = splitters.removeFirst();
            waiting[splitter] = false;
            for (int site : Arrays.copyOfRange(siteAt, splitter, cellEnd[splitter])) {
                linkNeighbours(network, site, 1);
                if (network.isDirected()) {
                    linkNeighbours(network.reversed(), site, -1);
                }
            }
            Arrays.sort(touched.buffer, 0, touched.size());
            for (int index = 0; index < touched.size(); index++) {
                split(touched.get(index));
            }
            touched.elementsCount = 0;
        }
    }

    private void linkNeighbours(Network edges, int site, int sign) {
        for (int bond = 0; bond < edges.degree(site); bond++) {
            int count = plain ? 1 : (int) BitMixer.mix64(Double.doubleToLongBits(sign * edges.weight(site, bond)));
            link(edges.neighbour(site, bond), count);
        }
    }

    private void link(int site, int count) {
        if (alone.get(site)) {
            return;
        }
        int before = links[site];
        links[site] = ((before + count - 1) & (MOST_LINKS - 1)) + 1;
        if (before > 0) {
            return;
        }
        int cell = cellOf[site];
        if (linked[cell]++ == 0) {
            touched.add(cell);
        }
        int place = cellEnd[cell] - linked[cell];
        put(siteAt[place], placeOf[site]);
        put(site, place);
    }

    private void split(int cell) {
        int end = cellEnd[cell];
        int firstLinked = end - linked[cell];
        linked[cell] = 0;
        sortByLinks(firstLinked, end);
        int partEnd = end;
        for (int place = end - 1; place >= firstLinked && place > cell; place--) {
            if (links[siteAt[place]] != links[siteAt[place - 1]]) {
                open(place, partEnd);
                partEnd = place;
            }
        }
        setEnd(cell, partEnd);
        for (int place = firstLinked; place < end; place++) {
            links[siteAt[place]] = 0;
        }
        enqueueParts(cell, end);
    }

    private void sortByLinks(int from, int to) {
        if (to - from == 1) {
            return;
        }
        long[] keys = new long[to - from];
        Arrays.setAll(keys, index -> (long) links[siteAt[from + index]] << Integer.SIZE | siteAt[from + index]);
        Arrays.sort(keys);
        for (int index = 0; index < keys.length; index++) {
            put((int) keys[index], from + index);
        }
    }

    private void enqueueParts(int cell, int end) {
        int spared = cell;
        for (int part = cell; part < end && !waiting[cell]; part = cellEnd[part]) {
            spared = cellEnd[part] - part > cellEnd[spared] - spared ? part : spared;
        }
        for (int part = cell; part < end; part = cellEnd[part]) {
            if (part != spared) {
                enqueue(part);
            }
        }
    }

    private void open(int cell, int end) {
        cells++;
        setEnd(cell, end);
        for (int place = cell; place < end; place++) {
            cellOf[siteAt[place]] = cell;
        }
    }

    private void setEnd(int cell, int end) {
        cellEnd[cell] = end;
        if (end == cell + 1) {
            alone.set(siteAt[cell]);
        }
    }

    private void enqueue(int cell) {
        waiting[cell] = true;
        splitters.addLast(cell);
    }

    private void put(int site, int place) {
        siteAt[place] = site;
        placeOf[site] = place;
    }
}
