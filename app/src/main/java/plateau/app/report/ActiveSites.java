package plateau.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Series;
import plateau.app.text.EscapingWriter;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;

/** The table of the most active sites of a sweep's points. */
final class ActiveSites {
    static final String SITE = "most active sites";

    private static final int SITES_OF_ONE_POINT = 10;
    private static final int SITES_OF_SEVERAL_POINTS = 5;
    private static final int LONGEST_LABEL = 60;

    private ActiveSites() {}

    /** The points whose sites have activities. */
    static List<Entry> among(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> !entry.result().activities().isEmpty())
                .toList();
    }

    /** For as many points as a figure shows. A point's parameters stand in its first row. */
    static Optional<Grid> table(SweepResult sweep, SiteLists lists, Medium medium) {
        List<Entry> entries = Panel.selection(among(sweep.points()), Series.COLOURS);
        List<Parameter<?>> varying = SweptParameters.varying(sweep.sweep().points());
        List<List<String>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            SiteList sites = lists.of(entry.point());
            List<Estimate> activities = entry.result().activities();
            int[] best = mostActive(activities, entries.size() == 1 ? SITES_OF_ONE_POINT : SITES_OF_SEVERAL_POINTS);
            for (int site : best) {
                boolean first = site == best[0];
                Stream<String> cells = Stream.of(
                        shown(sites.label(site)),
                        Integer.toString(sites.degree(site)),
                        Notation.of(activities.get(site)),
                        first ? SweepTables.flags(entry) : "");
                rows.add(Stream.concat(
                                varying.stream()
                                        .map(each -> first ? entry.point().text(each) : ""),
                                cells)
                        .toList());
            }
        }
        List<String> header = Stream.concat(
                        varying.stream().map(medium::name),
                        Stream.of(SITE, "degree", "activity(error)", SweepTables.FLAGS))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Grid(header, rows).withoutBlankColumns());
    }

    private static int[] mostActive(List<Estimate> activities, int count) {
        return IntStream.range(0, activities.size())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -activities.get(site).value()))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A label on one line, and short enough for a table. Nothing in it can move the cursor or turn the line round. */
    private static String shown(String label) {
        String cut = Notation.shortened(label, LONGEST_LABEL);
        return EscapingWriter.escape(cut.replaceAll("\\R|\\t", " "));
    }
}
