package plateau.physics.exact;

import static plateau.physics.plan.Parameter.BOUNDARY;
import static plateau.physics.plan.Parameter.DILUTE;
import static plateau.physics.plan.Parameter.DILUTION;
import static plateau.physics.plan.Parameter.FIELD;
import static plateau.physics.plan.Parameter.INITIAL_DENSITY;
import static plateau.physics.plan.Parameter.KERNEL;
import static plateau.physics.plan.Parameter.LAMBDA;
import static plateau.physics.plan.Parameter.LAMBDA_CHANGES;
import static plateau.physics.plan.Parameter.SIDE;
import static plateau.physics.plan.Parameter.START;
import static plateau.physics.plan.Parameter.TIMES;
import static plateau.physics.plan.Parameter.WEAK_FRACTION;
import static plateau.physics.plan.Parameter.WEAK_RATE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plateau.physics.Simulation;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Dilute;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.plan.StartSites;

/**
 * A random combination of the keys of the model on a tiny graph, with its exact values. The rates are worked out here from their
 * definitions; only which sites were drawn as absent or weak is taken from the code under test.
 */
final class VariantCase {
    private static final double END = 3;
    private static final List<String> MEASURES =
            List.of("stationary", "stationary", "decay", "decay", "spreading", "lifetime", "tails");

    final Point point;

    private final SplittableRandom random;

    /** The rate of each bond of the whole graph at λ = 1, from row to column. */
    private double[][] bonds;

    private double[] deaths;

    VariantCase(long seed) {
        random = new SplittableRandom(seed);
        String measure = MEASURES.get(random.nextInt(MEASURES.size()));
        GraphSpec graph = withDisorder(wholeGraph());
        point = new Point("variant", seed, ProcessKind.CP, measure, graph, parameters(measure, graph));
    }

    private boolean chance(double chance) {
        return random.nextDouble() < chance;
    }

    private GraphSpec wholeGraph() {
        return switch (random.nextInt(8)) {
            case 0 -> lattice(Hypercubic.torus(1, 7), 7, 1, 1, new int[][] {{0, 0, 1, 0}});
            case 1 -> lattice(Hypercubic.torus(2, 3), 3, 3, 1, new int[][] {{0, 0, 1, 0}, {0, 0, 0, 1}});
            case 2 ->
                lattice(new Planar(PlanarLattice.TRIANGULAR, Parameters.NONE.with(SIDE, 3)), 3, 3, 1, new int[][] {
                    {0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, 1, 1}
                });
            case 3 ->
                lattice(new Planar(PlanarLattice.HONEYCOMB, Parameters.NONE.with(SIDE, 2)), 2, 2, 2, new int[][] {
                    {0, 1, 0, 0}, {0, 1, -1, 0}, {0, 1, 0, -1}
                });
            case 4 -> complete(7);
            default -> network(7);
        };
    }

    private void makeRoom(int sites) {
        bonds = new double[sites][sites];
        deaths = new double[sites];
        Arrays.fill(deaths, 1);
    }

    /** Each bond of a cell joins two of its sites, the second of them so many cells away. */
    private GraphSpec lattice(GraphSpec periodic, int width, int height, int perCell, int[][] ofCell) {
        boolean open = chance(0.4);
        makeRoom(width * height * perCell);
        for (int cell = 0; cell < width * height; cell++) {
            for (int[] bond : ofCell) {
                int x = cell % width + bond[2];
                int y = cell / width + bond[3];
                if (!open || (x >= 0 && x < width && y >= 0 && y < height)) {
                    int from = cell * perCell + bond[0];
                    int to = (Math.floorMod(x, width) + width * Math.floorMod(y, height)) * perCell + bond[1];
                    bonds[from][to] += perCell / (2.0 * ofCell.length);
                    bonds[to][from] += perCell / (2.0 * ofCell.length);
                }
            }
        }
        return open ? periodic.with(BOUNDARY, Boundary.OPEN) : periodic;
    }

    private GraphSpec complete(int sites) {
        makeRoom(sites);
        for (int site = 0; site < sites; site++) {
            Arrays.fill(bonds[site], 1.0 / (sites - 1));
            bonds[site][site] = 0;
        }
        return new Complete(sites);
    }

