package plateau.physics.measure.version2;

import java.util.stream.IntStream;
import plateau.physics.graph.Components;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.slowmode.Connectivity;
import plateau.physics.measure.tails.Tails;
import plateau.physics.plan.Point;

/** What differs from its successor in a detail only. */
public final class SecondKernels {
    private SecondKernels() {}

    public static Measurement tails(Point point) {
        return new Tails(point) {
            @Override
            protected Connectivity connectivity(SiteRates rates) {
                return SecondKernels.connectivity(rates.graph());
            }
        };
    }

    /** Any two components of more than one site put the state in doubt. */
    static Connectivity connectivity(FiniteGraph graph) {
        Network network = graph.bonds();
        if (network.edges() == 0) {
            return Connectivity.WHOLE;
        }
        Components parts = Components.strong(network);
        boolean several = IntStream.range(0, parts.count())
                        .filter(part -> parts.size(part) > 1)
                        .count()
                > 1;
        return new Connectivity(several, several ? 0 : Connectivity.longestChain(network, parts), 0, 0);
    }
}
