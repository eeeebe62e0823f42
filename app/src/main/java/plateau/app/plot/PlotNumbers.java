package plateau.app.plot;

import java.util.List;
import plateau.app.csv.CsvNumber;
import plateau.app.csv.CsvText;
import plateau.app.plot.Series.Trait;

/** The numbers of a plot as CSV, with a row for each value of each series. A vertical line has no {@code y}. */
final class PlotNumbers {
    private PlotNumbers() {}

    static String csv(Plot plot) {
        StringBuilder csv = new StringBuilder("curve,x,y,error\n");
        for (Series series : plot.series()) {
            String name = CsvText.of(Label.plain(name(series, plot.series())));
            boolean vertical = series.is(Trait.VERTICAL);
            series.shown(plot.x(), plot.y())
                    .limit(vertical ? 1 : series.size())
                    .forEach(index -> csv.append(String.join(
                                    ",",
                                    name,
                                    CsvNumber.of(series.x(index)),
                                    vertical ? "" : CsvNumber.of(series.y(index)),
                                    series.error(index) > 0 ? CsvNumber.of(series.error(index)) : ""))
                            .append('\n'));
        }
        return csv.toString();
    }

    /** Series that share a name, such as the fits of several sizes, also take that of the data in their colour. */
    private static String name(Series series, List<Series> all) {
        boolean shared = all.stream()
                .anyMatch(other -> other.name().equals(series.name())
                        && !other.is(Trait.KEY)
                        && other.colourIndex() != series.colourIndex());
        return all.stream()
                .filter(other -> shared
                        && series.colourIndex() != Series.BLACK
                        && other.colourIndex() == series.colourIndex()
                        && other.is(Trait.IN_LEGEND))
                .findFirst()
                .map(data -> series.name() + " (" + data.name() + ")")
                .orElse(series.name());
    }
}
