package plateau.physics.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.plan.Rate;

/** The contact process on a {@link LumpedGraph}, solved exactly. State 0 is the empty graph, and the last is the full one. */
public final class LumpedChain {
    private static final int STEPS_PER_SHIFT = 40;

    private final LumpedGraph graph;
    private final int[] strides;
    private final int states;
    private final int band;
    private final int[] particles;

    /** For each state and cell, the rate of a birth and that of a death. */
    private final double[][] births;

    private final double[][] deaths;

    /** The LU factors of minus the transposed generator, as a band around the diagonal. */
    private double[][] factors;

    /** The rate that the factors take off the diagonal. */
    private double shift = Double.NaN;

    public LumpedChain(LumpedGraph graph, double lambda, Rate rate) {
        this.graph = graph;
        strides = new int[graph.cells()];
        int stride = 1;
        // The largest cell comes last, which keeps the band narrow.
        for (int cell : IntStream.range(0, graph.cells())
                .boxed()
                .sorted(Comparator.comparingInt(graph::size))
                .toList()) {
            strides[cell] = stride;
            stride *= graph.size(cell) + 1;
        }
        states = stride;
        band = Arrays.stream(strides).max().orElseThrow();
        particles = new int[states];
        births = new double[states][graph.cells()];
        deaths = new double[states][graph.cells()];
        for (int state = 0; state < states; state++) {
            for (int cell = 0; cell < graph.cells(); cell++) {
                for (int other : graph.neighbours(cell)) {
                    double each =
                            lambda * graph.weight(cell, other) / (rate == Rate.PER_EDGE ? 1 : graph.strength(other));
                    births[state][cell] += each * count(state, other) * (graph.size(cell) - count(state, cell));
                }
                deaths[state][cell] = count(state, cell);
                particles[state] += count(state, cell);
            }
        }
    }

    private int count(int state, int cell) {
        return state / strides[cell] % (graph.size(cell) + 1);
    }

    private double leaving(int state) {
        return Arrays.stream(births[state]).sum() + particles[state];
    }

    /** A law over the living states, which need not add up to 1. */
    public final class Law {
        private final double[] chances;

        private Law(double[] chances) {
            this.chances = chances;
        }

        private double sum(IntToDoubleFunction ofState) {
            double sum = 0;
            for (int state = 1; state < states; state++) {
                sum += chances[state] * ofState.applyAsDouble(state);
            }
            return sum;
        }

        public double moment(int power) {
            return sum(state -> Math.pow(particles[state], power));
        }

        public double variance() {
            return moment(2) - moment(1) * moment(1);
        }

        public double logLifetime() {
            return -Math.log(sum(state -> particles[state] == 1 ? 1 : 0));
        }

        /** The chance that one given site of a cell is occupied. */
        public double activity(int cell) {
            return sum(state -> count(state, cell)) / graph.size(cell);
        }

        /** The law after a time: a Poisson mixture of steps at an even pace, in legs short enough not to underflow. */
        public Law after(double time) {
            double[] leaving = IntStream.range(0, states)
                    .mapToDouble(LumpedChain.this::leaving)
                    .toArray();
            double pace = Arrays.stream(leaving).max().orElseThrow();
            double leg = Math.min(time, 500 / pace);
            double[] mixture = new double[states];
            double[] law = chances;
            double chance = Math.exp(-pace * leg);
            for (int steps = 1; steps < pace * leg + 10 * Math.sqrt(pace * leg) + 30; steps++) {
                for (int state = 1; state < states; state++) {
                    mixture[state] += chance * law[state];
                }
                chance *= pace * leg / steps;
                law = step(law, leaving, pace);
            }
            return leg < time ? new Law(mixture).after(time - leg) : new Law(mixture);
        }
    }

