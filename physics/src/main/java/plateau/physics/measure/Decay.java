package plateau.physics.measure;

import java.util.List;
import java.util.Optional;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.FiniteProcess;
import plateau.physics.kernel.Lanes;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;

/** The density and the chance of survival at given times, over all runs, dead ones included. */
final class Decay implements Measurement {
    private final FiniteSetting setting;
    private final TimeSeries series;
    private final boolean lanes;

    Decay(Point point) {
        setting = FiniteSetting.of(point);
        series = new TimeSeries(point);
        lanes = setting.usesLanes(meanParticles() >= 0.03 * setting.sites());
    }

    /** The time for which a run is likely to go on. */
    private double duration() {
        Scales scales = setting.scales();
        return Math.min(series.end(), scales.equilibrationTime() + StrictMath.exp(scales.logLifetime()));
    }

    /** The likely number of particles over a run: the initial ones fade, or those of the plateau take over. */
    private double meanParticles() {
        return Math.max(
                setting.initialParticles() / (1 + duration() / 3),
                setting.scales().density() * setting.sites());
    }

    @Override
    public String kernel() {
        return KernelVersion.name(lanes ? "decay-lanes" : "decay-scalar", setting.point());
    }

    @Override
    public double stepsPerTick() {
        return lanes
                ? (setting.laneSteps() * duration() + (double) setting.sites() * series.length()) / Long.SIZE
                        + series.length()
                : setting.initialParticles()
                        + meanParticles() * (1 + setting.scales().birthRate()) * duration();
    }

    @Override
    public double steps(double ticks) {
        return (lanes ? LaneBatches.cost(ticks) : ticks) * stepsPerTick();
    }

    @Override
    public long tallyBytes() {
        return 7L * series.length();
    }

    @Override
    public long memory() {
        return lanes ? setting.laneMemory(Lanes.NARROW) + 300L * series.length() : setting.scalarMemory();
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        FiniteGraph graph = graphs.finite(setting.point());
        if (lanes) {
            return new DecayLanesWalk(
                    setting, new Lanes(graph, setting.lambda(), Lanes.NARROW, random), series, random, counters);
        }
        FiniteProcess process = setting.emptyProcess(graph, random);
        Runnable prepare = () -> process.scatter(setting.initialParticles());
        return new TimedRunsWalk(
                process, series, new TimedRunsWalk.Protocol(prepare, Integer.MAX_VALUE, index -> {}), counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        return lanes ? LaneBatches.dependence(ticks) : new Dependence.Batches(1);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        List<Estimate> density =
                series.estimate(bins, (sums, index) -> TimeSeries.population(sums, index) / setting.sites(sums));
        List<Estimate> survival = series.survival(bins);
        Table table = series.with(series.with(series.table(), "density", density), "survival", survival);
        int last = series.length() - 1;
        return new PointResult(
                List.of(new Observable("density", density.get(last)), new Observable("survival", survival.get(last))),
                series.flags(bins),
                Optional.of(new Curve(Curve.Kind.SERIES, table)));
    }
}
