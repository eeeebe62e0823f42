package plateau.physics.plan;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import plateau.physics.graph.Network;

/** The rates at which the particles of a graph die, in brief, for rough scales. */
public record DeathRates(double least, double mean, double most) {
    public static final DeathRates ALL_ONE = new DeathRates(1, 1, 1);

    static DeathRates of(Network network) {
        if (!network.hasDeathRates()) {
            return ALL_ONE;
        }
        DoubleSummaryStatistics rates = IntStream.range(0, network.sites())
                .mapToDouble(network::deathRate)
                .summaryStatistics();
        return new DeathRates(rates.getMin(), rates.getAverage(), rates.getMax());
    }

    public boolean areAllOne() {
        return equals(ALL_ONE);
    }
}