    private double[] step(double[] law, double[] leaving, double pace) {
        double[] next = new double[states];
        for (int state = 1; state < states; state++) {
            next[state] += law[state] * (1 - leaving[state] / pace);
            for (int cell = 0; cell < strides.length; cell++) {
                if (births[state][cell] > 0) {
                    next[state + strides[cell]] += law[state] * births[state][cell] / pace;
                }
                if (deaths[state][cell] > 0) {
                    next[state - strides[cell]] += law[state] * deaths[state][cell] / pace;
                }
            }
        }
        return next;
    }

    public Law full() {
        double[] chances = new double[states];
        chances[states - 1] = 1;
        return new Law(chances);
    }

    /** One particle on a random site. */
    public Law seed() {
        double[] chances = new double[states];
        for (int cell = 0; cell < strides.length; cell++) {
            chances[strides[cell]] = (double) graph.size(cell) / graph.sites();
        }
        return new Law(chances);
    }

    /** The mean time from the full graph to the empty one. */
    public double lifetime() {
        return occupationTimes(full(), 0).moment(0);
    }

    /**
     * By inverse iteration. Where that is slow, it is shifted towards a lower bound on the rate of extinction: the least ratio of
     * a state's chance to its time (Noda's iteration).
     */
    public Law quasiStationary() {
        Law law = full();
        double bound = 0;
        double change = 1;
        for (int step = 1; change > 1e-11; step++) {
            Law times = occupationTimes(law, bound);
            if (step % STEPS_PER_SHIFT == 0) {
                bound += 0.99 * leastRatio(law, times);
            }
            double total = times.moment(0);
            Law next = new Law(
                    Arrays.stream(times.chances).map(time -> time / total).toArray());
            change = Math.abs(next.moment(1) / law.moment(1) - 1);
            law = next;
        }
        return law;
    }

    private double leastRatio(Law law, Law times) {
        return IntStream.range(1, states)
                .filter(state -> times.chances[state] > 0)
                .mapToDouble(state -> law.chances[state] / times.chances[state])
                .min()
                .orElseThrow();
    }

    /** The mean time that a life from a law spends in each state, if its weight grows at a rate. */
    private Law occupationTimes(Law start, double growth) {
        if (growth != shift) {
            shift = growth;
            factorise();
        }
        double[] times = start.chances.clone();
        for (int row = 1; row < states; row++) {
            for (int column = Math.max(1, row - band); column < row; column++) {
                times[row] -= factors[row][band + column - row] * times[column];
            }
        }
        for (int row = states - 1; row > 0; row--) {
            for (int column = row + 1; column <= Math.min(states - 1, row + band); column++) {
                times[row] -= factors[row][band + column - row] * times[column];
            }
            times[row] /= factors[row][band];
        }
        return new Law(times);
    }

    /** Each pivot is the sum of what leaves its state, which involves no subtraction (Grassmann, Taksar and Heyman). */
    private void factorise() {
        factors = new double[states][2 * band + 1];
        double[] dying = new double[states];
        for (int state = 1; state < states; state++) {
            dying[state] = (particles[state] == 1 ? 1 : 0) - shift;
            for (int cell = 0; cell < strides.length; cell++) {
                if (births[state][cell] > 0) {
                    factors[state + strides[cell]][band - strides[cell]] = -births[state][cell];
                }
                if (deaths[state][cell] > 0) {
                    factors[state - strides[cell]][band + strides[cell]] = -deaths[state][cell];
                }
            }
        }
        for (int pivot = 1; pivot < states; pivot++) {
            eliminate(pivot, dying);
        }
    }

    private void eliminate(int pivot, double[] dying) {
        int reach = Math.min(band, states - 1 - pivot);
        double[] own = factors[pivot];
        own[band] = dying[pivot];
        for (int below = 1; below <= reach; below++) {
            own[band] -= factors[pivot + below][band - below];
        }
        for (int below = 1; below <= reach; below++) {
            dying[pivot + below] -= dying[pivot] * own[band + below] / own[band];
            double[] row = factors[pivot + below];
            double factor = row[band - below] / own[band];
            row[band - below] = factor;
            for (int right = 1; factor != 0 && right <= reach; right++) {
                row[band - below + right] -= factor * own[band + right];
            }
        }
    }
}
