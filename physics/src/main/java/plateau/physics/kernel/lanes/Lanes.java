package plateau.physics.kernel.lanes;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.random.RandomStream;

/**
 * The lanes kernel: 64 to 512 copies of the contact process, one in each bit of a site's words.
 *
 * <p>A step takes a site i and a neighbour j for all copies, and sets s[i] = (s[i] | s[j]) &amp; ~die. The {@link LaneSteps} draw
 * these so that each copy alone is exact. The copies are not independent of each other.
 */
public final class Lanes implements Fieldwise {
    /** One word a site. */
    public static final int NARROW = 1;

    /** Four words a site: half a cache line, for little more than the cost of one word. */
    public static final int WIDE = 4;

    /** Eight words a site. */
    public static final int WIDEST = 8;

    private final int sites;
    private LaneSteps steps;
    private final RandomStream random;
    private int words;
    private long[] state;

    /** Empty copies, in {@link #NARROW}, {@link #WIDE} or {@link #WIDEST} words a site. */
    public Lanes(int sites, LaneSteps steps, int words, RandomStream random) {
        this.sites = sites;
        this.steps = steps;
        this.words = words;
        this.random = random;
        state = emptyState();
    }

    /** The words of the sites, and after them those of the steps' constant sources. */
    private long[] emptyState() {
        long[] constant = steps.constantSources();
        long[] empty = new long[(sites + constant.length) * words];
        for (int index = 0; index < constant.length * words; index++) {
            empty[sites * words + index] = constant[index / words];
        }
        return empty;
    }

    /** Goes on with other steps, which have the same constant sources. */
    public void use(LaneSteps others) {
        steps = others;
    }

    /** Takes the fewest words that hold so many copies. If that is a change, all copies are then empty. */
    public void makeRoomFor(int copies) {
        int wanted = copies <= Long.SIZE ? NARROW : copies <= Long.SIZE * WIDE ? WIDE : WIDEST;
        if (wanted != words) {
            words = wanted;
            state = emptyState();
        }
    }

    public int copies() {
        return Long.SIZE * words;
    }

    /** The steps in a unit of time. */
    public double stepRate() {
        return steps.rate();
    }

    public int words() {
        return words;
    }

    /** The words of each site in turn. */
    long[] state() {
        return state;
    }

    public void step(int count) {
        for (int left = count; left > 0; left -= LaneSteps.BATCH) {
            int batch = Math.min(left, LaneSteps.BATCH);
            steps.draw(0, batch);
            switch (words) {
                case NARROW -> applyNarrow(batch);
                case WIDE -> applyWide(batch);
                default -> applyWidest(batch);
            }
        }
    }

    private void applyNarrow(int batch) {
        long[] s = state;
        long[] die = steps.masks();
        for (int step = 0; step < batch; step++) {
            int i = steps.targets[step];
            int choice = steps.choices[step];
            s[i] = (s[i] | s[steps.sources[step]]) & ~Long.rotateLeft(die[choice >>> 6], choice);
        }
    }

    private void applyWide(int batch) {
        long[] s = state;
        long[] die = steps.masks();
        for (int step = 0; step < batch; step++) {
            int i = steps.targets[step] * WIDE;
            int j = steps.sources[step] * WIDE;
            int turn = steps.choices[step];
            int mask = turn >>> 6;
            long first = (s[i] | s[j]) & ~Long.rotateLeft(die[mask], turn);
            long fourth = (s[i + 3] | s[j + 3]) & ~Long.rotateLeft(die[mask + 3], turn);
            long second = (s[i + 1] | s[j + 1]) & ~Long.rotateLeft(die[mask + 1], turn);
            long third = (s[i + 2] | s[j + 2]) & ~Long.rotateLeft(die[mask + 2], turn);
            s[i] = first;
            s[i + 1] = second;
            s[i + 2] = third;
            s[i + 3] = fourth;
        }
    }

    /** The last word comes first, so that one check of the bounds covers the others. */
    private void applyWidest(int batch) {
        long[] s = state;
        long[] die = steps.masks();
        for (int step = 0; step < batch; step++) {
            int i = steps.targets[step] * WIDEST;
            int j = steps.sources[step] * WIDEST;
            int turn = steps.choices[step];
            int mask = turn >>> 6;
            s[i + 7] = (s[i + 7] | s[j + 7]) & ~Long.rotateLeft(die[mask + 7], turn);
            s[i] = (s[i] | s[j]) & ~Long.rotateLeft(die[mask], turn);
            s[i + 1] = (s[i + 1] | s[j + 1]) & ~Long.rotateLeft(die[mask + 1], turn);
            s[i + 2] = (s[i + 2] | s[j + 2]) & ~Long.rotateLeft(die[mask + 2], turn);
            s[i + 3] = (s[i + 3] | s[j + 3]) & ~Long.rotateLeft(die[mask + 3], turn);
            s[i + 4] = (s[i + 4] | s[j + 4]) & ~Long.rotateLeft(die[mask + 4], turn);
            s[i + 5] = (s[i + 5] | s[j + 5]) & ~Long.rotateLeft(die[mask + 5], turn);
            s[i + 6] = (s[i + 6] | s[j + 6]) & ~Long.rotateLeft(die[mask + 6], turn);
        }
    }

    /** Writes the number of particles of each copy into the array. */
    public void count(int[] particles) {
        for (int word = 0; word < words; word++) {
            VerticalCounter.count(state, sites * words, word, words, particles);
        }
    }

