package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.exact.LumpedGraph;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.replica.Analysis;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** Each flag is raised where it should be, and goes away with the cure that its message names. */
class FlagCuresTest {
    /** {@code CampaignRunTest} has the first two, {@code EnsembleTest} that of draws, and the tests of limits and searches the others. */
    private static final Set<Flag> TESTED_ELSEWHERE = EnumSet.of(
            Flag.PARTIAL,
            Flag.FAILED,
            Flag.NOT_CONVERGED,
            Flag.TOO_FEW_POINTS,
            Flag.CRITICAL_REGION,
            Flag.SINGLE_DRAW,
            Flag.FEW_DRAWS,
            Flag.FINITE_SIZE,
            Flag.COARSE_SCAN,
            Flag.NO_SCALING,
            Flag.OFF_THRESHOLD,
            Flag.EFFECTIVE_EXPONENT,
            Flag.NO_THRESHOLD);

    record Cure(Flag flag, String how, Point before, Budget small, Point after, Budget enough) {
        static Cure byBudget(Flag flag, Point point, Budget small, Budget enough) {
            return new Cure(flag, "a larger budget", point, small, point, enough);
        }

        @Override
        public String toString() {
            return flag.label() + ", by " + how;
        }
    }

    private static GraphSpec perEdge(LumpedGraph graph) {
        return Simulation.edges(graph.network(), Rate.PER_EDGE);
    }

    static List<Cure> cures() {
        GraphSpec cube = Hypercubic.torus(3, 8);
        Point cold = cp("stationary", cube, lambda(2).warmup(0).kernel(Kernel.SCALAR));
        Point ring = cp("stationary", Hypercubic.torus(1, 32), lambda(3.3).kernel(Kernel.SCALAR));
        Point dying = cp(
                "stationary",
                perEdge(LumpedGraph.stars(0, 30)),
                lambda(0.1).warmup(20).kernel(Kernel.SCALAR));
        Point bridged = cp(
                "stationary",
                perEdge(LumpedGraph.cliques(16, 14, 3)),
                lambda(0.3).kernel(Kernel.SCALAR));
        Point hubs = cp(
                "stationary",
                perEdge(LumpedGraph.stars(30, 60, 50)),
                lambda(0.55).warmup(20).kernel(Kernel.SCALAR));
        Point star = cp("stationary", perEdge(LumpedGraph.starWithChain(20, 5)), lambda(0.4));
        Point triangles = cp(
                "stationary",
                Simulation.edges(Simulation.network(7, 0, 1, 1, 2, 2, 3, 4, 5, 5, 6, 6, 4), Rate.PER_EDGE),
                lambda(1));
        Point triangle =
                cp("stationary", Simulation.edges(Simulation.network(5, 0, 1, 1, 2, 2, 0), Rate.PER_EDGE), lambda(1));
        Point decay = cp("decay", new Complete(20), lambda(0.5).times(List.of(12.0)));
        Point lifetime = cp("lifetime", new Complete(10), lambda(1.5));
        ParametersBuilder growing = new ParametersBuilder().lambda(3).times(List.of(4.0));
        Budget usual = Budget.of(4, 10_000);
        Budget runs = Budget.of(4, 100);
        OptionalDouble precision = OptionalDouble.of(0.002);
        return List.of(
                Cure.byBudget(Flag.NOT_EQUILIBRATED, cold, Budget.of(4, 100), Budget.of(4, 5000)),
                new Cure(
                        Flag.NOT_EQUILIBRATED,
                        "a warm-up",
                        cold,
                        runs,
                        cp("stationary", cube, lambda(2).warmup(50)),
                        runs),
                Cure.byBudget(
                        Flag.NOISY_ACTIVITY,
                        cp(
                                "stationary",
                                Hypercubic.torus(2, 8),
                                lambda(2).kernel(Kernel.SCALAR).with(Parameter.ACTIVITY, true)),
                        Budget.of(4, 50),
                        Budget.of(4, 2000)),
                Cure.byBudget(Flag.TOO_SHORT, ring, Budget.of(1, 100), Budget.of(1, 20_000)),
                Cure.byBudget(Flag.RESTART_BIAS, dying, Budget.of(16, 100), Budget.of(16, 30_000)),
                new Cure(Flag.RESTART_BIAS, "fewer replicas", dying, Budget.of(100, 500), dying, Budget.of(1, 100_000)),
                new Cure(
                        Flag.CAPPED,
                        "a higher cap",
                        cp("lifetime", new Complete(10), lambda(1.5).cap(5)),
                        runs,
                        lifetime,
                        runs),
                new Cure(
                        Flag.POPULATION_LIMIT,
                        "a higher limit",
                        cp("spreading", Hypercubic.unbounded(2), growing.maxPopulation(10)),
                        runs,
                        cp("spreading", Hypercubic.unbounded(2), growing.maxPopulation(10_000)),
                        runs),
                Cure.byBudget(
                        Flag.PRECISION_NOT_REACHED,
                        decay,
                        new Budget(4, 100, OptionalDouble.of(1e-4)),
                        new Budget(4, 1_000_000, OptionalDouble.of(1e-4))),
                Cure.byBudget(Flag.FEW_EVENTS, decay, new Budget(4, 10, precision), new Budget(4, 10_000, precision)),
                Cure.byBudget(Flag.FEW_EVENTS, lifetime, Budget.of(4, 5), runs),
                Cure.byBudget(
                        Flag.FEW_EVENTS,
                        cp("stationary", new Complete(10), lambda(0.001).kernel(Kernel.SCALAR)),
                        Budget.of(4, 2000),
                        Budget.of(4, 50_000)),
                Cure.byBudget(
                        Flag.FEW_EVENTS,
                        Simulation.ccp(Hypercubic.unbounded(1000), 2),
                        Budget.of(4, 1000),
                        Budget.of(4, 100_000)),
                Cure.byBudget(Flag.SLOW_MODE, bridged, Budget.of(4, 300), Budget.of(4, 50_000)),
                new Cure(
                        Flag.SLOW_MODE,
                        "a warm-up",
                        hubs,
                        Budget.of(4, 1000),
                        cp("stationary", hubs.graph(), lambda(0.55).warmup(1e4).kernel(Kernel.SCALAR)),
                        usual),
                new Cure(Flag.DISCONNECTED, "one part", triangles, usual, triangle, usual),
                new Cure(Flag.OLD_KERNEL, "a new point", star.pinnedTo("stationary-scalar/1"), usual, star, usual));
    }

