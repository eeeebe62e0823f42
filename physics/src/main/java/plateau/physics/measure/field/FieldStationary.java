package plateau.physics.measure.field;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.List;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.setup.KernelTrial;
import plateau.physics.measure.setup.Requirements;
import plateau.physics.measure.stationary.DriftControl;
import plateau.physics.measure.stationary.LawObservables;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The stationary law in a field, sampled at even steps of time. Nothing is absorbing, so nothing restarts. */
public final class FieldStationary implements Measurement {
    /** The default warm-up of a graph that may be empty waits for so many sites to fill by themselves. */
    private static final double FILLS_IN_WARMUP = 20;

    private static final double LONGEST_WAIT = 1e6;

    private final FiniteSetting setting;
    private final KernelChoice choice;
    private final int words;

    public FieldStationary(Point point, KernelChoice choice) {
        this.choice = choice;
        setting = FiniteSetting.of(point);
        words = setting.sites() > 1 << 20 ? Lanes.NARROW : Lanes.WIDE;
    }

    public static KernelName chooseKernel(Point point) {
        FieldStationary any = new FieldStationary(point, KernelChoice.SCALAR);
        return any.setting
                .choose(any.setting.scales().occupancy() * Long.SIZE * any.words >= 1)
                .among(KernelName.FIELD_SCALAR, KernelName.FIELD_LANES, KernelName.FIELD_AUTO);
    }

    @Override
    public Point point() {
        return setting.point();
    }

    /** The mean time until the field fills any site of the empty graph. */
    private double waitingTime() {
        return 1 / (setting.rates().field() * Requirements.finiteSites(point()));
    }

    /** Only a process that lives far longer than it would wait can forget that wait. */
    @Override
    public long warmupTicks() {
        boolean staysAlive = point().graph().isRegular()
                && !point().parameters().isSet(Parameter.INITIAL_DENSITY)
                && setting.scales().logLifetime() > 30;
        double waits = staysAlive ? 0 : Math.min(LONGEST_WAIT, FILLS_IN_WARMUP * waitingTime());
        return Requirements.warmup(point(), setting.equilibrationTime() + waits);
    }

    @Override
    public double stepsPerTick() {
        return choice.mayUseLanes() ? 2 * setting.laneSteps() + Long.SIZE * words : setting.scalarSteps();
    }

    @Override
    public long tallyBytes() {
        return setting.lawBytes();
    }

    @Override
    public long memory() {
        return setting.kernelMemory(choice, words);
    }

    @Override
    public Walk start(Graphs graphs, RandomStream random, Counters counters) {
        SiteRates rates = setting.ratesOn(graphs);
        return choice.start(
                () -> new KernelTrial(setting, rates).favoursLanesWhenStationary(Long.SIZE * words),
                lanes -> lanes
                        ? inLanes(rates, random, counters)
                        : new FieldScalarWalk(FiniteProcess.of(rates, random), setting.start(rates), counters));
    }

    private Walk inLanes(SiteRates rates, RandomStream random, Counters counters) {
        Lanes lanes = setting.emptyLanes(rates, words, random);
        Runnable control = point().graph().isRegular()
                ? DriftControl.ofRegular(point().graph(), rates.graph(), lanes, random, counters)
                : DriftControl.ofIrregular(new IncomingRates(rates), lanes, counters);
        return new FieldLanesWalk(lanes, setting.sites(), setting.start(rates), control, counters);
    }

    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.Series(SAMPLED::mean, 0, setting.scales().leastCorrelationTime());
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        FieldEvents events = new FieldEvents(setting, total);
        boolean controlled = SAMPLED.weight(total) > total.ticks() && !events.areFew();
        PointResult result = new LawObservables(setting, SAMPLED, sums -> 0)
                .derive(bins, controlled ? DriftControl.controls(setting) : List.of());
        return total.ticks() > 1 && (events.areFew() || events.haveUnknownTail(result))
                ? result.flagged(Flag.FEW_EVENTS)
                : result;
    }
}
