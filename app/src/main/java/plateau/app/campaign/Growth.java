package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plateau.app.error.Refusal;
import plateau.app.text.Shell;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Sweep;

/**
 * The changes that a stored campaign takes: more time, runs or replicas, a smaller precision, more times, more swept
 * values and more sweeps. Its title, its checkpoint interval and {@code lambda-c} change no run, and are free.
 */
final class Growth {

    /** These come first. When one changes, other keys come and go with it, and naming those would not help. */
    private static final List<String> DEFINING = List.of("process", "measure", "graph.kind");

    private static final int MOST_VALUES_SHOWN = 8;

    private Growth() {}

    /** Refuses, naming each key, unless the campaign that is stored in the folder can grow into the wanted one. */
    static void check(Campaign stored, Campaign wanted, Path folder) {
        List<String> changes = new ArrayList<>();
        if (stored.seed() != wanted.seed()) {
            changes.add("seed: was " + stored.seed() + ", is now " + wanted.seed() + ".");
        }
        Map<String, Sweep> byName = wanted.sweeps().stream().collect(Collectors.toMap(Sweep::name, sweep -> sweep));
        for (Sweep before : stored.sweeps()) {
            String path = ConfigUtil.joinPath("sweeps", before.name());
            Sweep after = byName.get(before.name());
            if (after == null) {
                changes.add(path + ": was removed or renamed.");
            } else {
                changes(SweepSettings.of(before), SweepSettings.of(after))
                        .forEach(change -> changes.add(path + "." + change));
            }
        }
        if (!changes.isEmpty()) {
            throw Refusal.badInput(folder + " holds a campaign that cannot grow into this one:\n  "
                    + String.join("\n  ", changes)
                    + "\nA campaign can gain time, runs, replicas, draws, times, swept values and sweeps, and take a smaller precision."
                    + " Undo the change, or choose a new folder with --out. 'plateau resume " + Shell.quote(folder)
                    + "' goes on with it as it is stored.");
        }
    }

    private static List<String> changes(
            Map<String, SweepSettings.Entry> before, Map<String, SweepSettings.Entry> after) {
        List<String> changes = new ArrayList<>();
        for (Map.Entry<String, SweepSettings.Entry> stored : before.entrySet()) {
            String key = stored.getKey();
            if (key.equals("graph.component") && isWholeNetwork(before)) {
                continue;
            }
            Optional<String> change = change(
                    key,
                    stored.getValue().growth(),
                    stored.getValue().values(),
                    Objects.requireNonNull(after.get(key)).values());
            if (change.isPresent()) {
                changes.add(key + ": " + change.get());
                if (DEFINING.contains(key)) {
                    break;
                }
            }
        }
        return changes;
    }

    /** Until a network from a file is diluted, its digest tells whether {@code component} has changed it. */
    private static boolean isWholeNetwork(Map<String, SweepSettings.Entry> settings) {
        SweepSettings.Entry dilution = settings.get("graph.dilution");
        return settings.containsKey("graph.file")
                && dilution != null
                && dilution.values().equals(List.of("0"));
    }

    private static Optional<String> change(
            String key, Parameter.Growth growth, List<String> before, List<String> after) {
        // AddedTimes sets that key, whatever the wanted campaign says.
        if (before.equals(after) || key.equals(Parameter.TIMES_ADDED.key())) {
            return Optional.empty();
        }
        if (key.equals("graph.file")) {
            return after.containsAll(before) ? Optional.empty() : Optional.of(NetworkFiles.change(before, after));
        }
        String difference = "was " + shown(before) + ", is now " + shown(after) + ".";
        return switch (growth) {
            case FREE -> Optional.empty();
            case FIXED -> Optional.of(difference);
            case RISING -> isSmaller(before, after) ? Optional.empty() : Optional.of(difference);
            case FALLING ->
                isSmaller(after, before)
                        ? Optional.empty()
                        : Optional.of(difference + " It can only get smaller, and cannot be added or removed.");
            case GAINING, SWEPT -> before.isEmpty() ? Optional.of(difference) : loss(before, after);
        };
    }

    private static Optional<String> loss(List<String> before, List<String> after) {
        Set<String> kept = Set.copyOf(after);
        List<String> lost =
                before.stream().filter(value -> !kept.contains(value)).toList();
        return lost.isEmpty() ? Optional.empty() : Optional.of("no longer has " + shown(lost) + ".");
    }

    /** False unless both are set. */
    private static boolean isSmaller(List<String> one, List<String> other) {
        return !one.isEmpty()
                && !other.isEmpty()
                && new BigDecimal(one.get(0)).compareTo(new BigDecimal(other.get(0))) < 0;
    }

    private static String shown(List<String> values) {
        if (values.size() > MOST_VALUES_SHOWN) {
            return values.size() + " values from " + values.get(0) + " to " + values.get(values.size() - 1);
        }
        return values.isEmpty() ? "not set" : SweepSettings.hocon(values);
    }
}
