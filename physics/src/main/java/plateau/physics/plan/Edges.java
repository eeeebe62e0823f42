package plateau.physics.plan;

import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.FILE;
import static plateau.physics.plan.Parameter.RATE;

import java.util.OptionalLong;
import java.util.function.Function;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** A user's network. */
public record Edges(Parameters parameters) implements GraphSpec {
    static final Kind KIND = new Kind("edges", Disorder.after(FILE, RATE, COMPONENT), Edges.class, Edges::new);

    public Edges(NetworkId network, Rate rate) {
        this(Parameters.NONE.with(FILE, network).with(RATE, rate));
    }

    public static Edges of(Network network, Rate rate) {
        return new Edges(NetworkId.of(network), rate);
    }

    @Override
    public OptionalLong sites() {
        return OptionalLong.of(network().sites());
    }

    @Override
    public long wholeEdges() {
        return network().edges();
    }

    @Override
    public long outgoingEdges() {
        return network().directed() ? edges() : 2 * edges();
    }

    @Override
    public WeightSpectrum weights() {
        return network().weights();
    }

    /** A directed network is there once more, reversed. Weights come with a second table, in their own order. */
    @Override
    public long wholeMemory() {
        long ends = (network().directed() ? 1 : 2) * wholeEdges();
        long table = Integer.BYTES * (ends + network().sites());
        long weights = weights().isWeighted() ? Double.BYTES * ends : 0;
        return (network().directed() ? 2 : 1) * (table + weights) + (weights > 0 ? table + weights : 0);
    }

    @Override
    public FiniteGraph build(RandomStream random, Function<String, Network> networks) {
        return networks.apply(network().digest());
    }

    @Override
    public DeathRates deathRates() {
        return network().deathRates();
    }

    @Override
    public String description() {
        String kind = (weights().isWeighted() ? "weighted " : "") + (network().directed() ? "directed " : "");
        return kind + "network of " + network().sites() + " sites and " + wholeEdges()
                + (wholeEdges() == 1 ? " edge, " : " edges, ") + parameters.text(RATE) + " rate";
    }

    public NetworkId network() {
        return parameters.get(FILE);
    }
}
