package plateau.physics.measure.setup;

import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.measure.Walk;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/**
 * Makes runs one by one for as long as that is cheaper, and from then on in the lanes. A batch costs the same however few runs it
 * holds, so a point that asks for few never pays for one. The choice rests on earlier runs alone. It therefore biases no run, and
 * more runs never change the first ones.
 */
final class AutoRunsWalk implements Walk, Fieldwise {
    /** Fewer runs would say too little about their cost. */
    static final int FEWEST_SINGLE_RUNS = 16;

    private final RepeatedRuns measurement;
    private final SingleRuns single;
    private final Supplier<Walk> startLanes;
    private final LaneBatches batches;
    private final SiteRates rates;
    private final Counters counters;

    private @Nullable Walk lanes;
    private double stepRate = Double.NaN;

    // Of the single runs: their number, their effort, and the duration of the longest.
    private long runs;
    private long attempts;
    private double longest;

    AutoRunsWalk(RepeatedRuns measurement, SiteRates rates, RandomStream random, Counters counters) {
        this.measurement = measurement;
        this.rates = rates;
        this.counters = counters;
        single = measurement.oneByOne(rates, random, counters);
        batches = new LaneBatches(measurement.widths());
        startLanes = () -> measurement.inLanes(rates, batches, random, counters);
    }

    @Override
    public boolean advance(Effort effort) {
        if (lanes != null) {
            boolean complete = lanes.advance(effort);
            if (complete) {
                counters.add(Channel.RUNS_IN_LANES, 0, 1);
            }
            return complete;
        }
        long before = effort.left();
        boolean complete = single.advance(effort);
        attempts += before - effort.left();
        if (complete) {
            runs++;
            longest = Math.max(longest, single.lastDuration());
            if (batches.next() && runs >= FEWEST_SINGLE_RUNS && batchPays()) {
                lanes = startLanes.get();
            }
        }
        return complete;
    }

    /** A batch lasts as long as its longest run. */
    private boolean batchPays() {
        if (Double.isNaN(stepRate)) {
            stepRate = stepRate();
        }
        double perRun = (double) attempts / (double) runs;
        double steps = stepRate * Math.max(1, longest);
        double worth = measurement.worth(batches.width(), rates.graph().sites() / stepRate, perRun / steps, longest);
        return KernelTrial.ATTEMPT * perRun * worth > steps + KernelTrial.SAMPLING * Long.SIZE;
    }

    private double stepRate() {
        FiniteGraph graph = rates.graph();
        return graph instanceof Network
                ? new IncomingRates(rates).stepRate()
                : graph.sites() * rates.rates().attemptRate();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.parts(batches);
        if (state.of(lanes != null)) {
            lanes = lanes == null ? startLanes.get() : lanes;
            state.parts(lanes);
            return;
        }
        runs = state.of(runs);
        attempts = state.of(attempts);
        longest = state.of(longest);
        state.parts(single);
    }
}
