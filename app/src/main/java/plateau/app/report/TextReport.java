package plateau.app.report;

import plateau.physics.result.CampaignResult;
import plateau.physics.result.SweepResult;

/** The results as tables for a terminal. All but the user's own names is ASCII, so that any locale shows it. */
public final class TextReport {
    private TextReport() {}

    /** A table for each sweep, its extrapolations, and the meaning of the flags that occur. */
    public static String of(CampaignResult result, SiteLists sites) {
        StringBuilder text = new StringBuilder();
        result.campaign().title().ifPresent(title -> text.append(printable(title) + "\n\n"));
        for (SweepResult sweep : result.sweeps()) {
            text.append(printable(sweep.sweep().name()) + ": " + printable(Subject.of(sweep, sites, Medium.TERMINAL))
                    + "\n");
            text.append(
                    sweep.isSearch()
                            ? "  " + SweepTables.visited(sweep) + "; summary.csv has them.\n\n"
                            : SweepTables.points(sweep, Medium.TERMINAL).text() + "\n");
            ActiveSites.table(sweep, sites, Medium.TERMINAL).ifPresent(grid -> text.append(grid.text() + "\n"));
            SweepTables.thresholds(sweep, Medium.TERMINAL).ifPresent(grid -> text.append(grid.text() + "\n"));
            if (!sweep.extrapolations().isEmpty()) {
                text.append(SweepTables.extrapolations(sweep, Medium.TERMINAL).text() + "\n");
            }
        }
        result.sweeps().stream()
                .flatMap(sweep -> SweepTables.raisedFlags(sweep).stream())
                .distinct()
                .sorted()
                .forEach(flag -> text.append(flag.label() + ": " + flag.meaning() + "\n"));
        return text.append(Conventions.of(result, Medium.TERMINAL)).toString();
    }

    /** A name must not move the cursor or change the terminal's colours. */
    private static String printable(String name) {
        return name.replaceAll("\\p{Cc}", " ");
    }
}
