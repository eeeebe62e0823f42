package plateau.app.network.build;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;

/**
 * The site of each key. Labels mostly count upward, so keys near the first are looked up in plain arrays, which are smaller
 * than a hash table and miss the cache less. All others go into a hash table.
 */
final class KeyIndex {
    static final int ABSENT = -1;

    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int WINDOW = 1 << 25;

    /** Each is null until it has a key. */
    private final int[][] pages = new int[WINDOW / PAGE][];

    private final LongIntHashMap others = new LongIntHashMap();
    private long lowestInWindow;
    private boolean started;

    int get(long key) {
        long place = key - lowestInWindow;
        if (place < 0 || place >= WINDOW) {
            return others.getOrDefault(key, ABSENT);
        }
        int[] page = pages[(int) place >> PAGE_BITS];
        return page == null ? ABSENT : page[(int) place & (PAGE - 1)];
    }

    void put(long key, int site) {
        if (!started) {
            lowestInWindow = key - WINDOW / 2;
            started = true;
        }
        long place = key - lowestInWindow;
        if (place < 0 || place >= WINDOW) {
            others.put(key, site);
            return;
        }
        int page = (int) place >> PAGE_BITS;
        if (pages[page] == null) {
            pages[page] = new int[PAGE];
            Arrays.fill(pages[page], ABSENT);
        }
        pages[page][(int) place & (PAGE - 1)] = site;
    }
}
