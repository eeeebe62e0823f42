package plateau.physics.plan;

import plateau.physics.graph.Components;
import plateau.physics.graph.Network;

/** The part of a graph that is kept. */
public enum Component {
    ALL,
    LARGEST;

    Network of(Network network) {
        if (this == ALL) {
            return network;
        }
        Components parts = Components.weak(network);
        return network.restrictedTo(parts.sites(parts.largest()));
    }
}
