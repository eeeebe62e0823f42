package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/**
 * Marks the sweeps that have gained times with {@link Parameter#TIMES_ADDED}, so that their points start again under new
 * storage keys. The mark is stored in one text with the times, so no crash can leave new times beside old tallies.
 */
final class AddedTimes {
    private AddedTimes() {}

    /** The wanted campaign with the marks of the stored one, and with a mark and a note for each sweep that gains times now. */
    static ResolvedCampaign mark(Campaign stored, ResolvedCampaign wanted) {
        Map<String, Parameters> before =
                stored.sweeps().stream().collect(Collectors.toMap(Sweep::name, AddedTimes::shared));
        Campaign campaign = wanted.campaign();
        List<Sweep> sweeps = new ArrayList<>();
        List<String> notes = new ArrayList<>(wanted.notes());
        for (Sweep sweep : campaign.sweeps()) {
            Parameters old = before.getOrDefault(sweep.name(), shared(sweep));
            boolean gains = !old.find(Parameter.TIMES).equals(shared(sweep).find(Parameter.TIMES));
            if (gains) {
                notes.add(
                        ConfigUtil.joinPath("sweeps", sweep.name())
                                + " has gained times. Its stored runs were not looked at then, so its points are computed again from the start.");
            }
            sweeps.add(marked(sweep, gains || old.get(Parameter.TIMES_ADDED)));
        }
        return new ResolvedCampaign(
                new Campaign(campaign.title(), campaign.seed(), campaign.checkpointInterval(), sweeps),
                wanted.networks(),
                wanted.labels(),
                wanted.fileNames(),
                wanted.origins(),
                notes);
    }

    /** Neither the times nor the mark is swept, so any point tells them. */
    private static Parameters shared(Sweep sweep) {
        return sweep.points().get(0).parameters();
    }

    private static Sweep marked(Sweep sweep, boolean mark) {
        if (shared(sweep).get(Parameter.TIMES_ADDED) == mark) {
            return sweep;
        }
        List<Point> points = sweep.points().stream()
                .map(point -> point.with(Parameter.TIMES_ADDED, mark))
                .toList();
        return new Sweep(sweep.name(), points, sweep.budget());
    }
}
