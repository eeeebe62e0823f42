package plateau.app.campaign;

import java.util.Locale;

/** Counts what a campaign's sweeps ask for, and refuses the sweep that passes a limit before its points are made. */
final class Quota {
    private double points;
    private double replicas;
    private double times;

    static void checkPoints(double count, Setting blamed) {
        check(count, Limits.POINTS, "points", blamed);
    }

    void take(double newPoints, int replicasEach, int newTimes, Setting sweep) {
        checkPoints(points + newPoints, sweep);
        check(replicas + newPoints * replicasEach, Limits.REPLICAS_IN_ALL, "replicas", sweep);
        check(times + newTimes, Limits.TIMES_IN_ALL, "times", sweep);
        points += newPoints;
        replicas += newPoints * replicasEach;
        times += newTimes;
    }

    private static void check(double count, long limit, String things, Setting blamed) {
        if (count > limit) {
            throw blamed.mistake(String.format(
                    Locale.ROOT,
                    "With this, the campaign has %.0f %s, and the limit is %d. Ask for fewer, or split the campaign.",
                    count,
                    things,
                    limit));
        }
    }
}
