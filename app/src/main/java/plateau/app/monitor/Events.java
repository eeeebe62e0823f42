package plateau.app.monitor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.app.folder.ResultsFolder;
import plateau.app.monitor.Event.Kind;
import plateau.app.text.Amounts;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** The words and fields of the events. docs/monitoring.md lists them. */
final class Events {
    private Events() {}

    static Event started(RunEvent.Started started, int threads, Optional<String> after) {
        String work = Amounts.count(started.points(), "point") + " on " + Amounts.count(threads, "thread");
        String message = (after.filter(RunState.CRASHED.label()::equals).isPresent() ? "The last run crashed. " : "")
                + (started.progress() > 0
                        ? "Resuming " + work + " at " + Amounts.percent(started.progress()) + "."
                        : "Running " + work + ".")
                + started.listening()
                        .map(address -> " Workers can join with 'plateau worker --join " + address + "'.")
                        .orElse("");
        return new Event(Kind.STARTED, message)
                .with("points", started.points())
                .with("finished", started.finishedPoints())
                .with("progress", started.progress())
                .with("threads", threads)
                .with("pid", ProcessHandle.current().pid())
                .with("after", after.orElse(null))
                .with("listening", started.listening().orElse(null));
    }

    static Event progress(CampaignProgress overall) {
        return new Event(Kind.PROGRESS, overall.sentence())
                .with("progress", overall.progress())
                .with("finished", overall.finished())
                .with("points", overall.points())
                .with("elapsed", overall.elapsed())
                .with("left", overall.left())
                .with("rate", overall.rate())
                .with("workers", overall.workers());
    }

    static Event estimate(RunEvent.PointProgress running) {
        return point(
                Kind.ESTIMATE,
                "at " + Amounts.percent(running.progress()),
                PointStatus.of(running.point(), running.progress(), running.result()));
    }

    static Event finished(RunEvent.PointFinished finished) {
        return point(Kind.POINT_FINISHED, "finished", PointStatus.of(finished.point(), 1, finished.result()));
    }

    private static Event point(Kind kind, String stage, PointStatus point) {

        return new Event(kind, point.point() + " " + stage + ": " + point.main().equation() + bracketed(point.flags()))
                .with("sweep", point.sweep())
                .with("point", point.point())
                .with("progress", point.progress())
                .with("observables", point.observables())
                .with("flags", point.flags());
    }

    static Event round(RunEvent.RoundFinished round) {
        SweepResult.Entry entry = round.search().asEntry();
        PointStatus search = PointStatus.of(entry.point(), entry.progress(), entry.result());
        List<String> doubts = search.flags().stream()
                .filter(flag -> !flag.equals(Flag.PARTIAL.label()))
                .toList();
        String next = round.next().isEmpty()
                ? "The search has ended."
                : "Next: " + Amounts.count(round.next().size(), "point") + ".";
        String message = search.point() + ", round " + round.search().rounds() + ": "
                + search.main().equation() + bracketed(doubts) + ". " + next;
        return new Event(Kind.ROUND, message)
                .with("sweep", search.sweep())
                .with("search", search.point())
                .with("round", round.search().rounds())
                .with("observables", search.observables())
                .with("flags", search.flags())
                .with("next", round.next().stream().map(Point::id).toList());
    }

    static List<Event> extrapolations(RunEvent.Extrapolated fits) {
        return fits.extrapolations().stream()
                .map(fit -> extrapolation(fits.sweep(), fit))
                .toList();
    }

    private static Event extrapolation(String sweep, Extrapolation fit) {
        PointStatus.Value value = PointStatus.Value.of(fit.quantity(), fit.estimate(), fit.theory());
        StringJoiner subject = new StringJoiner(", ").add(sweep);
        FitGroup group = fit.group();
        Map<String, Number> keys = new LinkedHashMap<>();
        if (!Double.isNaN(group.number(Parameter.DIMENSION))) {
            keys.put("dimension", (int) group.number(Parameter.DIMENSION));
        }
        group.degree().ifPresent(degree -> keys.put("degree", degree));
        for (Parameter<?> each : group.fixed()) {
            if (group.first().valuesOf(each).isSet(each) && each.type().bounds().isPresent()) {
                keys.putIfAbsent(each.key().replace('-', '_'), group.number(each));
            }
        }
        keys.forEach((key, number) -> subject.add(key + " " + Point.decimal(number.doubleValue())));
        List<String> flags = fit.flags().stream().map(Flag::label).toList();
        Event event = new Event(Kind.EXTRAPOLATION, subject + ": extrapolated " + value.equation() + bracketed(flags))
                .with("sweep", sweep)
                .with("graph", group.first().graph().kind());
        for (Map.Entry<String, Number> key : keys.entrySet()) {
            event = event.with(key.getKey(), key.getValue());
        }
        return event.with("quantity", fit.quantity())
                .with("value", value.value())
                .with("error", value.error())
                .with("theory", value.theory())
                .with("chi2", Json.known(fit.chiSquared()))
                .with("dof", fit.degreesOfFreedom())
                .with("flags", flags);
    }

