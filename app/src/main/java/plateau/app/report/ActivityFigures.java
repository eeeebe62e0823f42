package plateau.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.result.Estimate;
import plateau.physics.result.SweepResult.Entry;

/** Activity against degree: the mean over sites of like degree and, for a lone point, the sites themselves. */
final class ActivityFigures {
    /** Degrees up to 8 stay apart. */
    private static final double CLASSES_PER_DOUBLING = 4.7;

    /** An axis whose values span this factor is logarithmic. */
    private static final double WIDE = 20;

    /** Of the sites in one cell of a grid with so many cells each way, one is drawn. */
    private static final int CELLS = 64;

    private record Site(double degree, double activity) {}

    private final SiteLists lists;

    ActivityFigures(SiteLists lists) {
        this.lists = lists;
    }

    /** None on a regular graph. */
    Stream<Figure> of(List<Entry> sweep) {
        List<Entry> entries = ActiveSites.among(sweep).stream()
                .filter(entry -> !entry.point().graph().isRegular())
                .toList();
        return Panel.of(entries, SweptParameters.varying(Panel.points(entries))).stream()
                .map(this::figure);
    }

    private Figure figure(Panel panel) {
        boolean lone = panel.entries().size() == 1;
        List<Site> sites = lone ? sites(panel.entries().get(0)) : List.of();
        List<Site> drawn = new ArrayList<>(sites);
        List<Series> data = panel.drawCurves(group -> {
            List<Site> means = meansByDegree(sites(group.get(0)));
            drawn.addAll(means);
            return markers(means).joined();
        });
        Range across = Range.of(Panel.column(drawn, Site::degree));
        Range up = Range.of(Panel.column(drawn, Site::activity));
        if (lone) {
            Series single = markers(thinned(sites, across, up)).hollow().label("sites");
            data = List.of(single, data.get(0).colour(1).label("mean"));
        }
        boolean directed = panel.entries().stream()
                .anyMatch(entry -> lists.of(entry.point()).isDirected());
        return panel.figure(
                "activity",
                lone ? "Activity against degree" : "Mean activity against degree",
                across.axis(directed ? "incoming degree" : "degree"),
                up.axis("activity"),
                data,
                new TheoryCurves());
    }

    private List<Site> sites(Entry entry) {
        SiteList list = lists.of(entry.point());
        List<Estimate> activities = entry.result().activities();
        return IntStream.range(0, activities.size())
                .mapToObj(
                        site -> new Site(list.degree(site), activities.get(site).value()))
                .toList();
    }

    private static List<Site> meansByDegree(List<Site> sites) {
        Map<Double, List<Site>> classes = new TreeMap<>();
        for (Site site : sites) {
            double rank = Math.floor(CLASSES_PER_DOUBLING * StrictMath.log(site.degree()) / StrictMath.log(2));
            classes.computeIfAbsent(rank, unused -> new ArrayList<>()).add(site);
        }
        return classes.values().stream().map(ActivityFigures::mean).toList();
    }

    private static Site mean(List<Site> sites) {
        double degrees = 0;
        double activities = 0;
        for (Site site : sites) {
            degrees += site.degree();
            activities += site.activity();
        }
        return new Site(degrees / sites.size(), activities / sites.size());
    }

    private static List<Site> thinned(List<Site> sites, Range across, Range up) {
        Set<List<Long>> taken = new HashSet<>();
        return sites.stream()
                .filter(site -> taken.add(List.of(across.cell(site.degree()), up.cell(site.activity()))))
                .toList();
    }

    private static Series markers(List<Site> sites) {
        return Series.markers(Panel.column(sites, Site::degree), Panel.column(sites, Site::activity));
    }

    /** The span of the positive values along one axis. */
    private record Range(double least, double most) {
        static Range of(double[] values) {
            DoubleSummaryStatistics positive =
                    Arrays.stream(values).filter(value -> value > 0).summaryStatistics();
            return new Range(positive.getMin(), positive.getMax());
        }

        boolean isWide() {
            return most > WIDE * least;
        }

        Axis axis(String label) {
            return isWide() ? Axis.log(label) : Axis.linear(label).including(0);
        }

        long cell(double value) {
            return Math.round(
                    CELLS * (isWide() ? StrictMath.log(value / least) / StrictMath.log(most / least) : value / most));
        }
    }
}
