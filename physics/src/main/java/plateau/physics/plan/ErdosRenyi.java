package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.MEAN_DEGREE;
import static plateau.physics.plan.Parameter.RATE;
import static plateau.physics.plan.Parameter.SIZE;

import java.util.function.Function;
import plateau.physics.graph.ErdosRenyiGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The random graph in which each pair of sites is joined with the chance degree/(size − 1). */
public record ErdosRenyi(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind(
            "erdos-renyi",
            Disorder.after(MEAN_DEGREE, SIZE, RATE, DRAWS, COMPONENT),
            ErdosRenyi.class,
            ErdosRenyi::new);

    @Override
    public long wholeEdges() {
        return Math.round(parameters.get(MEAN_DEGREE) * parameters.get(SIZE) / 2);
    }

    /** While it is drawn: its list of bonds and its table; or the table, its components, and that of the largest. */
    @Override
    public long wholeMemory() {
        return Integer.BYTES * (4 * wholeEdges() + 5L * parameters.get(SIZE));
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return parameters
                .get(COMPONENT)
                .of(ErdosRenyiGraph.draw(parameters.get(SIZE), parameters.get(MEAN_DEGREE), random));
    }

    @Override
    public void check() {
        int size = parameters.get(SIZE);
        if (parameters.get(MEAN_DEGREE) > size - 1) {
            throw new InvalidPointException(
                    MEAN_DEGREE,
                    "degree " + parameters.text(MEAN_DEGREE) + " is more than the " + (size - 1)
                            + " other sites. Lower degree or raise size.");
        }
        GraphSpec.checkTable(size, 2 * wholeEdges(), "size or degree");
    }

    @Override
    public boolean hasRandomBonds() {
        return true;
    }

    @Override
    public boolean hasDensityInPowersOfSize() {
        return true;
    }
}