    private static String bracketed(List<String> flags) {
        return flags.isEmpty() ? "" : " [" + String.join(" ", flags) + "]";
    }

    static Event damage(RunEvent.Damaged damaged) {
        Optional<String> aside = damaged.setAside().map(Path::toString);
        String kept =
                aside.map(path -> " The damaged part is kept as " + path + ".").orElse("");
        return new Event(Kind.DAMAGE, damaged.message() + kept).with("kept", aside.orElse(null));
    }

    /** The events that are passed on as they come, whatever came before. */
    static Event incident(RunEvent event) {
        if (event instanceof RunEvent.Damaged damaged) {
            return damage(damaged);
        }
        if (event instanceof RunEvent.Warning warning) {
            return new Event(Kind.WARNING, warning.message());
        }
        if (event instanceof RunEvent.TheoryFailed failed) {
            return new Event(
                            Kind.WARNING,
                            "The theory failed for " + failed.point().id() + " (" + failed.cause()
                                    + "), so its theory cells are empty. It may fail for other points of the sweep too. The measured values are not affected.")
                    .with("point", failed.point().id());
        }
        if (event instanceof RunEvent.Checkpointed saved) {
            return new Event(Kind.CHECKPOINT, "Saved " + Amounts.count(saved.replicas(), "checkpoint") + ".")
                    .with("replicas", saved.replicas())
                    .with("bytes", saved.bytes());
        }
        if (event instanceof RunEvent.WalkerRestarted restarted) {
            return restarted(restarted);
        }
        if (event instanceof RunEvent.PointFailed failed) {
            return new Event(
                            Kind.POINT_FAILED,
                            failed.point().id() + " keeps failing and is given up: " + failed.cause())
                    .with("point", failed.point().id())
                    .with("cause", failed.cause());
        }
        return worker(event);
    }

    private static Event restarted(RunEvent.WalkerRestarted restarted) {
        String message = "Replica " + restarted.replica() + " of "
                + restarted.point().id() + " failed, and restarts from its checkpoint: " + restarted.cause();
        return new Event(Kind.WALKER_RESTARTED, message)
                .with("point", restarted.point().id())
                .with("replica", restarted.replica())
                .with("attempt", restarted.attempt())
                .with("cause", restarted.cause());
    }

    private static Event worker(RunEvent event) {
        if (event instanceof RunEvent.WorkerJoined joined) {
            String threads = Amounts.count(joined.threads(), "thread");
            return new Event(Kind.WORKER_JOINED, "Worker " + joined.name() + " joined with " + threads + ".")
                    .with("worker", joined.name())
                    .with("threads", joined.threads());
        }
        if (event instanceof RunEvent.WorkerLeft left) {
            return new Event(Kind.WORKER_LEFT, "Worker " + left.name() + " left: " + left.reason())
                    .with("worker", left.name())
                    .with("cause", left.reason());
        }
        RunEvent.WorkerRefused refused = (RunEvent.WorkerRefused) event;
        return new Event(Kind.WORKER_REFUSED, "Worker " + refused.name() + " was refused: " + refused.reason())
                .with("worker", refused.name())
                .with("cause", refused.reason());
    }

    static Event ended(Status status, Outcome outcome, ResultsFolder folder, boolean started) {
        CampaignProgress overall = status.overall();
        String time = Amounts.duration(overall.elapsed());
        String resume = "Go on with " + folder.command("resume") + ".";
        String message;
        if (status.is(RunState.COMPLETE)) {
            message = "Complete after " + time + ". The results are in " + folder + "; open report.html there.";
        } else if (outcome instanceof Outcome.Stopped && !started) {
            message = "Stopped after " + time + ", before any work began. " + resume;
        } else if (outcome instanceof Outcome.Stopped stopped) {
            String work = stopped.saved()
                    ? ", with all work saved. "
                    : ". Saving took too long, so some work since the last checkpoints will be done again. ";
            message = "Stopped at " + Amounts.percent(overall.progress()) + " after " + time + work + resume;
        } else {
            message = "Failed after " + time + ". " + status.cause();
        }
        return new Event(Kind.ENDED, message)
                .with("state", status.state())
                .with("cause", status.cause())
                .with("progress", overall.progress())
                .with("elapsed", overall.elapsed());
    }
}