    /** The same for the particles on some of the sites. */
    public void count(int[] onSites, int[] particles) {
        long[] gathered = new long[onSites.length];
        int[] ofWord = new int[Long.SIZE];
        for (int word = 0; word < words; word++) {
            int occupied = 0;
            for (int site : onSites) {
                gathered[occupied] = state[site * words + word];
                occupied += gathered[occupied] == 0 ? 0 : 1;
            }
            if (occupied == 0) {
                Arrays.fill(particles, word * Long.SIZE, (word + 1) * Long.SIZE, 0);
            } else {
                VerticalCounter.count(gathered, occupied, 0, 1, ofWord);
                System.arraycopy(ofWord, 0, particles, word * Long.SIZE, Long.SIZE);
            }
        }
    }

    /** The number of particles, in all copies, whose neighbour in a direction is occupied too. */
    public long countPairs(FiniteGraph graph, int direction) {
        long[] s = state;
        long pairs = 0;
        if (words == WIDE) {
            for (int site = 0; site < sites; site++) {
                int i = site * WIDE;
                int j = graph.neighbour(site, direction) * WIDE;
                pairs += Long.bitCount(s[i] & s[j])
                        + Long.bitCount(s[i + 3] & s[j + 3])
                        + Long.bitCount(s[i + 1] & s[j + 1])
                        + Long.bitCount(s[i + 2] & s[j + 2]);
            }
        } else {
            for (int site = 0; site < sites; site++) {
                int j = graph.neighbour(site, direction) * words;
                for (int word = 0; word < words; word++) {
                    pairs += Long.bitCount(s[site * words + word] & s[j + word]);
                }
            }
        }
        return pairs;
    }

    /** One bit for each of the first 64 copies, set if it has a particle. */
    public long alive() {
        long any = 0;
        for (int index = 0; index < sites * words; index += words) {
            any |= state[index];
        }
        return any;
    }

    /** Whether no copy has a particle. */
    public boolean isEmpty() {
        return Arrays.stream(state, 0, sites * words).allMatch(word -> word == 0);
    }

    /** The number of copies that occupy a site. */
    public int occupancy(int site) {
        int copies = 0;
        for (int word = site * words; word < (site + 1) * words; word++) {
            copies += Long.bitCount(state[word]);
        }
        return copies;
    }

    /** The same among the copies whose bits are set, with a word for each of a site's. */
    public int occupancy(int site, long[] among) {
        int copies = 0;
        for (int word = 0; word < words; word++) {
            copies += Long.bitCount(state[site * words + word] & among[word]);
        }
        return copies;
    }

    /** Hands over the occupied sites and the number of each wanted copy of a word, given the particles of all copies. */
    public void forSitesOf(int word, long wanted, int[] particles, ObjIntConsumer<int[]> action) {
        if (wanted == 0) {
            return;
        }
        int[][] occupied = new int[Long.SIZE][];
        for (long left = wanted; left != 0; left &= left - 1) {
            int lane = Long.numberOfTrailingZeros(left);
            occupied[lane] = new int[particles[word * Long.SIZE + lane]];
        }
        int[] found = new int[Long.SIZE];
        for (int site = 0; site < sites; site++) {
            for (long bits = state[site * words + word] & wanted; bits != 0; bits &= bits - 1) {
                int lane = Long.numberOfTrailingZeros(bits);
                occupied[lane][found[lane]++] = site;
            }
        }
        for (long left = wanted; left != 0; left &= left - 1) {
            int lane = Long.numberOfTrailingZeros(left);
            action.accept(occupied[lane], word * Long.SIZE + lane);
        }
    }

    /** Tells of each particle of each copy, by rising site. */
    public void forEachParticle(ParticleVisitor visitor) {
        for (int index = 0; index < sites * words; index++) {
            for (long bits = state[index]; bits != 0; bits &= bits - 1) {
                visitor.visit(index % words * Long.SIZE + Long.numberOfTrailingZeros(bits), index / words);
            }
        }
    }

    /** See {@link #forEachParticle}. */
    public interface ParticleVisitor {
        void visit(int copy, int site);
    }

    /** Empties all copies, or fills the graph in the first so many of each word. */
    public void reset(int fullCopies) {
        Arrays.fill(state, 0, sites * words, fullCopies == 0 ? 0 : -1L >>> (Long.SIZE - fullCopies));
    }

    /** Puts so many particles on random sites of an empty copy . */
    public void scatter(int copy, int particles) {
        random.choose(particles, sites, site -> occupancy(copy, site) != 0, site -> add(copy, site));
    }

    public void add(int copy, int site) {
        state[site * words + copy / Long.SIZE] |= 1L << copy;
    }

    /** 1 if a copy occupies a site, else 0. */
    public int occupancy(int copy, int site) {
        return (int) (state[site * words + copy / Long.SIZE] >>> copy) & 1;
    }

    /** The occupied sites of a copy that has so many particles. */
    public int[] sites(int copy, int particles) {
        int[] occupied = new int[particles];
        for (int site = 0, found = 0; found < particles; site++) {
            occupied[found] = site;
            found += occupancy(copy, site);
        }
        return occupied;
    }

    @Override
    public void transfer(Transfer saved) throws IOException {
        saved.array(state, sites * words);
    }
}
