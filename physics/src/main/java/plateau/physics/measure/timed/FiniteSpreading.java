package plateau.physics.measure.timed;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntConsumer;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/** Starts the walks of {@link Spreading} on a finite graph. */
record FiniteSpreading(FiniteSetting setting, TimeSeries series, int limit) {
    static final LaneBatches.Widths WIDTHS = new LaneBatches.Widths(1, Long.SIZE * Lanes.WIDE);

    /** Whether distances have a meaning: on a lattice, and from one site. */
    static boolean hasRadii(Point point) {
        return point.graph().isLattice()
                && point.parameters()
                        .find(Parameter.START)
                        .filter(start -> start.places().size() > 1)
                        .isEmpty();
    }

    /** Without a {@code start}, a run begins on a random site; on a lattice whose sites are all alike, on the first. */
    private RunStart start(SiteRates rates) {
        return RunStart.named(setting.point(), rates.drawn())
                .orElse(hasFixedOrigin() ? RunStart.on(0) : RunStart.scattered(1));
    }

    private boolean hasFixedOrigin() {
        GraphSpec graph = setting.point().graph();
        return graph.isLattice()
                && graph.isRegular()
                && !setting.point().parameters().isSet(Parameter.START);
    }

    private Optional<Radii> radii(SiteRates rates) {
        return setting.point()
                .graph()
                .finiteLattice()
                .filter(lattice -> hasRadii(setting.point()))
                .map(lattice -> new Radii(lattice, rates.drawn()));
    }

    /** Copies share their steps, so they start on random sites where they may. */
    Walk inLanes(SiteRates rates, RandomStream random, Counters counters) {
        return new TimedLanesWalk(
                new StagedLanes(rates, stage -> setting.steps(stage, random), random),
                RunStart.named(setting.point(), rates.drawn()).orElse(RunStart.scattered(1)),
                new LaneBatches(WIDTHS),
                series,
                radii(rates),
                counters);
    }

    Walk oneByOne(SiteRates rates, RandomStream random, Counters counters) {
        return new Runs(FiniteProcess.of(rates, random), start(rates), radii(rates), counters);
    }

    private final class Runs implements Walk, Fieldwise {
        private final Walk runs;
        private final boolean savesOrigin;
        private int origin;

        Runs(FiniteProcess process, RunStart start, Optional<Radii> radii, Counters counters) {
            Runnable prepare = () -> {
                start.apply(process);
                origin = process.sites()[0];
            };
            IntConsumer observe = index -> radii.ifPresent(
                    known -> counters.addReal(Channel.SQUARED_RADII, index, known.sum(process.sites(), origin)));
            runs = new TimedRunsWalk(process, series, new TimedRunsWalk.Protocol(prepare, limit, observe), counters);
            savesOrigin = radii.isPresent() && !hasFixedOrigin();
        }

        @Override
        public boolean advance(Effort effort) {
            return runs.advance(effort);
        }

        @Override
        public void transfer(Transfer state) throws IOException {
            if (savesOrigin) {
                origin = state.of(origin);
            }
            state.parts(runs);
        }
    }
}
