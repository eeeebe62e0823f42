package plateau.app.pictures;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import plateau.app.plot.Axis;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.result.States;

/**
 * The sites of a line or a network in rows from the bottom up, against time.
 *
 * @param sites the vertical axis
 */
record SpaceTime(Cells rows, Axis sites) {
    private static final int MOST_ROWS = 1024;
    private static final int MOST_COLUMNS = 1600;

    static SpaceTime ofLine(FiniteLattice line, DrawnGraph drawn, List<Integer> seeds) {
        LatticeWindow window = new LatticeWindow(line, seeds);
        Axis sites = Axis.linear("x").range(window.first(0) - 0.5, window.first(0) + line.side() - 0.5);
        return new SpaceTime(rows(drawn, line.side(), place -> window.within(place)[0]), sites);
    }

    /** By their distance from the first particles if those are few, and then by degree. */
    static SpaceTime ofNetwork(DrawnGraph drawn, List<Integer> seeds) {
        FiniteGraph graph = drawn.graph();
        int[] steps = Steps.from(
                graph,
                seeds.stream().map(drawn::siteAt).filter(site -> site >= 0).toList(),
                false);
        int[] order = IntStream.range(0, graph.sites())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(site -> steps[site])
                        .thenComparingInt(site -> -graph.degree(site)))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] ranks = new int[drawn.places()];
        Arrays.fill(ranks, Cells.HIDDEN);
        for (int rank = 0; rank < order.length; rank++) {
            ranks[drawn.place(order[rank])] = rank;
        }
        int count = Math.max(1, order.length);
        Axis sites =
                Axis.linear(seeds.isEmpty() ? "sites, from the largest degree" : "sites, by distance from the start");
        return new SpaceTime(rows(drawn, count, place -> ranks[place]), sites.range(0.5, count + 0.5));
    }

    private static Cells rows(DrawnGraph drawn, int ranks, IntUnaryOperator rank) {
        int perRow = (ranks + MOST_ROWS - 1) / MOST_ROWS;
        return new Cells(drawn, (ranks + perRow - 1) / perRow, place -> Math.floorDiv(rank.applyAsInt(place), perRow));
    }

    /** Logarithmic if most of the times would crowd into its start. It reaches half a step beyond them. */
    static Axis timeAxis(List<Double> times) {
        double first = times.get(0);
        double last = times.get(times.size() - 1);
        int steps = times.size() - 1;
        if (first > 0 && times.get(steps / 2) < last / 4 && last >= 30 * first) {
            double half = StrictMath.pow(last / first, 0.5 / steps);
            return Axis.log("t").range(first / half, last * half);
        }
        double half = steps == 0 ? 0.5 : (last - first) / steps / 2;
        return Axis.linear("t").range(first - half, last + half);
    }

    /** Each column shows the time that is nearest to it. */
    Raster draw(States states) {
        List<Double> times = states.times();
        Axis axis = timeAxis(times);
        int width = times.size() > MOST_COLUMNS ? MOST_COLUMNS : MOST_COLUMNS / times.size() * times.size();
        int rowHeight = MOST_ROWS / rows.count();
        Raster raster = new Raster(width, rowHeight * rows.count());
        int shown = -1;
        byte[] shades = {};
        for (int x = 0; x < width; x++) {
            double share = (x + 0.5) / width;
            int index = nearest(
                    times,
                    axis.logarithmic()
                            ? axis.low() * StrictMath.pow(axis.high() / axis.low(), share)
                            : axis.low() + share * (axis.high() - axis.low()));
            shades = index == shown ? shades : rows.shades(states.occupied().get(index));
            shown = index;
            for (int y = 0; y < raster.height; y++) {
                raster.pixels[(raster.height - 1 - y) * width + x] = shades[y / rowHeight];
            }
        }
        return raster;
    }

    /** The index of the time that is nearest to one. */
    static int nearest(List<Double> times, double time) {
        int found = Collections.binarySearch(times, time);
        int later = Math.min(found < 0 ? -found - 1 : found, times.size() - 1);
        return later > 0 && time - times.get(later - 1) < times.get(later) - time ? later - 1 : later;
    }
}
