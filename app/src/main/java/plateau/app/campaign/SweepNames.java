package plateau.app.campaign;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** Keeps sweep names harmless: they end up in file names and in the cells of spreadsheets. */
final class SweepNames {
    private final Map<String, String> sweepByName = new HashMap<>();
    private final Map<String, String> sweepByPoint = new HashMap<>();

    /** Accents are composed, so that a name seeds the same random streams however an editor stores it. */
    static String check(String written, Setting sweep) {
        String name = Normalizer.normalize(written, Normalizer.Form.NFC);
        if (name.isBlank() || name.length() > Limits.NAME_LENGTH) {
            throw sweep.mistake("A sweep's name needs from 1 to " + Limits.NAME_LENGTH + " characters. Rename it.");
        }
        if ("=+-@".indexOf(name.strip().charAt(0)) >= 0) {
            throw sweep.mistake("A spreadsheet would take this name for a formula. Start it with a letter or a digit.");
        }
        if (name.matches("\\.+") || name.chars().anyMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c))) {
            throw sweep.mistake("A sweep's name cannot be a path or hold control characters. Rename it.");
        }
        return name;
    }

    /** Some file systems ignore letter case, so names must differ in more than that. */
    Sweep claim(Sweep sweep, Setting setting) {
        claim(sweepByName, Point.safeName(sweep.name()), setting);
        sweep.points().forEach(point -> claim(sweepByPoint, point.id(), setting));
        return sweep;
    }

    private static void claim(Map<String, String> owners, String fileName, Setting sweep) {
        String owner = owners.putIfAbsent(fileName.toLowerCase(Locale.ROOT), sweep.path());
        if (owner != null) {
            throw sweep.mistake("Its result files would have the same names as those of " + owner + ". Rename one.");
        }
    }
}
