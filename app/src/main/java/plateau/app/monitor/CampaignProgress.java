package plateau.app.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plateau.actors.api.RunEvent;
import plateau.app.text.Amounts;

/**
 * How far and how fast the whole campaign goes.
 *
 * @param progress the share of the work that is done, from 0 to 1
 * @param finished the number of finished points
 * @param elapsed seconds since this run started
 * @param left the seconds still needed, if known
 * @param rate steps a second
 */
record CampaignProgress(
        double progress,
        int finished,
        int points,
        double elapsed,
        @Nullable Double left,
        double rate,
        List<RunEvent.WorkerRate> workers) {

    static CampaignProgress idle(double progress, int finished, int points, double elapsed) {
        return new CampaignProgress(progress, finished, points, elapsed, null, 0, List.of());
    }

    CampaignProgress halted() {
        return idle(progress, finished, points, elapsed);
    }

    String sentence() {
        return Amounts.percent(progress) + ", " + finished + "/" + Amounts.count(points, "point")
                + (rate > 0 ? ", " + Amounts.rate(rate) : "")
                + (left == null ? "" : ", " + Amounts.duration(left) + " left");
    }
}
