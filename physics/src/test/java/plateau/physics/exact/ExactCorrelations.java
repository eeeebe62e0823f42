package plateau.physics.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.Simulation;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;

/** The correlations of a small lattice, from its master equation over all configurations. */
final class ExactCorrelations {
    private final Point point;
    private final FiniteLattice lattice;
    private final DrawnGraph drawn;
    private final int sites;
    private double[] law;

    ExactCorrelations(Point point) {
        this.point = point;
        lattice = point.graph().finiteLattice().orElseThrow();
        drawn = Simulation.GRAPHS.drawn(point);
        sites = drawn.graph().sites();
        law = new double[1 << sites];
        law[law.length - 1] = 1;
        double[][] flips = new double[law.length][sites];
        for (int state = 0; state < law.length; state++) {
            fillRates(state, flips[state]);
        }
        for (double change = 1; change > 1e-12; ) {
            change = step(flips);
        }
    }

    static GraphSpec planar(String kind, int side) {
        return GraphSpec.kinds().stream()
                .filter(each -> each.name().equals(kind))
                .findFirst()
                .orElseThrow()
                .create()
                .apply(Parameters.NONE.with(Parameter.SIDE, side));
    }

    private void fillRates(int state, double[] rates) {
        FiniteGraph graph = drawn.graph();
        Arrays.fill(rates, point.parameters().get(Parameter.FIELD));
        for (int site = 0; site < sites; site++) {
            for (int direction = 0; direction < graph.degree(site); direction++) {
                rates[graph.neighbour(site, direction)] += (state >> site & 1)
                        * point.number(Parameter.LAMBDA)
                        * drawn.birthFactor(site)
                        / graph.degree(site);
            }
        }
        Arrays.setAll(rates, site -> (state >> site & 1) == 1 ? 1 : rates[site]);
    }

    /** A short step in time, given survival. It returns how much the law has changed. */
    private double step(double[][] flips) {
        double time = 1 / (sites * (1 + point.number(Parameter.LAMBDA)));
        double[] next = law.clone();
        for (int state = 0; state < law.length; state++) {
            for (int site = 0; site < sites; site++) {
                next[state] -= time * flips[state][site] * law[state];
                next[state ^ 1 << site] += time * flips[state][site] * law[state];
            }
        }
        next[0] = point.parameters().isSet(Parameter.FIELD) ? next[0] : 0;
        double sum = Arrays.stream(next).sum();
        double change = 0;
        for (int state = 0; state < law.length; state++) {
            next[state] /= sum;
            change += Math.abs(next[state] - law[state]);
        }
        law = next;
        return change;
    }

    private double mean(IntToDoubleFunction ofState) {
        return IntStream.range(0, law.length)
                .mapToDouble(state -> law[state] * ofState.applyAsDouble(state))
                .sum();
    }

    private double both(int place, int other) {
        int one = drawn.siteAt(place);
        int two = drawn.siteAt(other);
        return one < 0 || two < 0 ? 0 : mean(state -> state >> one & state >> two & 1);
    }

    /** The correlation at each distance, and then the structure factor. */
    List<Double> values() {
        int places = lattice.places();
        int axes = lattice.lattice().dimension();
        double density = mean(Integer::bitCount) / places;
        List<Double> values = new ArrayList<>();
        for (int distance = 0; distance <= lattice.side() / 2; distance++) {
            double sum = 0;
            for (int pair = 0; pair < places * axes; pair++) {
                int[] other = lattice.coordinates(pair / axes);
                other[pair % axes] += distance;
                sum += both(pair / axes, lattice.place(other));
            }
            values.add(sum / places / axes - density * density);
        }
        double structure = 0;
        for (int place = 0; place < places; place++) {
            for (int other = 0; other < places; other++) {
                double connected = both(place, other) - both(place, place) * both(other, other);
                for (int axis = 0; axis < axes; axis++) {
                    structure += connected * Math.cos(phase(place, axis) - phase(other, axis)) / places / axes;
                }
            }
        }
        values.add(structure);
        return values;
    }

    /** The second site of the honeycomb lies a third of the way along both edges of its cell. */
    private double phase(int place, int axis) {
        int[] at = lattice.coordinates(place);
        return 2 * Math.PI * (at[axis] + (lattice.lattice().sitesPerCell() > 1 ? at[2] / 3.0 : 0)) / lattice.side();
    }

    static List<Estimate> found(PointResult result) {
        Table table = result.table(Curve.Kind.CORRELATIONS).orElseThrow();
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Estimate(table.column("correlation")[row], table.column("error")[row]))
                .toList();
    }

    /** Runs the point under so many names, which keeps its graph. The length counts where it is given. */
    Score score(int runs) {
        List<Double> exact = values();
        double particles = mean(Integer::bitCount);
        double variance = mean(state -> Math.pow(Integer.bitCount(state) - particles, 2)) / lattice.places();
        double rows = lattice.lattice() instanceof HypercubicLattice
                ? 1
                : lattice.lattice().sitesPerCell() > 1 ? 1.5 : Math.sqrt(0.75);
        exact.add(rows
                * Math.sqrt(variance / exact.get(exact.size() - 1) - 1)
                / (2 * Math.sin(Math.PI / lattice.side())));
        Score score = new Score();
        for (int run = 0; run < runs; run++) {
            Point named = new Point(
                    "run" + run, point.seed(), point.process(), point.measure(), point.graph(), point.parameters());
            PointResult result = Simulation.run(named, 4, 10_000);
            List<Estimate> found = new ArrayList<>(found(result));
            found.add(result.estimate("structure_factor"));
            found.add(result.estimate("correlation_length"));
            score.add(
                    result.flags(),
                    found,
                    exact.subList(
                            0,
                            exact.size()
                                    - (result.estimate("correlation_length").isUsable() ? 0 : 1)));
        }
        return score;
    }
}
