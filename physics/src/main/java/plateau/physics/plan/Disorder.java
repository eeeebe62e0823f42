package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DILUTE;
import static plateau.physics.plan.Parameter.DILUTION;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.RATE;
import static plateau.physics.plan.Parameter.WEAK_FRACTION;
import static plateau.physics.plan.Parameter.WEAK_RATE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.graph.Components;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The absent and the weak sites that the parameters of any finite graph may ask for. */
public record Disorder(Parameters parameters) {
    static final List<Parameter<?>> PARAMETERS = List.of(DILUTION, DILUTE, WEAK_FRACTION, WEAK_RATE, DRAWS);

    /** The parameters of a kind of graph: its own, and then these. */
    static List<Parameter<?>> after(Parameter<?>... own) {
        return Stream.concat(Stream.of(own), PARAMETERS.stream()).distinct().toList();
    }

    public boolean isPresent() {
        return isDiluted() || parameters.isSet(WEAK_FRACTION);
    }

    public boolean isDiluted() {
        return parameters.isSet(DILUTION);
    }

    /** The share of the edges that random dilution leaves. Taking hubs leaves fewer. */
    double edgesLeft() {
        double present = 1 - parameters.get(DILUTION);
        return present * present;
    }

    /** The mean over the sites of the factor on their λ. */
    public double meanBirthFactor() {
        return 1
                - parameters.get(WEAK_FRACTION)
                        * (1 - parameters.find(WEAK_RATE).orElse(1.0));
    }

    void check() {
        if (parameters.get(DILUTION) == 1) {
            throw new InvalidPointException(DILUTION, "dilution = 1 leaves no site. Give a chance below 1.");
        }
        if (parameters.isSet(WEAK_FRACTION) && !parameters.isSet(WEAK_RATE)) {
            throw new InvalidPointException(
                    WEAK_FRACTION,
                    "weak-fraction needs weak-rate, the factor on the lambda of a weak site, such as weak-rate = 0.2.");
        }
    }

    public DrawnGraph draw(FiniteGraph whole, RandomStream random) {
        DrawnGraph drawn = isDiluted()
                ? DrawnGraph.part(whole, keptPlaces(whole, random), parameters.get(RATE) == Rate.PER_SITE)
                : DrawnGraph.whole(whole);
        return parameters.isSet(WEAK_FRACTION)
                ? drawn.weakened(parameters.get(WEAK_FRACTION), parameters.get(WEAK_RATE), random)
                : drawn;
    }

    private int[] keptPlaces(FiniteGraph whole, RandomStream random) {
        double dilution = parameters.get(DILUTION);
        int[] kept = parameters.get(DILUTE) == Dilute.DEGREE
                ? withoutHubs(whole.bonds(), (int) Math.round(dilution * whole.sites()), random)
                : IntStream.range(0, whole.sites())
                        .filter(place -> random.uniform() >= dilution)
                        .toArray();
        if (parameters.get(COMPONENT) == Component.ALL || kept.length == 0) {
            return kept;
        }
        Components parts = Components.weak(whole.restrictedTo(kept).bonds());
        return Arrays.stream(parts.sites(parts.largest()))
                .map(site -> kept[site])
                .toArray();
    }

    /** Among sites with equally many neighbours, the order is drawn. */
    private static int[] withoutHubs(Network network, int hubs, RandomStream random) {
        int[] shuffled = new int[network.sites()];
        for (int site = 0; site < shuffled.length; site++) {
            int other = random.below(site + 1);
            shuffled[site] = shuffled[other];
            shuffled[other] = site;
        }
        return IntStream.range(0, shuffled.length)
                .mapToLong(rank -> neighbours(network, shuffled[rank]) << Integer.SIZE | rank)
                .sorted()
                .limit(shuffled.length - hubs)
                .mapToInt(key -> shuffled[(int) key])
                .sorted()
                .toArray();
    }

    /** The sites that an edge joins it to, in either direction. */
    private static long neighbours(Network network, int site) {
        if (!network.isDirected()) {
            return network.degree(site);
        }
        return Stream.of(network, network.reversed())
                .flatMapToInt(each -> IntStream.range(0, each.degree(site)).map(edge -> each.neighbour(site, edge)))
                .distinct()
                .count();
    }
}
