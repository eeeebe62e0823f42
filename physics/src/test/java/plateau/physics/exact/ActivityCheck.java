package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.plan.Rate.PER_EDGE;
import static plateau.physics.plan.Rate.PER_SITE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.exact.ActivityScore.Case;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Kernel;

/** The long check of the activities, for bench/activity.sh. */
class ActivityCheck {
    static List<Case> cases() {
        return List.of(
                Case.of("star with a chain", LumpedGraph.starWithChain(20, 5), PER_EDGE, 0.1),
                Case.of("star with a chain", LumpedGraph.starWithChain(20, 5), PER_EDGE, 0.4),
                Case.of("two stars", LumpedGraph.stars(3, 12, 8), PER_EDGE, 0.15),
                Case.of("two stars", LumpedGraph.stars(3, 12, 8), PER_EDGE, 0.6),
                Case.of("two stars, per site", LumpedGraph.stars(0, 8, 5), PER_SITE, 2),
                Case.of("cliques", LumpedGraph.cliques(8, 6, 2), PER_EDGE, 0.3),
                Case.of("bipartite", LumpedGraph.bipartite(4, 40), PER_EDGE, 0.1),
                Case.of("ring", LumpedGraph.ring(10), PER_SITE, 1.5));
    }

    /** Weakly linked parts, and sites behind edges that fire about once in a run, or far less often. */
    static List<Case> rarelyVisited() {
        List<Case> cases = new ArrayList<>();
        IntStream.range(0, 24)
                .forEach(number -> cases.add(WeakLinks.drawn(number).activities()));
        for (double weight : List.of(1e-5, 1e-4, 1e-3)) {
            LumpedGraph graph = LumpedGraph.stars(0, 6);
            int behind = graph.cell(1);
            graph.join(0, behind, weight);
            graph.chain(behind, 2);
            cases.add(Case.of("behind an edge of " + weight, graph, PER_EDGE, 0.9));
        }
        return cases;
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, 10000, 40", "LANES, 1000, 15"})
    void errorsCoverTheExactValues(Kernel kernel, int time, int seeds) {
        ActivityScore all = new ActivityScore();
        for (Case each : cases()) {
            ActivityScore score = ActivityScore.of(each.on(kernel), Budget.of(4, time), seeds);
            System.out.println(each + "\n" + score);
            all.add(score);
        }
        ActivityScore rare = new ActivityScore();
        rarelyVisited().forEach(each -> rare.add(ActivityScore.of(each.on(kernel), Budget.of(4, time), 2)));
        System.out.println(kernel + ", all\n" + all + "\n" + kernel + ", rarely visited\n" + rare);
        assertThat(List.of(all.activities(), all.ipr(), all.susceptibility(), rare.activities()))
                .allMatch(score -> score.within(1) >= 0.62 && score.within(1) <= 0.9 && score.within(2) >= 0.93)
                .allMatch(score -> score.farthest() <= 5);
    }
}
