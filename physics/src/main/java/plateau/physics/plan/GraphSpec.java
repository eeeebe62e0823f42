package plateau.physics.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.KeyedFiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Lattice;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** Names a graph, and answers for it without building it. Each kind of graph is one record that implements this. It speaks of the whole graph, to which any {@link Disorder} is then added. */
public sealed interface GraphSpec permits LatticeSpec, Tree, RandomRegular, Complete, Edges, ErdosRenyi, PowerLaw {
    /**
     * A kind of graph, as campaign files know it.
     *
     * @param parameters those that it takes; swept ones stand in a point's id in this order
     */
    record Kind(String name, List<Parameter<?>> parameters, Class<?> type, Function<Parameters, GraphSpec> create) {}

    static List<Kind> kinds() {
        return Stream.concat(
                        Stream.of(
                                Hypercubic.KIND,
                                Tree.KIND,
                                RandomRegular.KIND,
                                ErdosRenyi.KIND,
                                PowerLaw.KIND,
                                Complete.KIND,
                                Edges.KIND),
                        Planar.KINDS.stream())
                .toList();
    }

    /** Refuses a neighbour table that is too large to number. */
    static void checkTable(long sites, long entries, String lower) {
        if (entries > FiniteGraph.MAX_SITES) {
            throw new InvalidPointException(
                    Parameter.SIZE,
                    sites + " sites need " + entries + " table entries, and the limit is " + FiniteGraph.MAX_SITES
                            + ". Lower " + lower + ".");
        }
    }

    Parameters parameters();

    /** Empty on an unbounded graph; {@link Long#MAX_VALUE} where the count overflows. */
    default OptionalLong sites() {
        return parameters().find(Parameter.SIZE).map(OptionalLong::of).orElse(OptionalLong.empty());
    }

    /** The degree that all sites have; empty if they differ. */
    default OptionalInt wholeDegree() {
        return parameters().find(Parameter.DEGREE).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** The most bytes that building and holding it takes, once for all walkers of a process. */
    default long wholeMemory() {
        return 0;
    }

    /** Builds a finite graph, from its own random stream and the users' networks by digest. */
    FiniteGraph build(RandomStream random, Function<String, Network> networks);

    /** Builds a regular graph with keys for its sites. An unbounded kind must override this. */
    default KeyedGraph buildKeyed(RandomStream random, Supplier<FiniteGraph> finite) {
        return new KeyedFiniteGraph(finite.get());
    }

    /** Throws an {@link InvalidPointException} if values that are each within their bounds make no graph together. */
    default void check() {}

    /** The theory of a regular kind. */
    default TheoryKind wholeTheory() {
        return TheoryKind.NONE;
    }

    /** The number of edges of a finite graph, or their mean number over draws. An irregular kind must override this. */
    default long wholeEdges() {
        return sites().orElseThrow() * wholeDegree().orElseThrow() / 2;
    }

    default Optional<Lattice> lattice() {
        return Optional.empty();
    }

    default DeathRates deathRates() {
        return DeathRates.ALL_ONE;
    }

    /** The number of edges of a finite graph as the particles see them: an undirected one counts from both its ends. */
    default long outgoingEdges() {
        return 2 * edges();
    }

    default WeightSpectrum weights() {
        return WeightSpectrum.NONE;
    }

    /** Whether {@link #build} uses its random stream. */
    default boolean hasRandomBonds() {
        return false;
    }

    /** Whether each point has a random graph of its own. Otherwise the graph depends on the seed and its own keys alone. */
    default boolean isDrawnForEachPoint() {
        return false;
    }

    /** Whether the number of particles alone tells the number of occupied pairs. */
    default boolean isComplete() {
        return false;
    }

    /** Whether the density approaches its limit as a series in 1/N. With growing hubs or rare regions it does not. */
    default boolean hasDensityInPowersOfSize() {
        return isRegular();
    }

    /** Whether the peak of the susceptibility approaches a threshold above zero as a power of the size. */
    default boolean hasOrdinaryScaling() {
        return true;
    }

    default boolean hasDoubledBonds() {
        return false;
    }

    /** What a report calls it. */
    default String description() {
        return kind()
                + parameters().set().stream()
                        .filter(each -> !each.isSwept())
                        .map(each -> ", " + each + " = " + parameters().text(each))
                        .collect(Collectors.joining());
    }

    /** A like graph with fewer sites, which can stand in for it in a trial run. It may be invalid. */
    default Optional<GraphSpec> smaller() {
        return parameters().find(Parameter.SIZE).map(size -> with(Parameter.SIZE, size / 4 * 2));
    }

    // The rest follows from the kind and the parameters.

    default Kind declaration() {
        return kinds().stream()
                .filter(kind -> kind.type() == getClass())
                .findFirst()
                .orElseThrow();
    }

    /** The word for its kind in campaign and result files. */
    default String kind() {
        return declaration().name();
    }

    default <T> GraphSpec with(Parameter<T> parameter, T value) {
        return declaration().create().apply(parameters().with(parameter, value));
    }

    default Disorder disorder() {
        return new Disorder(parameters());
    }

    /** The degree that all sites have; empty on an irregular graph, which is any graph whose sites differ in their rates. */
    default OptionalInt degree() {
        return disorder().isPresent() ? OptionalInt.empty() : wholeDegree();
    }

    /** Roughly the edges that dilution leaves. */
    default long edges() {
        return Math.round(disorder().edgesLeft() * (double) wholeEdges());
    }

    /** Whether any part of it is drawn. */
    default boolean isRandom() {
        return hasRandomBonds() || disorder().isPresent();
    }

    /** What is left of a diluted graph has a table, and twice that again while its components are found. */
    default long memory() {
        if (!disorder().isPresent()) {
            return wholeMemory();
        }
        long ends = isComplete() ? 0 : 2 * wholeEdges();
        long perEnd = weights().isWeighted() ? 9 : 3;
        return wholeMemory() + Integer.BYTES * (perEnd * ends + 7 * sites().orElseThrow());
    }

    /** Only the theory of networks holds where sites differ. */
    default TheoryKind theory() {
        return isRegular() ? wholeTheory() : TheoryKind.NETWORK;
    }

    default boolean isRegular() {
        return degree().isPresent();
    }

    default boolean isLattice() {
        return lattice().isPresent();
    }

    default OptionalInt dimension() {
        return lattice().map(each -> OptionalInt.of(each.dimension())).orElse(OptionalInt.empty());
    }

    /** The geometry of a lattice that has a size. */
    default Optional<FiniteLattice> finiteLattice() {
        return lattice()
                .flatMap(each -> parameters()
                        .find(Parameter.SIDE)
                        .map(side -> new FiniteLattice(each, side, parameters().get(Parameter.BOUNDARY))));
    }

    /** The value of the key {@code size}: the side of a lattice, else the number of sites. */
    default OptionalInt size() {
        return parameters()
                .find(isLattice() ? Parameter.SIDE : Parameter.SIZE)
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    default int draws() {
        return parameters().get(Parameter.DRAWS);
    }

    default Rate rate() {
        return parameters().get(Parameter.RATE);
    }

    /** The digest of the user's network that it is built from, if any. */
    default Optional<String> networkDigest() {
        return parameters().find(Parameter.FILE).map(NetworkId::digest);
    }
}
