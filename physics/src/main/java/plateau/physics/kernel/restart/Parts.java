package plateau.physics.kernel.restart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;

/**
 * The places of an irregular graph where particles are likely to last longest, such as hubs and cliques. Each is a set of sites,
 * and many sites are in none. They only guide the restarts: a poor choice makes a run converge more slowly, to the same law.
 *
 * <p>They are found one by one, in linear mean field. A part begins at its centre, the site where an even start grows most, and has the sites
 * that hold most of that site's offspring a few generations later. It is then taken out of the graph.
 */
public final class Parts implements Fieldwise {
    public static final int MOST = 8;

    /** The part of a site that is in none. */
    public static final int NONE = -1;

    /** On a larger graph, only the sites where an even start grows most are candidates. */
    private static final int MOST_CANDIDATES = 1 << 15;

    private static final int STEPS_TO_RANK = 24;

    /** Offspring fill a hub or a clique in so many steps, and few of them cross a weak link. */
    private static final int STEPS_TO_SPREAD = 8;

    private static final double SHARE_OF_OFFSPRING = 0.75;

    /** So many equal parts are a sign of a uniform graph, on which it does not matter where the particles are. */
    private static final int FEWEST_OF_A_PATTERN = 4;

    private static final double ROUNDING = 1e-9;

    private final byte[] partOfSite;
    private List<int[]> sites = List.of();

    /** One part, and the share of the offspring that stay on its first site, which tells it from parts of other shapes. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Found(int[] sites, double peak) {
        boolean isLike(Found other) {
            return sites.length == other.sites.length && Math.abs(peak - other.peak) < ROUNDING;
        }
    }

    /** None yet, on a graph of so many sites. */
    public Parts(int graphSites) {
        partOfSite = new byte[graphSites];
    }

    /** The most bytes that it takes to find them. */
    public static long bytesToFind(long sites, long outgoingEdges) {
        return 48 * sites + 12 * outgoingEdges;
    }

    public int of(int site) {
        return partOfSite[site];
    }

    /** 0 until they are found. */
    public int count() {
        return sites.size();
    }

    public int[] sites(int part) {
        return sites.get(part);
    }

    /** The site at which a part began. */
    public int centre(int part) {
        return sites(part)[0];
    }

    public void find(SiteRates rates) {
        List<Found> found = new ArrayList<>();
        MeanFieldGrowth left = MeanFieldGrowth.of(new IncomingRates(rates)).restrictedTo(candidates(rates));
        if (left.size() > MOST_CANDIDATES) {
            left = left.restrictedTo(largest(left.fromEverySite(STEPS_TO_RANK / 2), MOST_CANDIDATES));
        }
        while (found.isEmpty() || (found.size() < MOST && left.favoursSomeSite())) {
            int peak = largest(left.fromEverySite(STEPS_TO_RANK), 1)[0];
            double[] offspring = left.from(peak, STEPS_TO_SPREAD);
            double least = leastOfTheBulk(offspring);
            int[] inside = IntStream.concat(
                            IntStream.of(peak),
                            IntStream.range(0, left.size()).filter(place -> place != peak && offspring[place] >= least))
                    .toArray();
            found.add(new Found(IntStream.of(inside).map(left::site).toArray(), offspring[peak]));
            left = left.restrictedTo(IntStream.range(0, left.size())
                    .filter(place -> place != peak && offspring[place] < least)
                    .toArray());
        }
        set(withoutPatterns(found));
    }

    /**
     * Along one-way edges, particles also gather where they cannot last. Pools there would only hand lives down to each other, and
     * their shares would settle very slowly. So a part lies on cycles, or on sites whose particles live longer than others.
     */
    private static int[] candidates(SiteRates rates) {
        int[] all = IntStream.range(0, rates.graph().sites()).toArray();
        if (!(rates.graph() instanceof Network network) || !network.isDirected()) {
            return all;
        }
        Components cycles = Components.strong(network);
        double worst = IntStream.of(all).mapToDouble(rates::death).max().orElseThrow();
        int[] lasting = IntStream.of(all)
                .filter(site -> cycles.size(cycles.of(site)) > 1 || rates.death(site) < worst)
                .toArray();
        return lasting.length > 0 ? lasting : all;
    }

    private void set(List<int[]> found) {
        sites = found;
        Arrays.fill(partOfSite, (byte) NONE);
        for (int part = 0; part < count(); part++) {
            for (int site : sites(part)) {
                partOfSite[site] = (byte) part;
            }
        }
    }

    /** The places of so many of the largest values, in rising order. */
    private static int[] largest(double[] values, int count) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double least = sorted[values.length - count];
        IntStream above = IntStream.range(0, values.length).filter(place -> values[place] > least);
        IntStream equal = IntStream.range(0, values.length).filter(place -> values[place] == least);
        return IntStream.concat(above, equal).limit(count).sorted().toArray();
    }

    /** The least of the largest shares that together make up {@link #SHARE_OF_OFFSPRING}. */
    private static double leastOfTheBulk(double[] shares) {
        double[] sorted = shares.clone();
        Arrays.sort(sorted);
        int place = sorted.length;
        for (double sum = 0; sum < SHARE_OF_OFFSPRING; ) {
            sum += sorted[--place];
        }
        return sorted[place] * (1 - ROUNDING);
    }

    private static List<int[]> withoutPatterns(List<Found> found) {
        List<int[]> kept = new ArrayList<>();
        for (Found part : found) {
            List<Found> alike = found.stream().filter(part::isLike).toList();
            if (alike.size() < FEWEST_OF_A_PATTERN || alike.get(0).sites[0] == part.sites[0]) {
                kept.add(part.sites);
            }
        }
        return kept;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        set(state.list(sites, MOST, new int[0], each -> state.counted(each, MOST_CANDIDATES)));
    }
}
