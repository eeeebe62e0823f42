package plateau.physics.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.comparison.ThresholdGuess;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.extrapolation.PeakLimit;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SearchResult;
import plateau.physics.scaling.FiniteSizeScaling;

/**
 * The search for one threshold. Each round is a function of the finished ones, so its points and its answers do not depend
 * on threads, machines or crashes. The precision and the cap only decide after which round it ends.
 */
public final class Search {
    /** A search goes on past its precision to cure a flag, until its error is this many times smaller. */
    private static final double MOST_OVERSHOOT = 2.5;

    /** The work grows about as this power of one over the error. */
    private static final double WORK_EXPONENT = 2;

    /** Until there is an error to go by, the work ahead is shown as this many times that so far. */
    private static final double UNKNOWN_AHEAD = 200;

    /** Where one draw would mean another graph at each λ, and so no smooth curve, a search takes so many instead. */
    private static final int DRAWS_FOR_ONE = 8;

    /**
     * Where a search stands after its finished rounds.
     *
     * @param next empty if it has ended
     * @param stepsAhead a guess at the work that it will need after the next round
     */
    public record Step(SearchResult result, List<Visit> next, double stepsAhead) {}

    private final Point subject;
    private final List<Integer> sides;
    private final Budget budget;
    private final Strategy strategy;

    /** Takes one point of the sweep, or all the sizes of a lattice. */
    private Search(List<Point> points, Budget budget) {
        Point first = points.get(0);
        this.budget = budget;
        boolean scaled =
                isScaled(first) && (points.size() > 1 || first.graph().size().isEmpty());
        sides = scaled
                ? points.stream()
                        .flatMap(point -> point.graph().size().stream().boxed())
                        .toList()
                : List.of();
        GraphSpec graph = scaled
                ? first.graph()
                        .declaration()
                        .create()
                        .apply(first.graph().parameters().without(Parameter.SIDE))
                : first.graph();
        boolean redrawn = graph.isDrawnForEachPoint() && graph.draws() == 1;
        subject = first.on(redrawn ? graph.with(Parameter.DRAWS, DRAWS_FOR_ONE) : graph);
        if (SearchPoints.isConserved(subject)) {
            strategy = new ConservedStrategy(subject, budget.replicas());
        } else {
            strategy = scaled
                    ? new LatticeStrategy(subject, sides, budget.replicas())
                    : new PeakStrategy(subject, budget.replicas());
        }
    }

    /** The searches of a sweep of {@code measure = threshold}: one for each graph, or for all sizes of a lattice together. Any other sweep has none. */
    public static List<Search> of(Sweep sweep) {
        if (!Measures.declaration(sweep.points().get(0)).isSearch()) {
            return List.of();
        }
        return Extrapolations.grouped(
                        sweep.points().stream(),
                        point -> isScaled(point) ? FitGroup.overLambdaAndSizes(point) : FitGroup.overLambda(point))
                .stream()
                .map(points -> new Search(points, sweep.budget()))
                .toList();
    }

    private static boolean isScaled(Point point) {
        return !SearchPoints.isConserved(point) && FiniteSizeScaling.appliesTo(point.graph());
    }

    /** The answers of all searches of a sweep, and the limits that their peaks allow. */
    public static List<Extrapolation> results(List<SearchResult> searches) {
        List<Extrapolation> answers =
                searches.stream().flatMap(search -> search.answers().stream()).toList();
        List<Extrapolation> peaks = answers.stream()
                .filter(answer -> answer.kind() == LimitKind.PEAK)
                .toList();
        List<Flag> unfinished = answers.stream()
                .flatMap(answer -> answer.flags().stream())
                .filter(Flag.PARTIAL::equals)
                .toList();
        return Stream.concat(answers.stream(), PeakLimit.of(peaks).stream().map(limit -> limit.flagged(unfinished)))
                .toList();
    }

    /** The graph whose threshold is sought, as a point without λ. */
    public Point subject() {
        return subject;
    }

    /** The name of its stored rounds. It holds all that may grow and has a say in them, so such growth begins a new search. */
    public String storageKey() {
        String sizes = sides.isEmpty() ? "" : "_sizes" + Integer.toHexString(sides.hashCode());
        return subject.id() + sizes + "_r" + budget.replicas() + "_draws"
                + subject.graph().draws();
    }

    /** The result before any round has finished. */
    public SearchResult begun() {
        return result(History.NONE, List.of(), Optional.empty(), 0).flagged(Flag.PARTIAL);
    }

    /** Where a search starts: at the theory's estimate, or at infinity if no particle can ever return to a site. */
    public static double guess(Point subject, Graphs graphs, NetworkTheories theories) {
        GraphSpec graph = subject.graph();
        // Draws differ in the sites that they lack, so only the whole network speaks for all of them.
        boolean acyclic = graph.networkDigest().isPresent()
                && graphs.finite(
                                graph.draws() == 1
                                        ? subject
                                        : subject.on(graph.with(Parameter.DILUTION, 0.0)
                                                .with(Parameter.DRAWS, 1)))
                        instanceof Network network
                && Components.strong(network).count() == network.sites();
        return acyclic ? Double.POSITIVE_INFINITY : ThresholdGuess.of(subject, theories);
    }

    /** The first round, given the {@link #guess}. */
    public Step first(double guess) {
        if (Double.isInfinite(guess)) {
            Extrapolation none = strategy.withoutAnswer("the graph has no cycle");
            return new Step(
                    new SearchResult(subject, 0, 1, List.of(none), none).flagged(Flag.NO_THRESHOLD), List.of(), 0);
        }
        return new Step(begun(), strategy.first(guess), UNKNOWN_AHEAD * History.SMALLEST_ROUND);
    }

    public Step after(History history) {
        Strategy.Proposal proposal = strategy.after(history);
        double error = proposal.main().map(main -> main.estimate().error()).orElse(Double.NaN);
        double precision = budget.precision().orElseThrow();
        double cap = (double) budget.ticks();
        boolean curable = proposal.answers().stream().anyMatch(Strategy::isCurable);
        double planned =
                history.steps() + proposal.next().stream().map(Visit::steps).reduce(0.0, Double::sum);
        if ((error <= precision / (curable ? MOST_OVERSHOOT : 1) && !proposal.wantsMore())
                || proposal.exhausted()
                || proposal.next().isEmpty()
                || planned > cap) {
            SearchResult last = result(history, proposal.answers(), proposal.main(), 1);
            Flag shortfall = proposal.next().isEmpty() ? Flag.NO_THRESHOLD : Flag.PRECISION_NOT_REACHED;
            return new Step(error <= precision ? last : last.flagged(shortfall), List.of(), 0);
        }
        double needed = history.steps() * StrictMath.pow(error / precision, WORK_EXPONENT);
        double all = Math.max(planned, Math.min(cap, Double.isNaN(needed) ? UNKNOWN_AHEAD * planned : needed));
        SearchResult running = result(history, proposal.answers(), proposal.main(), history.steps() / all);
        return new Step(running.flagged(Flag.PARTIAL), proposal.next(), all - planned);
    }

    private SearchResult result(
            History history, List<Extrapolation> found, Optional<Extrapolation> main, double progress) {
        List<Extrapolation> answers = found.isEmpty()
                ? List.of(strategy.withoutAnswer("no threshold is bracketed" + history.searchedRange()))
                : found;
        return new SearchResult(subject, history.rounds().size(), progress, answers, main.orElse(answers.get(0)));
    }
}
