package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.EXPONENT;
import static plateau.physics.plan.Parameter.MAX_DEGREE;
import static plateau.physics.plan.Parameter.MIN_DEGREE;
import static plateau.physics.plan.Parameter.RATE;
import static plateau.physics.plan.Parameter.SIZE;

import java.util.function.Function;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.graph.PowerLawGraph;
import plateau.physics.random.RandomStream;

/** The configuration model with degrees from a power law. With the default cut-off, √size, it is uncorrelated. */
public record PowerLaw(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind(
            "power-law",
            Disorder.after(EXPONENT, MIN_DEGREE, MAX_DEGREE, SIZE, RATE, DRAWS, COMPONENT),
            PowerLaw.class,
            PowerLaw::new);

    @Override
    public long wholeEdges() {
        return Math.round(law().meanDegree() * parameters.get(SIZE) / 2);
    }

    /** While it is drawn: the site and the partner of each end, the list of bonds, and the table. */
    @Override
    public long wholeMemory() {
        return Integer.BYTES * (8 * wholeEdges() + 5L * parameters.get(SIZE));
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return parameters.get(COMPONENT).of(law().draw(random));
    }

    @Override
    public void check() {
        PowerLawGraph law = law();
        if (law.most() < law.least()) {
            String most =
                    parameters.isSet(MAX_DEGREE) ? "max-degree" : "the default max-degree, the square root of size,";
            throw new InvalidPointException(
                    MAX_DEGREE,
                    most + " is " + law.most() + ", which is below min-degree " + law.least()
                            + ". Raise it, or lower min-degree.");
        }
        if (law.most() >= law.sites()) {
            throw new InvalidPointException(MAX_DEGREE, "max-degree must be below size, which is " + law.sites() + ".");
        }
        if (law.least() == law.most() && law.least() % 2 == 1 && law.sites() % 2 == 1) {
            throw new InvalidPointException(
                    SIZE,
                    "no graph has an odd size and only the odd degree " + law.least()
                            + ". Make size even, or raise max-degree.");
        }
        // Zverovich and Zverovich: up to this bound, any degrees with an even sum make a simple graph.
        long safe = Math.max(
                (long) Math.sqrt(law.sites()), (long) Math.sqrt(4.0 * law.least() * law.sites()) - law.least() - 1);
        if (law.exponent() <= 2 && law.most() > safe) {
            throw new InvalidPointException(
                    MAX_DEGREE,
                    "with an exponent of 2 or less, hubs of degree " + law.most()
                            + " may find too few sites to join. Lower max-degree to " + safe + ".");
        }
        GraphSpec.checkTable(law.sites(), 2 * wholeEdges(), "size or the degrees");
    }

    @Override
    public boolean hasRandomBonds() {
        return true;
    }

    /** With a rate per edge, hubs that grow with the size take the threshold to zero. */
    @Override
    public boolean hasOrdinaryScaling() {
        return rate() == Rate.PER_SITE || parameters.isSet(MAX_DEGREE);
    }

    private PowerLawGraph law() {
        int size = parameters.get(SIZE);
        return new PowerLawGraph(
                size,
                parameters.get(EXPONENT),
                parameters.get(MIN_DEGREE),
                parameters.find(MAX_DEGREE).orElse((int) Math.sqrt(size)));
    }
}
