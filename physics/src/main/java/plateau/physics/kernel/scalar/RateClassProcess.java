package plateau.physics.kernel.scalar;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/** A process whose particles are listed in classes. One of class c has 2^c shares in the choice of the next attempt. */
abstract class RateClassProcess extends FiniteProcess {
    final int[][] lists = new int[Long.SIZE][0];
    final int[] counts = new int[Long.SIZE];
    int count;

    /** The shares of all particles. */
    long shares;

    RateClassProcess(SiteRates rates, RandomStream random) {
        super(rates, random);
    }

    @Override
    public final int count() {
        return count;
    }

    /** Puts a particle of a class on an empty site. */
    final void insert(int rateClass, int site) {
        int slot = counts[rateClass]++;
        if (slot == lists[rateClass].length) {
            lists[rateClass] = Arrays.copyOf(lists[rateClass], slot + slot / 2 + 4);
        }
        lists[rateClass][slot] = site;
        occupied[site] = 1;
        shares += 1L << rateClass;
        count++;
    }

    /** Removes the particle in a slot of its class, and returns its site. */
    final int delete(int rateClass, int slot) {
        int[] list = lists[rateClass];
        int site = list[slot];
        list[slot] = list[--counts[rateClass]];
        occupied[site] = 0;
        shares -= 1L << rateClass;
        count--;
        return site;
    }

    @Override
    public final int[] sites() {
        int[] sites = new int[count];
        int filled = 0;
        for (int rateClass = 0; filled < count; rateClass++) {
            System.arraycopy(lists[rateClass], 0, sites, filled, counts[rateClass]);
            filled += counts[rateClass];
        }
        return sites;
    }

    @Override
    public final void transfer(Transfer state) throws IOException {
        super.transfer(state);
        int[] sites = state.counted(sites(), graph.sites());
        if (state.isRestoring()) {
            occupy(sites);
        }
    }
}
