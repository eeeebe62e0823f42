package plateau.app.pictures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.plan.GraphSpec;
import plateau.physics.random.RandomStream;

/**
 * Draws a small network so that distances on the page follow those along its edges. That is stress majorization: each site
 * moves in turn to the mean of the places that the others ask for, with the weights 1/distance².
 */
final class NetworkView {
    private static final int MOST_SITES = 400;
    private static final int MOST_EDGES = 2000;
    private static final int ROUNDS = 200;

    private NetworkView() {}

    /** A drawing of a larger one would be a blot. */
    static boolean suits(GraphSpec graph) {
        return graph.sites().orElseThrow() <= MOST_SITES && graph.edges() <= MOST_EDGES;
    }

    static View of(DrawnGraph drawn) {
        Network network = drawn.graph().bonds();
        int sites = network.sites();
        double radius = Math.min(16, 0.16 * View.SIDE / Math.sqrt(sites));
        double[][] at = layout(network);
        int height = fit(at, 2 * radius + 2);
        Cells cells = new Cells(drawn, sites, place -> Math.max(Cells.HIDDEN, drawn.siteAt(place)));
        View view = new View(cells, View.SIDE, height, Optional.empty(), " Larger discs have more neighbours.");
        for (int site = 0; site < sites; site++) {
            for (int edge = 0; edge < network.degree(site); edge++) {
                if (network.isDirected() || site < network.neighbour(site, edge)) {
                    view.line(at[site], at[network.neighbour(site, edge)]);
                }
            }
        }
        double meanDegree = Math.max(1, 2.0 * (double) network.edges() / sites);
        for (int site = 0; site < sites; site++) {
            double size = StrictMath.pow(Math.max(1, network.degree(site)) / meanDegree, 0.3);
            view.disc(at[site], radius * Math.min(2, Math.max(0.7, size)), site);
        }
        return view;
    }

    private static double[][] layout(Network network) {
        int[][] distances = new int[network.sites()][];
        Arrays.setAll(distances, site -> Steps.from(network, List.of(site), true));
        int apart = 1
                + Arrays.stream(distances)
                                .flatMapToInt(Arrays::stream)
                                .filter(steps -> steps != Steps.NEVER)
                                .max()
                                .orElse(0)
                        * 3
                        / 4;
        RandomStream random = RandomStream.named("layout");
        double[][] at = new double[network.sites()][];
        Arrays.setAll(at, site -> new double[] {random.uniform(), random.uniform()});
        for (int round = 0; round < ROUNDS; round++) {
            // Even weights unfold the whole first.
            boolean even = round < ROUNDS / 4;
            for (int site = 0; site < at.length; site++) {
                at[site] = moved(at, site, distances[site], apart, even);
            }
        }
        return at;
    }

    private static double[] moved(double[][] at, int site, int[] distances, int apart, boolean even) {
        double[] sum = new double[2];
        double weights = 0;
        for (int other = 0; other < at.length; other++) {
            if (other != site) {
                double wanted = distances[other] == Steps.NEVER ? apart : distances[other];
                double dx = at[site][0] - at[other][0];
                double dy = at[site][1] - at[other][1];
                double stretch = wanted / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = even ? 1 : 1 / (wanted * wanted);
                sum[0] += weight * (at[other][0] + stretch * dx);
                sum[1] += weight * (at[other][1] + stretch * dy);
                weights += weight;
            }
        }
        return weights == 0 ? at[site] : new double[] {sum[0] / weights, sum[1] / weights};
    }

    /** Scales the points to pixels, centred between the left and the right, and returns the height that they need. */
    private static int fit(double[][] at, double margin) {
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 2)
                .mapToObj(axis ->
                        Arrays.stream(at).mapToDouble(each -> each[axis]).summaryStatistics())
                .toList();
        double width = spans.get(0).getMax() - spans.get(0).getMin();
        double height = Math.max(0, spans.get(1).getMax() - spans.get(1).getMin());
        double scale = (View.SIDE - 2 * margin) / Math.max(1, Math.max(width, height));
        for (double[] each : at) {
            each[0] = View.SIDE / 2.0 + scale * (each[0] - spans.get(0).getMin() - width / 2);
            each[1] = margin + scale * (each[1] - spans.get(1).getMin());
        }
        return (int) (2 * margin + scale * height);
    }
}
