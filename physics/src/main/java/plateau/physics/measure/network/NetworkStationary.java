package plateau.physics.measure.network;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.lanes.NetworkSteps;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.PartPools;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.KernelChoice;
import plateau.physics.measure.slowmode.Connectivity;
import plateau.physics.measure.slowmode.NetworkDoubts;
import plateau.physics.measure.slowmode.NetworkWalk;
import plateau.physics.measure.stationary.DriftControl;
import plateau.physics.measure.stationary.LaneSampling;
import plateau.physics.measure.stationary.LawObservables;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.measure.stationary.PoolFeedback;
import plateau.physics.measure.stationary.StationaryMeasurement;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The quasi-stationary law on an irregular graph. Its lives restart from {@link PartPools}, and count with {@link PartWeights}. */
public final class NetworkStationary extends StationaryMeasurement {
    /** The share of a finite pool's bias that the weights leave. bench/hard-graphs.sh measures the outcome. */
    private static final double LEFT_BY_WEIGHTS = 0.5;

    public NetworkStationary(Point point, KernelChoice choice) {
        super(point, choice);
    }

    @Override
    public long tallyBytes() {
        return (1 + setting.likelyParts()) * setting.lawBytes() + 500;
    }

    @Override
    public long memory() {
        return setup.kernelMemory()
                + PartPools.bytes(setting.sites())
                + Parts.bytesToFind(setting.sites(), point().graph().outgoingEdges());
    }

    @Override
    protected Walk start(boolean inLanes, SiteRates rates, RandomStream random, Counters counters) {
        boolean fixed = point().parameters().isSet(Parameter.WARMUP);
        Walk walk;
        PoolWarmup warmup;
        if (inLanes) {
            IncomingRates incoming = new IncomingRates(rates);
            Lanes lanes = new Lanes(rates.graph().sites(), new NetworkSteps(incoming, random), setup.words(), random);
            LivesByPart lives = new LivesByPart(rates, lanes.copies(), random, counters);
            walk = new NetworkLanesWalk(
                    setting, lanes, lives, DriftControl.ofIrregular(incoming, lanes, counters), counters);
            warmup = new PoolWarmup(lives.pools(), fixed, lanes.copies(), (lanes.stepRate() + 2 * lanes.copies()) / 6);
        } else {
            LivesByPart lives = new LivesByPart(rates, 1, random, counters);
            walk = new NetworkScalarWalk(setting, FiniteProcess.of(rates, random), lives);
            warmup = new PoolWarmup(lives.pools(), fixed, 1, 0);
        }
        return new NetworkWalk(walk, () -> Connectivity.of(rates), rates, random, warmup, warmupTicks(), counters);
    }

    private static Optional<PartWeights> weights(Sums total) {
        return Lives.deaths(total) > 0 ? Optional.of(new PartWeights(total)) : Optional.empty();
    }

    @Override
    public ParticleLaw law(Sums total) {
        return weights(total).map(PartWeights::law).orElse(SAMPLED);
    }

    @Override
    public Optional<PartChances> parts(Sums total) {
        return Optional.of(weights(total).map(PartChances.class::cast).orElse(PartChances.AS_SAMPLED));
    }

    @Override
    public Dependence dependence(long ticks) {
        return new Dependence.Series(
                this::shareInMean, 0, setting.scales().leastCorrelationTime(), total -> placeMemory(total, ticks));
    }

    /** A bin's own mean depends on the parts that it happened to try, so take the mean that explains its effect on the result. */
    private ToDoubleFunction<Sums> shareInMean(Sums total) {
        if (Lives.deaths(total) == 0) {
            return SAMPLED::mean;
        }
        ParticleLaw law = law(total);
        double mean = law.mean(total);
        return bin -> mean + (mean - law.mean(total.minus(bin))) * (total.ticks() / bin.ticks() - 1);
    }

    @Override
    public PointResult derive(Jackknife bins, long ticks) {
        Sums total = bins.total();
        Optional<PartWeights> weights = weights(total);
        ParticleLaw law = weights.map(PartWeights::law).orElse(SAMPLED);
        double deaths = weights.map(PartWeights::naturalDeaths).orElse(0.0);
        Jackknife covering = weights.map(each -> each.covering(bins)).orElse(bins);
        LawObservables observables = new LawObservables(
                setting,
                law,
                sums -> weights.map(each -> each.deathRate(sums))
                        .orElseGet(() -> DriftControl.deathRate(setting, sums)));
        PoolFeedback feedback = new PoolFeedback(total, LaneSampling.copies(total), law, deaths);
        PointResult result =
                observables.derive(covering, feedback.allowsControls() ? DriftControl.controls(setting) : List.of());
        // Each extra life upsets the balance of births and deaths by up to ⟨n⟩, and the controls turn that into
        // Var(n)/⟨n⟩ times as much.
        double biasOfControls = (Lives.deaths(total) - deaths) / feedback.time() * law.variance(total);
        if (feedback.allowsControls() && biasOfControls > observables.errorOfMean(result, total) / 2) {
            result = observables.derive(covering, List.of());
        }
        double error = observables.errorOfMean(result, total);
        double leastLifetime = result.observable("log_lifetime")
                .map(each -> NetworkDoubts.leastLifetime(each.estimate()))
                .orElse(feedback.time() / (1 + 2 * deaths));
        List<Flag> flags = new ArrayList<>(NetworkDoubts.of(total, LaneSampling.copies(total), error, leastLifetime));
        double time = (double) ticks / 4 + NetworkDoubts.extension(total, warmupTicks());
        if (LEFT_BY_WEIGHTS * feedback.bias(poolMemory(total, time)) > error / 2) {
            flags.add(Flag.RESTART_BIAS);
        }
        return result.flagged(flags);
    }
}
