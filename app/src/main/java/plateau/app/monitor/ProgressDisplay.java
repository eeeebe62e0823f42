package plateau.app.monitor;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import plateau.app.text.Amounts;
import plateau.app.text.EscapingWriter;

/** Progress and messages on standard error: a bar on a terminal, and plain lines at a calm pace elsewhere. */
final class ProgressDisplay {
    private static final int BAR_WIDTH = 16;
    private static final String ERASE_LINE = "\r\033[K";
    // A line that wrapped on a narrow terminal could not be erased.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter err;
    private final boolean terminal;
    private final Cadence lines;
    private String bar = "";

    ProgressDisplay(PrintWriter err, boolean terminal, Cadence lines) {
        this.err = EscapingWriter.raw(err);
        this.terminal = terminal;
        this.lines = lines;
    }

    static ProgressDisplay onStandardError(PrintWriter err) {
        return new ProgressDisplay(err, isTerminal(), new Cadence(Duration.ofSeconds(5), Duration.ofMinutes(5)));
    }

    void show(CampaignProgress overall) {
        if (terminal) {
            int filled = (int) (BAR_WIDTH * overall.progress());
            bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + overall.sentence();
            draw();
        } else if (lines.isDue()) {
            err.println("After " + Amounts.duration(overall.elapsed()) + ": " + overall.sentence());
        }
    }

    /** Shows that a large campaign is alive while its stored state is read. */
    void showOpening(double elapsed, int points) {
        if (lines.isDue()) {
            say("After " + Amounts.duration(elapsed) + ": still reading the state of " + Amounts.count(points, "point")
                    + ".");
        }
    }

    /** Prints a line above the bar. */
    void say(String message) {
        err.println((bar.isEmpty() ? "" : ERASE_LINE) + EscapingWriter.escape(message));
        if (!bar.isEmpty()) {
            draw();
        }
    }

    void clear() {
        if (!bar.isEmpty()) {
            bar = "";
            draw();
        }
    }

    private void draw() {
        err.print(ERASE_LINE + WRAP_OFF + bar + WRAP_ON);
        err.flush();
    }

    /** Java can only tell whether input and output are both a terminal; Linux tells of standard error itself. */
    @SuppressWarnings("SystemConsoleNull") // only Java 22 to 24 have a console without a terminal
    private static boolean isTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
