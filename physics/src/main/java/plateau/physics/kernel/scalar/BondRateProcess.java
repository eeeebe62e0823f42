package plateau.physics.kernel.scalar;

import java.util.Arrays;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/**
 * The SIS epidemic: a particle fills each empty neighbour at rate λ.
 *
 * <p>Particles are listed in classes by degree, and one of class c has 2^c directions, its shares, of which more than half
 * lead to a neighbour. Each direction makes attempts at rate λ. So an attempt costs O(log degree), however large the hubs.
 */
final class BondRateProcess extends RateClassProcess {
    private double lambda;

    BondRateProcess(SiteRates rates, RandomStream random) {
        super(rates, random);
        lambda = rates.rates().lambda();
    }

    @Override
    protected void use(Rates others) {
        lambda = others.lambda();
    }

    @Override
    double particleRate() {
        return count + lambda * (double) shares;
    }

    @Override
    void attemptByParticles() {
        if (random.uniform() * particleRate() < count) {
            remove(random.below(count));
        } else {
            spread(Math.multiplyHigh(random.bits() >>> 1, 2 * shares));
        }
    }

    private void remove(int particle) {
        int degreeClass = 0;
        int slot = particle;
        while (slot >= counts[degreeClass]) {
            slot -= counts[degreeClass++];
        }
        source = delete(degreeClass, slot);
    }

    private void spread(long amongAllDirections) {
        int degreeClass = 0;
        long withinClass = amongAllDirections;
        while (withinClass >= (long) counts[degreeClass] << degreeClass) {
            withinClass -= (long) counts[degreeClass] << degreeClass;
            degreeClass++;
        }
        source = lists[degreeClass][(int) (withinClass >> degreeClass)];
        int direction = (int) withinClass & ((1 << degreeClass) - 1);
        boolean leadsOn = direction < graph.degree(source) && siteRates.lets(source, random);
        target = leadsOn ? graph.neighbour(source, direction) : source;
        if (occupied[target] == 0) {
            add(target);
        }
    }

    @Override
    void add(int site) {
        int degreeClass = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, graph.degree(site)) - 1);
        insert(degreeClass, site);
    }

    @Override
    void clear(int expected) {
        for (int site : sites()) {
            occupied[site] = 0;
        }
        Arrays.fill(counts, 0);
        shares = 0;
        count = 0;
    }
}
