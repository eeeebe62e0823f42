package plateau.actors.supervisor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.api.RunEvent;
import plateau.actors.walker.Lease;
import plateau.actors.walker.WorkDone;

/** Adds up the walkers' work into the campaign's progress and the machines' rates. */
final class ProgressMeter {
    /** Rates are averaged over about this many seconds. */
    private static final double MEMORY = 5;

    private static final double ALMOST_DONE = 0.999;

    private final LatestResults results;
    private final Map<String, PointPlan> plans = new LinkedHashMap<>();
    private final Map<String, Machine> machines = new LinkedHashMap<>();
    private final Map<Long, Underway> underway = new HashMap<>();
    private final Map<String, Double> searches = new HashMap<>();
    private long steps;
    private double progress;
    private int checkpoints;
    private long checkpointBytes;

    private record Underway(String key, WorkDone work) {}

    private static final class Machine {
        final int threads;
        long lastRead = System.nanoTime();
        double steps;
        double seconds;

        Machine(int threads) {
            this.threads = threads;
        }

        double readRate(long now) {
            seconds += (now - lastRead) * 1e-9;
            double rate = seconds > 0 ? steps / seconds : 0;
            lastRead = now;
            seconds = Math.min(seconds, MEMORY);
            steps = rate * seconds;
            return rate;
        }
    }

    ProgressMeter(LatestResults results) {
        this.results = results;
    }

    void planned(List<PointPlan> points) {
        points.forEach(plan -> plans.put(plan.key(), plan));
    }

    /** A search that has not ended expects so many steps beyond its planned points. */
    void expect(String search, OptionalDouble stepsAhead) {
        stepsAhead.ifPresentOrElse(more -> searches.put(search, more), () -> searches.remove(search));
    }

    void joined(String machine, int threads) {
        machines.put(machine, new Machine(threads));
    }

    void left(String machine) {
        machines.remove(machine);
    }

    void granted(Lease lease) {
        underway.put(lease.id(), new Underway(lease.key(), WorkDone.NONE));
    }

    void worked(String machineName, long lease, WorkDone work) {
        Underway before = underway.get(lease);
        Machine machine = machines.get(machineName);
        if (before != null && machine != null && work.steps() > before.work().steps()) {
            machine.steps += work.steps() - before.work().steps();
            steps += work.steps() - before.work().steps();
            underway.put(lease, new Underway(before.key(), work));
        }
    }

    void settled(long lease, int newCheckpoints, long bytes) {
        underway.remove(lease);
        checkpoints += newCheckpoints;
        checkpointBytes += bytes;
    }

    /** The checkpoints since the last call, if there are any. */
    Optional<RunEvent> takeCheckpoints() {
        RunEvent event = new RunEvent.Checkpointed(checkpoints, checkpointBytes);
        Optional<RunEvent> taken = checkpoints > 0 ? Optional.of(event) : Optional.empty();
        checkpoints = 0;
        checkpointBytes = 0;
        return taken;
    }

    RunEvent.Progress read() {
        long now = System.nanoTime();
        List<RunEvent.WorkerRate> rates = machines.entrySet().stream()
                .map(each -> new RunEvent.WorkerRate(
                        each.getKey(), each.getValue().threads, each.getValue().readRate(now)))
                .toList();
        double rate = rates.stream().mapToDouble(RunEvent.WorkerRate::rate).sum();
        int finished = (int) plans.values().stream()
                .filter(plan -> results.progress(plan) >= 1)
                .count();
        progress = finished == plans.size() && searches.isEmpty()
                ? 1
                : Math.max(progress, Math.min(ALMOST_DONE, shareDone()));
        return new RunEvent.Progress(progress, plans.size(), finished, steps, rate, rates);
    }

    private double shareDone() {
        Map<String, Double> ticksUnderway = new HashMap<>();
        underway.values()
                .forEach(each -> ticksUnderway.merge(each.key(), each.work().ticks(), Double::sum));
        double done = 0;
        double all = searches.values().stream().reduce(0.0, Double::sum);
        for (PointPlan plan : plans.values()) {
            double cost = plan.ticks() * Math.max(1, plan.measurement().stepsPerTick());
            double share = results.progress(plan) + ticksUnderway.getOrDefault(plan.key(), 0.0) / plan.ticks();
            done += cost * Math.min(1, share);
            all += cost;
        }
        return done / all;
    }
}
