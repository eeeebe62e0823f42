package plateau.physics.kernel.rates;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plateau.physics.graph.CumulativeWeights;
import plateau.physics.graph.Network;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;

/**
 * The rates of a network's edges at one λ, split into slow and fast ones.
 *
 * <p>A slow edge makes attempts, which do nothing if its end is occupied. A fast edge would waste nearly all of them, so
 * a kernel counts it only while it leads from an occupied site to an empty one. Then the work for a unit of time is
 * bounded, however heavy the edges are.
 */
public final class EdgeRates {
    private final Network network;
    private final CumulativeWeights weights;
    private final double[] slowRates;

    /** The fast edges are numbered in the order of their sources. */
    private final int[] firstFast;

    private final int[] sources;
    private final int[] targets;
    private final double[] rates;

    /** The numbers of the fast edges again, in the order of their targets. */
    private final int[] incoming;

    private final int[] firstIncoming;

    public EdgeRates(SiteRates siteRates) {
        network = siteRates.graph().bonds();
        weights = network.cumulativeWeights();
        slowRates = new double[network.sites()];
        firstFast = new int[network.sites() + 1];
        IntStream.Builder fastTargets = IntStream.builder();
        DoubleStream.Builder fastRates = DoubleStream.builder();
        for (int site = 0; site < network.sites(); site++) {
            double strength = weights.sum(site, network.degree(site));
            double lambda = siteRates.lambda(site);
            double perWeight =
                    siteRates.rates().spread() == Rate.PER_EDGE || strength == 0 ? lambda : lambda / strength;
            firstFast[site + 1] = firstFast[site];
            for (int edge = 0; perWeight * strength > WeightSpectrum.FAST_RATE && edge < network.degree(site); edge++) {
                double edgeRate = perWeight * network.weight(site, edge);
                if (edgeRate > WeightSpectrum.FAST_RATE) {
                    fastTargets.add(network.neighbour(site, edge));
                    fastRates.add(edgeRate);
                    firstFast[site + 1]++;
                }
            }
            slowRates[site] = perWeight * weights.sum(site, slowEdges(site));
        }
        targets = fastTargets.build().toArray();
        rates = fastRates.build().toArray();
        sources = new int[targets.length];
        incoming = new int[targets.length];
        firstIncoming = new int[network.sites() + 1];
        indexByTarget();
    }

    private void indexByTarget() {
        for (int target : targets) {
            firstIncoming[target]++;
        }
        for (int site = 1; site <= sites(); site++) {
            firstIncoming[site] += firstIncoming[site - 1];
        }
        for (int site = 0; site < sites(); site++) {
            for (int edge = firstFast[site]; edge < firstFast[site + 1]; edge++) {
                sources[edge] = site;
                incoming[--firstIncoming[targets[edge]]] = edge;
            }
        }
    }

    public int sites() {
        return slowRates.length;
    }

    private int slowEdges(int site) {
        return network.degree(site) - (firstFast[site + 1] - firstFast[site]);
    }

    /** The sum of the rates of a site's slow outgoing edges. */
    public double slowRate(int site) {
        return slowRates[site];
    }

    /** The end of the slow edge that a number from 0 to 1 picks, for a site that has one. */
    public int slowTarget(int site, double fraction) {
        return weights.pick(site, targets.length == 0 ? network.degree(site) : slowEdges(site), fraction);
    }

    /** The fast edges alone, without their rates. */
    public Network fastNetwork() {
        int[] ends = IntStream.range(0, targets.length)
                .flatMap(edge -> IntStream.of(sources[edge], targets[edge]))
                .toArray();
        return Network.fromEdges(sites(), ends, targets.length, new double[0], true);
    }

    public int fastEdges() {
        return targets.length;
    }

    /** A site's fast outgoing edges have the numbers from this up to that of the next site. */
    public int firstFast(int site) {
        return firstFast[site];
    }

    /** A site's fast incoming edges are at the {@link #incoming} places from this up to that of the next site. */
    public int firstIncoming(int site) {
        return firstIncoming[site];
    }

    public int incoming(int place) {
        return incoming[place];
    }

    public int source(int edge) {
        return sources[edge];
    }

    public int target(int edge) {
        return targets[edge];
    }

    public double rate(int edge) {
        return rates[edge];
    }
}
