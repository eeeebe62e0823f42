package plateau.app.network;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import plateau.physics.graph.Network;

/** The pairs of an edge list, repeats included. They come in as the keys of labels, and are kept as numbers of sites. */
final class Bonds {
    private final LongIntHashMap siteOf = new LongIntHashMap();
    private final IntArrayList ends = new IntArrayList();

    /** Keys are looked up in batches, where the processor can wait for many cache misses at once. */
    private final long[] batch = new long[4096];

    private int batched;

    void add(long from, long to) {
        batch[batched++] = from;
        batch[batched++] = to;
        if (batched == batch.length) {
            lookUpBatch();
        }
    }

    int count() {
        return (ends.size() + batched) / 2;
    }

    /** The network with its sites in the order of their keys. No pair may be added afterwards. */
    Network byLabel() {
        lookUpBatch();
        long[] keys = siteOf.keys().toArray();
        Arrays.sort(keys);
        int[] ranks = new int[keys.length];
        for (int rank = 0; rank < keys.length; rank++) {
            ranks[siteOf.get(keys[rank])] = rank;
        }
        siteOf.release();
        return renumbered(ranks);
    }

    /** The network after each site has taken its new number. */
    Network renumbered(int[] numbers) {
        for (int index = 0; index < ends.size(); index++) {
            ends.set(index, numbers[ends.get(index)]);
        }
        return Network.fromPairs(numbers.length, ends.buffer, count());
    }

    /** The present number of a site of the first pair: end 0 or 1. */
    int ofFirstPair(int end) {
        return ends.get(end);
    }

    private void lookUpBatch() {
        for (int index = 0; index < batched; index++) {
            int site = siteOf.getOrDefault(batch[index], siteOf.size());
            if (site == siteOf.size()) {
                siteOf.put(batch[index], site);
            }
            ends.add(site);
        }
        batched = 0;
    }
}
