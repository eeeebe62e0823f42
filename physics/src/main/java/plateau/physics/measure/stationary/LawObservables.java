package plateau.physics.measure.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plateau.physics.measure.FewEvents;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The observables of {@code stationary}, from the law of the particle number and the rate at which the process dies. */
public record LawObservables(FiniteSetting setting, ParticleLaw law, ToDoubleFunction<Sums> deathRate) {
    private static final double LARGEST_LOG_LIFETIME_ERROR = 0.25;

    /** Takes the control variates of the density. The only flag is that for few events. */
    public PointResult derive(Jackknife bins, List<ToDoubleFunction<Sums>> controls) {
        int sites = (int) Math.round(setting.sites(bins.total()));
        List<Observable> observables = new ArrayList<>(List.of(
                new Observable("density", bins.estimate(law.density(sites), controls)),
                new Observable("variance", bins.estimate(sums -> law.variance(sums) / sites)),
                new Observable("moment_ratio", bins.estimate(law::momentRatio))));
        Estimate logLifetime = ParticleLaw.logLifetime(bins, deathRate);
        if (logLifetime.error() <= LARGEST_LOG_LIFETIME_ERROR) {
            observables.add(new Observable("log_lifetime", logLifetime));
        }
        observables.add(new Observable("susceptibility", bins.estimate(sums -> law.variance(sums) / law.mean(sums))));
        List<Flag> flags = setting.lambda() > 0 || !setting.rates().isAbsorbing()
                ? FewEvents.flags(bins, unusualSamples(bins.total()))
                : List.of();
        return new PointResult(observables, flags, Optional.of(law.histogram(bins, sites, number -> true)))
                .withResiduals(residuals(bins));
    }

    /** The error of ⟨n⟩ in a result of {@link #derive}. */
    public double errorOfMean(PointResult result, Sums total) {
        return (double) Math.round(setting.sites(total))
                * result.estimate("density").error();
    }

    /** Finite-size scaling fits these three together. It needs a lattice on which the process dies. */
    private Table residuals(Jackknife bins) {
        if (!setting.point().graph().isLattice() || Lives.deaths(bins.total()) == 0) {
            return Table.EMPTY;
        }
        return Table.EMPTY
                .with("density", bins.residuals(law::mean))
                .with("moment_ratio", bins.residuals(law::momentRatio))
                .with("log_lifetime", bins.residuals(sums -> -deathRate.applyAsDouble(sums)));
    }

    /** The samples that had another particle number than the most common one. */
    private static double unusualSamples(Sums sums) {
        return ParticleLaw.SAMPLED.weight(sums)
                - Arrays.stream(sums.values(Channel.PARTICLE_NUMBERS)).max().orElse(0);
    }
}
