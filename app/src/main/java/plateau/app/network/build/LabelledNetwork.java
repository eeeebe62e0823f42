package plateau.app.network.build;

import plateau.physics.graph.Components;
import plateau.physics.graph.Network;

/** A network with the user's label of each site. The labels are no part of its digest. */
public record LabelledNetwork(Network network, SiteLabels labels) {
    /** The largest part in which all sites reach each other, numbered as if it had been read alone. */
    public LabelledNetwork largestComponent() {
        Components components = Components.strong(network);
        if (components.count() == 1) {
            return this;
        }
        LabelledNetwork part = restrictedTo(components.sites(components.largest()));
        return part.restrictedTo(NetworkBuilder.inverse(CanonicalOrder.of(part.network)));
    }

    private LabelledNetwork restrictedTo(int[] kept) {
        return new LabelledNetwork(network.restrictedTo(kept), labels.restrictedTo(kept));
    }
}
