package plateau.app.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import plateau.actors.api.RunEvent;
import plateau.app.folder.ResultsFolder;
import plateau.app.report.Grid;
import plateau.app.text.Amounts;
import plateau.physics.result.Flag;

/** A status, for people. */
final class StatusText {
    private StatusText() {}

    static String of(Status status, ResultsFolder folder, Instant now) {
        double age = Math.max(
                0, Duration.between(Instant.parse(status.updated()), now).toMillis() / 1e3);
        List<String> parts = new ArrayList<>();
        parts.add(Objects.requireNonNullElse(status.title(), folder.name()).replace('\n', ' ') + ": " + status.state()
                + (status.pid() == null ? "" : " as process " + status.pid()) + ", "
                + status.overall().sentence() + " (as of " + Amounts.duration(age) + " ago)\n"
                + advice(status, folder));
        if (status.overall().workers().stream()
                .anyMatch(worker -> !worker.name().equals("local"))) {
            parts.add(workers(status.overall().workers()));
        }
        parts.add(points(status.points()));
        parts.add(meanings(status.points()));
        return String.join("\n", parts).stripTrailing() + "\n";
    }

    private static String advice(Status status, ResultsFolder folder) {
        if (status.is(RunState.RUNNING) || status.is(RunState.COMPLETE)) {
            return "";
        }
        String cause = status.is(RunState.CRASHED)
                ? "The process ended without saving; the work since its last checkpoints will be done again."
                : Objects.requireNonNullElse(status.cause(), "");
        return (cause + " Go on with " + folder.command("resume") + ".\n").stripLeading();
    }

    private static String workers(List<RunEvent.WorkerRate> workers) {
        List<List<String>> rows = workers.stream()
                .map(worker -> List.of(worker.name(), Integer.toString(worker.threads()), Amounts.rate(worker.rate())))
                .toList();
        return new Grid(List.of("worker", "threads", "rate"), rows).text();
    }

    private static String points(List<PointStatus> points) {
        List<List<String>> rows = points.stream()
                .map(point -> List.of(
                        point.point(),
                        Amounts.percent(point.progress()),
                        point.observables().isEmpty() ? "" : point.main().name(),
                        point.main().text(),
                        String.join(" ", point.flags())))
                .toList();
        return new Grid(List.of("point", "done", "observable", "estimate", "flags"), rows)
                .withoutBlankColumns()
                .text();
    }

    private static String meanings(List<PointStatus> points) {
        StringBuilder text = new StringBuilder();
        for (Flag flag : Flag.values()) {
            if (points.stream().anyMatch(point -> point.flags().contains(flag.label()))) {
                text.append(flag.label()).append(": ").append(flag.meaning()).append('\n');
            }
        }
        return text.toString();
    }
}
