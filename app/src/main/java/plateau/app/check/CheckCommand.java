package plateau.app.check;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.app.campaign.CampaignReader;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.error.Refusal;
import plateau.app.report.Grid;
import plateau.app.text.Amounts;
import plateau.physics.measure.Measure;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.search.Search;

/** {@code plateau check}. */
@Command(
        name = "check",
        description = "Validates a campaign; prints its points, and its estimated time and memory.",
        footer = {
            "  plateau check config/quickstart.conf",
            "  plateau check big.conf --threads 64 --set sweeps.histogram.time=1e7",
            "  plateau check big.conf --resolved"
        })
@SuppressWarnings("NullAway.Init")
public final class CheckCommand implements Runnable {
    private static final int MOST_THREADS = 1_000_000;
    private static final double SECONDS_PER_SEARCH_STEP = 1e-8;
    private static final List<String> HEADER =
            List.of("point", "kernel", "sites", "replicas", "warm-up", "length", "CPU time", "memory");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The campaign file.")
    private Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key, relative to campaign.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Estimate for N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--resolved", description = "Print the campaign as it is understood, and estimate nothing.")
    private boolean resolvedOnly;

    @Override
    public void run() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw Refusal.badInput("--threads must be from 1 to " + MOST_THREADS + " for an estimate.");
        }
        ResolvedCampaign resolved = CampaignReader.read(file, overrides);
        resolved.notes().forEach(spec.commandLine().getErr()::println);
        if (resolvedOnly) {
            spec.commandLine().getOut().print(resolved.text());
        } else {
            estimate(resolved);
        }
    }

    private void estimate(ResolvedCampaign resolved) {
        MemoryGuard memory = new MemoryGuard(resolved);
        int fitting = fittingThreads(memory);
        List<Job> jobs = resolved.campaign().sweeps().stream()
                .filter(sweep -> Search.of(sweep).isEmpty())
                .flatMap(sweep -> sweep.points().stream().map(point -> Job.of(point, sweep.budget())))
                .toList();
        List<String> searches = resolved.campaign().sweeps().stream()
                .flatMap(CheckCommand::searches)
                .toList();
        PrintWriter out = spec.commandLine().getOut();
        String points = jobs.isEmpty() ? "" : Amounts.count(jobs.size(), "point") + (searches.isEmpty() ? "" : " and ");
        String sought = searches.isEmpty() ? "" : searches.size() + (searches.size() == 1 ? " search" : " searches");
        out.println(file + " is valid: " + points + sought + ".");
        out.println();
        if (!jobs.isEmpty()) {
            printTimes(jobs, TimeEstimate.of(jobs, resolved.graphs()), fitting, !searches.isEmpty());
        }
        searches.forEach(out::println);
        out.println("Estimated memory: " + RoughAmounts.bytes(memory.processBytes(fitting)));
    }

    /** A search chooses its work as it goes, so only its cap is known. */
    private static Stream<String> searches(Sweep sweep) {
        String cap = RoughAmounts.seconds((double) sweep.budget().ticks() * SECONDS_PER_SEARCH_STEP);
        return Search.of(sweep).stream()
                .map(search -> "The search " + search.subject().id()
                        + " runs until it has its precision, or else for max-steps: at a guess, " + cap + " of CPU.");
    }

    private void printTimes(List<Job> jobs, TimeEstimate time, int fitting, boolean besideSearches) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(new Grid(HEADER, jobs.stream().map(job -> row(job, time)).toList()).text());
        List<Job> known = jobs.stream().filter(job -> !time.isGuess(job)).toList();
        if (known.isEmpty()) {
            out.println("Estimated time:   unknown");
        } else {
            out.println("Estimated time:   " + RoughAmounts.seconds(time.wallSeconds(known, fitting)) + " on "
                    + Amounts.count(fitting, "thread") + " (" + RoughAmounts.seconds(time.cpuSeconds(known))
                    + " of CPU)"
                    + (known.size() < jobs.size() ? " for " + known.size() + " of the " + jobs.size() + " points" : "")
                    + (besideSearches ? ", without the searches" : "")
                    + (known.stream().anyMatch(job -> job.budget().precision().isPresent())
                            ? "; less where a point reaches its precision"
                            : ""));
        }
        if (known.size() < jobs.size()) {
            out.println("                  Trial runs saw no typical stretch of "
                    + Amounts.count(jobs.size() - known.size(), "point")
                    + ", marked with ?. A run shows its time left as it goes.");
        }
    }

    private int fittingThreads(MemoryGuard memory) {
        long heap = Runtime.getRuntime().maxMemory();
        int fitting = memory.threads(threads, heap);
        if (fitting < threads) {
            spec.commandLine()
                    .getErr()
                    .println("Warning: Java's " + RoughAmounts.bytes(heap) + " of memory have room for " + fitting
                            + " of the " + threads + " threads. PLATEAU_JAVA_OPTS=-Xmx... gives it more.");
        }
        return fitting;
    }

    private static List<String> row(Job job, TimeEstimate time) {
        String sites = job.point().graph().sites().stream()
                .mapToObj(Long::toString)
                .findAny()
                .orElse("unbounded");
        // The row of an average over draws describes one draw, except for its time and memory.
        Point point = job.point();
        Measure measure = Measures.declaration(point);
        Budget budget = measure.budget(measure.given(point, job.budget()));
        int draws = point.graph().draws();
        return List.of(
                point.id(),
                job.measurement().kernel(),
                sites,
                budget.replicas() + (draws > 1 ? " x " + draws + " draws" : ""),
                Long.toString(Measures.of(point.on(point.graph().with(Parameter.DRAWS, 1)))
                        .warmupTicks()),
                Long.toString(budget.ticks()),
                time.isGuess(job) ? "?" : RoughAmounts.seconds(time.cpuSeconds(job)),
                RoughAmounts.bytes(
                        job.measurement().memory() + job.point().graph().memory()));
    }
}
