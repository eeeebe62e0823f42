package plateau.physics.measure.draws;

import java.io.IOException;
import java.util.function.Function;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.KeptSites;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/**
 * Starts the walk of a replica on the graph that it really gets. Dilution and {@code component = largest} leave fewer sites
 * than the point names, and how many is known only once the graph is drawn.
 */
public final class Walks {
    private final Function<Point, Measurement> measurements;

    /** Takes the function that gives the measurement of any point. */
    public Walks(Function<Point, Measurement> measurements) {
        this.measurements = measurements;
    }

    /** The replicas of an {@link AverageOverDraws} are its draws. */
    public Walk start(Point point, int replica, Graphs graphs, RandomStream random, Counters counters) {
        GraphSpec graph = point.graph();
        if (graph.draws() > 1) {
            return measurements
                    .apply(point.on(graph.with(Parameter.DRAW, replica)))
                    .start(graphs, random, counters);
        }
        Measurement nominal = measurements.apply(point);
        if (!graph.isRandom() || graph.isRegular()) {
            return nominal.start(graphs, random, counters);
        }
        DrawnGraph drawnGraph = graphs.drawn(point);
        int sites = drawnGraph.graph().sites();
        // A density is per site of the graph before dilution. Only a component of random bonds has a number of its own.
        boolean ownSites = graph.hasRandomBonds() && graph.parameters().isSet(Parameter.COMPONENT);
        Runnable tallySites = () -> KeptSites.tally(counters, ownSites ? drawnGraph.places() : 0);
        if (staysEmpty(point, drawnGraph)) {
            return new EmptyWalk(() -> {
                tallySites.run();
                KeptSites.tallyEmptyTick(counters);
                nominal.tallyEmptyTick(counters);
            });
        }
        Measurement drawn = measurements.apply(point.on(graph.with(Parameter.DRAWN_SITES, sites)));
        if (drawn.warmupTicks() != nominal.warmupTicks()) {
            throw new IllegalStateException("a warm-up must not depend on the sites that a draw leaves");
        }
        return new TallyingWalk(drawn.start(graphs, random, counters), tallySites);
    }

    private static boolean staysEmpty(Point point, DrawnGraph graph) {
        int sites = graph.graph().sites();
        long particles = RunStart.named(point, graph)
                .map(start -> (long) start.particles())
                .orElse(Math.round(point.parameters().get(Parameter.INITIAL_DENSITY) * sites));
        return sites == 0 || (particles == 0 && Rates.of(point).isAbsorbing());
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