    /** A ring with some chords. A few of its weights are heavy. */
    private GraphSpec network(int sites) {
        makeRoom(sites);
        boolean weighted = chance(0.4);
        boolean directed = chance(0.3);
        IntStream.Builder ends = IntStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int from = 0; from < sites; from++) {
            for (int to = 0; to < sites; to++) {
                if (from != to && bonds[from][to] == 0 && (to == (from + 1) % sites || chance(0.15))) {
                    bonds[from][to] = !weighted ? 1 : chance(0.1) ? 15 : random.nextDouble(0.3, 2);
                    bonds[to][from] = directed ? bonds[to][from] : bonds[from][to];
                    ends.add(from).add(to);
                    weights.add(bonds[from][to]);
                }
            }
        }
        double[] all = weights.build().toArray();
        Network network = Network.fromEdges(sites, ends.build().toArray(), all.length, all, directed);
        if (chance(0.5)) {
            Arrays.setAll(deaths, site -> Math.exp(random.nextDouble(-1, 1)));
        }
        Rate rate = chance(0.5) ? Rate.PER_SITE : Rate.PER_EDGE;
        for (double[] row : bonds) {
            double share = rate == Rate.PER_SITE ? Arrays.stream(row).sum() : 1;
            Arrays.setAll(row, to -> row[to] / share);
        }
        return Simulation.edges(network.withDeathRates(deaths), rate);
    }

    private GraphSpec withDisorder(GraphSpec whole) {
        GraphSpec graph = chance(0.35)
                ? whole.with(DILUTION, 0.2).with(DILUTE, chance(0.5) ? Dilute.RANDOM : Dilute.DEGREE)
                : whole;
        return chance(0.35) ? graph.with(WEAK_FRACTION, 0.4).with(WEAK_RATE, random.nextInt(1, 8) / 10.0) : graph;
    }

    private Parameters parameters(String measure, GraphSpec graph) {
        List<Parameter<?>> taken =
                Measures.find(ProcessKind.CP, measure).orElseThrow().parameters();
        double lambda = random.nextInt(10, 26) / (graph.rate() == Rate.PER_EDGE ? 30.0 : 10.0);
        Parameters parameters = Parameters.NONE.with(LAMBDA, lambda);
        if (!measure.equals("tails")) {
            parameters = parameters.with(KERNEL, List.of(Kernel.values()).get(random.nextInt(3)));
        }
        if (taken.contains(TIMES)) {
            parameters = parameters.with(TIMES, List.of(0.0, 1.0, END));
        }
        if (taken.contains(LAMBDA_CHANGES) && chance(0.6)) {
            LambdaChange first = new LambdaChange(random.nextInt(3) / 2.0, random.nextInt(4) / 4.0);
            parameters =
                    parameters.with(LAMBDA_CHANGES, List.of(first, new LambdaChange(1.7, random.nextInt(1, 5) / 2.0)));
        }
        if (taken.contains(FIELD) && chance(0.5)) {
            parameters = parameters.with(FIELD, 0.005 * Math.pow(4, random.nextInt(5)));
            if (chance(0.4)) {
                return parameters.with(INITIAL_DENSITY, 0.0);
            }
        }
        boolean named = taken.contains(START) && chance(0.5);
        return named
                ? parameters.with(
                        START,
                        StartSites.numbered(
                                random.ints(2, 0, deaths.length).boxed().toList()))
                : parameters;
    }

    /** By the names of the observables. */
    Map<String, Double> exactValues() {
        DrawnGraph drawn = Simulation.GRAPHS.drawn(point);
        FullChain chain = chain(drawn);
        double[] law = start(drawn);
        if (law[0] == 1 && !point.parameters().isSet(FIELD)) {
            return Map.of();
        }
        return switch (point.measure()) {
            case "lifetime" -> Map.of("lifetime", chain.lifetime(law));
            case "decay" -> atEnd(chain, law, "density", deaths.length);
            case "spreading" -> atEnd(chain, law, "population", 1);
            default -> stationary(chain, chain.stationary(law));
        };
    }

    private FullChain chain(DrawnGraph drawn) {
        int sites = drawn.graph().sites();
        double[][] births = new double[sites][sites];
        double[] dying = new double[sites];
        for (int site = 0; site < sites; site++) {
            double[] row = bonds[drawn.place(site)];
            double lambda = point.parameters().get(LAMBDA) * (drawn.isWeak(site) ? point.number(WEAK_RATE) : 1);
            Arrays.setAll(births[site], to -> lambda * row[drawn.place(to)]);
            dying[site] = deaths[drawn.place(site)];
        }
        double[] fields = new double[sites];
        Arrays.fill(fields, point.parameters().get(FIELD));
        return new FullChain(births, dying, fields);
    }

    private double[] start(DrawnGraph drawn) {
        int sites = drawn.graph().sites();
        double[] law = new double[1 << sites];
        if (point.parameters().isSet(START)) {
            List<Integer> places = point.parameters().get(START).places();
            law[
                    IntStream.range(0, sites)
                            .filter(site -> places.contains(drawn.place(site)))
                            .map(site -> 1 << site)
                            .sum()] = 1;
        } else if (point.measure().equals("spreading")) {
            IntStream.range(0, sites).forEach(site -> law[1 << site] = 1.0 / sites);
        } else {
            law[point.parameters().get(INITIAL_DENSITY) == 0 ? 0 : law.length - 1] = 1;
        }
        return law;
    }

    private Map<String, Double> atEnd(FullChain chain, double[] start, String name, int denominator) {
        double[] law = start;
        LambdaChange last = new LambdaChange(0, 1);
        for (LambdaChange change : point.parameters().get(LAMBDA_CHANGES)) {
            law = chain.after(change.time() - last.time(), last.factor(), law);
            last = change;
        }
        law = chain.after(END - last.time(), last.factor(), law);
        return Map.of(name, FullChain.mean(law, Integer::bitCount) / denominator, "survival", 1 - law[0]);
    }

    private Map<String, Double> stationary(FullChain chain, double[] law) {
        double mean = FullChain.mean(law, Integer::bitCount);
        if (!point.parameters().isSet(FIELD)) {
            return Map.of("density", mean / deaths.length, "log_lifetime", -Math.log(chain.deathRate(law)));
        }
        double variance = FullChain.mean(law, state -> Math.pow(Integer.bitCount(state) - mean, 2));
        return Map.of("density", mean / deaths.length, "variance", variance / deaths.length);
    }

    /** The length of a replica. */
    long ticks() {
        return switch (point.measure()) {
            case "tails" -> 25;
            case "stationary" -> point.parameters().get(KERNEL) == Kernel.SCALAR ? 10_000 : 1000;
            default -> 1000;
        };
    }

    @Override
    public String toString() {
        return point.seed() + ": " + point.measure() + " on " + point.graph().description() + ", "
                + point.graph().parameters() + (point.graph().deathRates().areAllOne() ? "" : ", death rates") + "; "
                + point.parameters();
    }
}
