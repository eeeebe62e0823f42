package plateau.app.monitor;

/** Estimates the time left from the recent speed, so that it follows workers that come and go. */
final class TimeLeft {
    private static final double SHORTEST_MEMORY_SECONDS = 10;
    private static final double MEMORY_PER_AGE = 0.25;

    private double lastSeconds;
    private double lastProgress;
    private double recentSeconds;
    private double recentProgress;

    TimeLeft(double seconds, double progress) {
        lastSeconds = seconds;
        lastProgress = progress;
    }

    /** The seconds left, given the progress at this time; NaN while nothing moves. */
    double update(double seconds, double progress) {
        double memory = Math.max(SHORTEST_MEMORY_SECONDS, MEMORY_PER_AGE * seconds);
        double kept = Math.exp((lastSeconds - seconds) / memory);
        recentSeconds = kept * recentSeconds + seconds - lastSeconds;
        recentProgress = kept * recentProgress + Math.max(0, progress - lastProgress);
        lastSeconds = seconds;
        lastProgress = progress;
        return recentProgress > 0 ? (1 - progress) * recentSeconds / recentProgress : Double.NaN;
    }
}
