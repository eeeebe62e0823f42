package plateau.physics.measure;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * Starts the walk of a replica on the graph that it really gets. Dilution and {@code component = largest} leave fewer sites
 * than the point names, and how many is known only once the graph is drawn.
 */
public final class Walks {
    /** Above the channels of every measure. */
    private static final int CHANNEL = 100;

    private static final int KEPT_SITES = 0;
    private static final int EMPTY_TICKS = 1;

    private Walks() {}

    /** The replicas of an {@link Ensemble} are its draws. */
    public static Walk start(Point point, int replica, Graphs graphs, RandomStream random, Counters counters) {
        GraphSpec graph = point.graph();
        if (graph.draws() > 1) {
            return Measures.of(point.on(graph.with(Parameter.DRAW, replica))).start(graphs, random, counters);
        }
        Measurement nominal = Measures.of(point);
        if (!graph.isRandom() || graph.isRegular()) {
            return nominal.start(graphs, random, counters);
        }
        int sites = graphs.finite(point).sites();
        // The density of a diluted lattice is per site of the whole lattice, and that of a component per site of its
        // own.
        boolean ownSites = !graph.isLattice() && graph.parameters().isSet(Parameter.COMPONENT);
        Runnable tallySites = () -> counters.add(CHANNEL, KEPT_SITES, ownSites ? sites : 0);
        if (Math.round(point.parameters().get(Parameter.INITIAL_DENSITY) * sites) == 0) {
            return new EmptyWalk(() -> {
                tallySites.run();
                counters.add(CHANNEL, EMPTY_TICKS, 1);
                nominal.tallyEmptyTick(counters);
            });
        }
        Measurement drawn = Measures.of(point.on(graph.with(Parameter.DRAWN_SITES, sites)));
        if (drawn.warmupTicks() != nominal.warmupTicks()) {
            throw new IllegalStateException("a warm-up must not depend on the sites that a draw leaves");
        }
        return new TallyingWalk(drawn.start(graphs, random, counters), tallySites);
    }

    /** The sites that a density is divided by: the mean number in the components that were kept, or else the given one. */
    static double sites(Sums sums, double whole) {
        double kept = sums.get(CHANNEL, KEPT_SITES);
        return kept > 0 ? kept / sums.ticks() : whole;
    }

    /** Whether the graph had too few sites to start a particle on. */
    static boolean wasEmpty(Sums sums) {
        return sums.get(CHANNEL, EMPTY_TICKS) > 0;
    }

    private record TallyingWalk(Walk walk, Runnable afterTick) implements Walk, Fieldwise {
        @Override
        public boolean advance(Effort effort) {
            boolean complete = walk.advance(effort);
            if (complete) {
                afterTick.run();
            }
            return complete;
        }

        @Override
        public void transfer(Transfer state) throws IOException {
            state.parts(walk);
        }
    }

    private record EmptyWalk(Runnable tick) implements Walk, Fieldwise {
        @Override
        public boolean advance(Effort effort) {
            tick.run();
            return true;
        }

        @Override
        public void transfer(Transfer state) {}
    }
}