    private static PointResult run(Point point, Budget budget) {
        return Analysis.of(point, budget, Simulation.ledger(point, budget));
    }

    @ParameterizedTest
    @MethodSource("cures")
    @Tag("statistical")
    void theCureWorks(Cure cure) {
        assertThat(run(cure.before, cure.small).flags()).contains(cure.flag);
        assertThat(run(cure.after, cure.enough).flags()).isEmpty();
    }

    @Test
    void everyFlagHasItsCureTested() {
        assertThat(cures().stream().map(Cure::flag))
                .containsAll(EnumSet.complementOf(EnumSet.copyOf(TESTED_ELSEWHERE)));
    }

    @Test
    void noSurvivorIsFlaggedAndNoDeathHasAnError() {
        PointResult dead = run(cp("decay", new Complete(20), lambda(0.1).times(List.of(50.0))), Budget.of(4, 100));
        PointResult alive = run(cp("decay", new Complete(50), lambda(4).times(List.of(2.0))), Budget.of(4, 100));

        assertThat(Simulation.estimate(dead, "survival")).isEqualTo(new Estimate(0, 0));
        assertThat(dead.flags()).containsExactly(Flag.FEW_EVENTS);
        assertThat(Simulation.estimate(alive, "survival")).isEqualTo(new Estimate(1, Math.sqrt(2) / 400));
        assertThat(alive.flags()).isEmpty();
    }
}
