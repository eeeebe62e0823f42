package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Point;
import plateau.physics.result.SweepResult;

@Tag("slow")
class ReportSizeTest {
    @Test
    void aFullPageOnlyListsItsFurtherSweepsAndLinksTheirFigures() {
        SweepResult.Entry model = MadeUpResults.histogram("model", 6, 3, 2);
        Point point = model.point();
        SweepResult[] sweeps = IntStream.range(0, 800)
                .mapToObj(
                        index -> MadeUpResults.point("s" + index, point.measure(), point.graph(), MadeUpResults.at(2)))
                .map(each -> MadeUpResults.sweep(List.of(new SweepResult.Entry(each, model.result(), 1))))
                .toArray(SweepResult[]::new);

        Pages report = Pages.of(MadeUpResults.campaign("many", sweeps));

        assertThat(report.page().length()).isLessThan(4_500_000);
        assertThat(report.page()).contains("Further sweeps", "id=\"sweep-s799\"");
        assertThat(Report.figuresLinkedFrom(report.page())).containsAll(report.paths());
    }
}
