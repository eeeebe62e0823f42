package plateau.app.pictures;

import java.util.Arrays;
import java.util.List;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;

/** The fewest steps along the edges from some sites to each of the others. */
final class Steps {
    static final int NEVER = Integer.MAX_VALUE;

    private Steps() {}

    /** Takes distinct sites, and whether a directed edge may also be taken backwards. */
    static int[] from(FiniteGraph graph, List<Integer> sites, boolean bothWays) {
        List<FiniteGraph> ways = bothWays && graph instanceof Network network && network.isDirected()
                ? List.of(graph, network.reversed())
                : List.of(graph);
        int[] steps = new int[graph.sites()];
        Arrays.fill(steps, NEVER);
        int[] queue = new int[graph.sites()];
        int reached = 0;
        for (int site : sites) {
            steps[site] = 0;
            queue[reached++] = site;
        }
        for (int head = 0; head < reached && reached < queue.length; head++) {
            for (FiniteGraph way : ways) {
                for (int edge = 0; edge < way.degree(queue[head]); edge++) {
                    int next = way.neighbour(queue[head], edge);
                    if (steps[next] == NEVER) {
                        steps[next] = steps[queue[head]] + 1;
                        queue[reached++] = next;
                    }
                }
            }
        }
        return steps;
    }
}
