package plateau.physics.plan;

import plateau.physics.graph.Network;

/**
 * Names a user's network, and gives what must be known of it before it is loaded.
 *
 * @param digest identifies its edges, whatever file they came from
 * @param name tells it from the others of a list, in ids and result files; empty if it is not one of a list
 */
public record NetworkId(
        String digest,
        int sites,
        long edges,
        boolean directed,
        WeightSpectrum weights,
        DeathRates deathRates,
        String name) {
    public static NetworkId of(Network network) {
        return new NetworkId(
                network.digest(),
                network.sites(),
                network.edges(),
                network.isDirected(),
                WeightSpectrum.of(network),
                DeathRates.of(network),
                "");
    }

    public NetworkId named(String word) {
        return new NetworkId(digest, sites, edges, directed, weights, deathRates, word);
    }
}
