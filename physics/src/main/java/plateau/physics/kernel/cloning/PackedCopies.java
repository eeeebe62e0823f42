package plateau.physics.kernel.cloning;

import java.util.stream.IntStream;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;

/**
 * Copies on a graph without weights.
 *
 * <p>A step draws one of all deaths and births that the graph allows, in proportion to its rate, and applies it if it
 * can. That chain has the same quasi-stationary law as continuous time.
 */
final class PackedCopies extends Copies {
    /** Copies take their steps in turn within a group this large, so that no step waits for the one before. */
    private static final int GROUP = 64;

    private final SiteRates rates;
    private final FiniteGraph graph;
    private final boolean hasBirthFactors;

    private final long diesBelow;

    /** With a rate per bond, each site once for each of its bonds; otherwise empty. */
    private final int[] spreaders;

    PackedCopies(SiteRates rates, int capacity, RandomStream random) {
        super(rates.graph().sites(), 0, capacity, random);
        this.rates = rates;
        graph = rates.graph();
        hasBirthFactors = rates.drawn().hasBirthFactors();
        spreaders = rates.rates().spread() == Rate.PER_EDGE ? bondEnds(graph) : new int[0];
        double births = rates.rates().lambda() * (spreaders.length == 0 ? sites : spreaders.length);
        diesBelow = Math.round(0x1p32 * sites / (sites + births));
    }

    private static int[] bondEnds(FiniteGraph graph) {
        return IntStream.range(0, graph.sites())
                .flatMap(site -> IntStream.range(0, graph.degree(site)).map(bond -> site))
                .toArray();
    }

    @Override
    void step(int copies, int steps, double[] weights) {
        for (int first = 0; first < copies; first += GROUP) {
            int end = Math.min(copies, first + GROUP) * words;
            for (int step = 0; step < steps; step++) {
                for (int base = first * words; base < end; base += words) {
                    step(base);
                }
            }
        }
    }

    private void step(int base) {
        long bits = random.bits();
        long dies = ((random.bits() & 0xffffffffL) - diesBelow) >> 63;
        int choices = spreaders.length == 0 || dies != 0 ? sites : spreaders.length;
        int choice = RandomStream.scale(bits, choices);
        int source = spreaders.length == 0 || dies != 0 ? choice : spreaders[choice];
        int neighbour = graph.randomNeighbour(source, RandomStream.remainder(bits, choices));
        if (hasBirthFactors) {
            neighbour = rates.lets(source, random) ? neighbour : source;
        }
        int target = neighbour ^ ((neighbour ^ source) & (int) dies);
        long present = state[base + (source >>> 6)] >>> source & 1;
        int word = base + (target >>> 6);
        state[word] = (state[word] | present << target) & ~(dies & 1L << target);
    }
}
