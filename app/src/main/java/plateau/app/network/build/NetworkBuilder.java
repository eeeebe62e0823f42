package plateau.app.network.build;

import static plateau.app.network.build.SiteTable.SAME_AS_KEY;

import java.util.Arrays;
import java.util.function.LongFunction;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.text.Amounts;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;

/** Takes the sites and edges of a file as its reader finds them. A site is given by a label, or by a number. */
public final class NetworkBuilder {
    private static final int MOST_EDGES = 500_000_000;
    private static final int BATCH = 4096;

    // A slip in a count of sites must not fill the memory.
    private static final long SITES_ALWAYS_ALLOWED = 1_000_000;
    private static final long MOST_SITES_PER_EDGE = 100;

    private final NetworkText text;
    private final SiteTable sites = new SiteTable();
    private final ListedEdges edges;

    /** Keys are looked up in batches, where the processor can wait for many cache misses at once. */
    private final long[] batchedKeys = new long[BATCH];

    private final String[] batchedLabels = new String[BATCH];
    private int batched;
    private boolean numbered;
    private long selfLoops;
    private long weightless;

    public NetworkBuilder(NetworkText text, ReadOptions options) {
        this.text = text;
        edges = new ListedEdges(text, options);
    }

    /** The label of a site on the first of two sides that number their sites separately. */
    public static String left(String label) {
        return "left:" + label;
    }

    public static String right(String label) {
        return "right:" + label;
    }

    /** Says that all labels are whole numbers, so that 7 and 7.0 are one site. */
    public void takeLabelsAsNumbers() {
        numbered = true;
    }

    /** Gives a direction to the edges that state none of their own, earlier or later. */
    public void declareAll(Direction direction) {
        edges.declareAll(direction);
    }

    public void addSite(String label) {
        sites.site(key(label), kept(label));
    }

    public void addSite(long number) {
        sites.site(number, SAME_AS_KEY);
    }

    /** Refuses a declared number of sites that is out of all proportion to the edges so far. */
    public void checkDeclaredSites(long count, Place place) {
        long most =
                Math.min(FiniteGraph.MAX_SITES, Math.max(SITES_ALWAYS_ALLOWED, MOST_SITES_PER_EDGE * edges.count()));
        if (count > most) {
            throw text.error(
                    place,
                    "declares " + count + " sites, and the limit for " + Amounts.count(edges.count(), "edge") + " is "
                            + most + ". Correct the number.");
        }
    }

    /** Returns false for a self-loop, which is dropped. */
    public boolean addEdge(String from, String to, double weight, Direction direction) {
        long fromNumber = numbered ? LabelKeys.plainNumber(from) : -1;
        long toNumber = numbered ? LabelKeys.plainNumber(to) : -1;
        if (fromNumber >= 0 && toNumber >= 0) {
            return add(fromNumber, SAME_AS_KEY, toNumber, SAME_AS_KEY, weight, direction);
        }
        return add(key(from), kept(from), key(to), kept(to), weight, direction);
    }

    public void addEdge(long from, long to, double weight, Direction direction) {
        add(from, SAME_AS_KEY, to, SAME_AS_KEY, weight, direction);
    }

    private boolean add(long from, String fromLabel, long to, String toLabel, double weight, Direction direction) {
        if (from == to) {
            selfLoops++;
            if (numbered && !fromLabel.equals(toLabel)) {
                sites.noteSpellings(from, fromLabel, toLabel);
            }
            return false;
        }
        if (weight == 0) {
            weightless++;
            sites.site(from, fromLabel);
            sites.site(to, toLabel);
            return true;
        }
        if (edges.count() == MOST_EDGES) {
            throw text.error("has more than the limit of " + MOST_EDGES + " edges.");
        }
        edges.add(weight, direction);
        batchedKeys[batched] = from;
        batchedLabels[batched++] = fromLabel;
        batchedKeys[batched] = to;
        batchedLabels[batched++] = toLabel;
        if (batched == BATCH) {
            lookUpBatch();
        }
        return true;
    }

    private void lookUpBatch() {
        for (int index = 0; index < batched; index++) {
            edges.addEnd(sites.site(batchedKeys[index], batchedLabels[index]));
        }
        batched = 0;
    }

    private long key(String label) {
        text.checkLabel(label);
        return numbered ? LabelKeys.keyOfNumber(label) : LabelKeys.keyOfName(label);
    }

    /** What must be kept of a label beside its key. */
    private String kept(String label) {
        if (!numbered) {
            return label;
        }
        String digits = LabelKeys.inDigits(label);
        if (digits.charAt(0) == '0' && digits.length() > 1) {
            sites.compareSpellings();
            return digits;
        }
        return LabelKeys.isShortNumber(digits) ? SAME_AS_KEY : digits;
    }

    public boolean hasSite(String label) {
        lookUpBatch();
        return (!numbered || LabelKeys.isWholeNumber(label)) && sites.find(key(label)) >= 0;
    }

    /** Labels the sites that were given by numbers. Nothing may be added afterwards. */
    public void label(LongFunction<String> labelOfNumber) {
        lookUpBatch();
        sites.rename(labelOfNumber);
    }

    /** Builds the network, and tells the user what it holds. Nothing may be added afterwards. */
    public LabelledNetwork build() {
        lookUpBatch();
        if (edges.count() == 0) {
            throw text.error(
                    weightless > 0
                            ? "holds no edge with a weight above 0."
                            : "holds no edge between two different sites. In an edge list, write one on each line: 1 2");
        }
        int[] byKey = sites.byKey();
        long listed = edges.count();
        Network inKeyOrder = edges.toNetwork(inverse(byKey));
        int[] order = inverse(CanonicalOrder.of(inKeyOrder));
        Network network = inKeyOrder.restrictedTo(order);
        summarise(network, listed);
        Arrays.setAll(order, site -> byKey[order[site]]);
        return new LabelledNetwork(
                network, SiteLabels.of(order.length, sites::label).restrictedTo(order));
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int index = 0; index < permutation.length; index++) {
            inverse[permutation[index]] = index;
        }
        return inverse;
    }

    private void summarise(Network network, long listed) {
        String kind = (network.isWeighted() ? "weighted " : "") + (network.isDirected() ? "directed " : "");
        long repeats = Math.max(0, listed - network.edges());
        text.summarise("read " + Amounts.count(network.sites(), "site") + " and "
                + Amounts.count(network.edges(), kind + "edge") + "; merged " + Amounts.count(repeats, "repeat")
                + " and dropped " + Amounts.count(selfLoops, "self-loop") + ".");
        if (weightless > 0) {
            text.note("dropped " + Amounts.count(weightless, "edge") + " of weight 0, and kept their sites.");
        }
        sites.similarNames()
                .ifPresent(names -> text.note("took " + Place.quoted(names.get(0)) + " and "
                        + Place.quoted(names.get(1)) + " for two sites."));
        sites.twoSpellings()
                .ifPresent(labels -> text.warn(labels.get(0) + " and " + labels.get(1)
                        + " were taken for one site. If they are two, set labels = text."));
    }
}
