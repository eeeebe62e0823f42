package plateau.physics.search;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.scaling.Crossing;
import plateau.physics.scaling.FiniteSizeScaling;

/**
 * Finite-size scaling in one to three dimensions. Two small sizes bracket the crossing. Each later round puts a point on
 * either side of it for several sizes, and adds a larger size as soon as it can pay for one.
 */
final class LatticeStrategy implements Strategy {
    private static final double BRACKET_FACTOR = 1.12;
    private static final int BRACKET_VALUES = 5;
    private static final int MOST_BRACKET_ROUNDS = 8;

    // The points lie between these distances from the crossing, in ln(m − 1). Near ones give λc, far ones ν⊥.
    private static final double NEAREST = 0.05;
    private static final double FARTHEST = 0.25;

    /** Less work would not pay for a third size. */
    private static final double SMALLEST_ROUND = 1e8;

    /** A new size may take this share of a round. */
    private static final double NEW_SIZE_SHARE = 0.7;

    /** With fewer sizes, the fit could not check its corrections. */
    private static final int FEWEST_SIZES = 6;

    private final Point subject;
    private final List<Integer> asked;
    private final List<Integer> sides;
    private final LatticeVisits visits;

    /** Takes the sizes that the user asks for; none leaves them to the search. */
    LatticeStrategy(Point subject, List<Integer> asked, int replicas) {
        this.subject = subject;
        this.asked = asked;
        sides = sides(subject.graph().dimension().orElseThrow(), asked);
        visits = new LatticeVisits(subject, replicas);
    }

    /** Two or three sizes to each doubling. Where the user gives the sizes, smaller ones only lead the way to them. */
    private static List<Integer> sides(int dimension, List<Integer> asked) {
        List<Integer> smallest = dimension == 1 ? List.of(8, 12) : dimension == 2 ? List.of(6, 8) : List.of(4, 5, 6);
        Stream<Integer> own = IntStream.range(0, 16)
                .boxed()
                .flatMap(doublings -> smallest.stream().map(side -> side << doublings))
                .filter(side -> asked.isEmpty()
                        ? StrictMath.pow(side, dimension) <= SearchPoints.MOST_SITES
                        : side < asked.get(0) || side <= 2 * smallest.get(0));
        return Stream.concat(own, asked.stream()).distinct().sorted().toList();
    }

    @Override
    public Extrapolation withoutAnswer(String why) {
        return Extrapolation.none(FitGroup.overLambdaAndSizes(subject), LimitKind.CROSSING, why, List.of());
    }

    @Override
    public List<Visit> first(double guess) {
        return bracket(History.NONE, guess / BRACKET_FACTOR / BRACKET_FACTOR, BRACKET_FACTOR);
    }

    private List<Visit> bracket(History history, double from, double factor) {
        int larger = sides.stream()
                .filter(side -> side >= 2 * sides.get(0))
                .findFirst()
                .orElseThrow();
        List<Visit> round = new ArrayList<>();
        for (int side : List.of(sides.get(0), larger)) {
            for (int step = 0; step < BRACKET_VALUES; step++) {
                double lambda = from * StrictMath.pow(factor, step);
                round.add(visits.shortest(side, history.unusedLambda(side, lambda, lambda, round)));
            }
        }
        return round;
    }

    /** Goes on upwards and downwards in turn. The theory is too low where it is poor, so upwards comes first. */
    private List<Visit> widenBracket(History history) {
        DoubleSummaryStatistics tried = history.lambdas();
        if (history.rounds().size() >= MOST_BRACKET_ROUNDS) {
            return List.of();
        }
        return history.rounds().size() % 2 == 1
                ? bracket(history, tried.getMax() * BRACKET_FACTOR, BRACKET_FACTOR)
                : bracket(history, tried.getMin() / BRACKET_FACTOR, 1 / BRACKET_FACTOR);
    }

    @Override
    public Proposal after(History history) {
        Optional<Crossing> crossing = Crossing.find(history.entries());
        if (crossing.isEmpty()) {
            return new Proposal(List.of(), Optional.empty(), false, widenBracket(history));
        }
        List<SweepResult.Entry> fitted = history.entries().stream()
                .filter(entry -> asked.isEmpty()
                        || asked.contains(entry.point().graph().size().orElseThrow()))
                .toList();
        Optional<FiniteSizeScaling> scaling = FiniteSizeScaling.of(fitted);
        List<Extrapolation> answers = scaling.map(FiniteSizeScaling::results).orElse(List.of());
        long sizes = fitted.stream()
                .map(entry -> entry.point().graph().size())
                .distinct()
                .count();
        Optional<Extrapolation> main = answers.stream()
                .findFirst()
                .filter(answer -> sizes >= (asked.isEmpty() ? FEWEST_SIZES : asked.size())
                        && !answer.flags().contains(Flag.COARSE_SCAN));
        // With given sizes, what their corrections leave open does not shrink.
        boolean exhausted = !asked.isEmpty()
                && main.isPresent()
                && 3 * scaling.orElseThrow().statisticalError()
                        < main.get().estimate().error();
        return new Proposal(answers, main, exhausted, round(history, crossing.get(), scaling));
    }

    private List<Visit> round(History history, Crossing crossing, Optional<FiniteSizeScaling> scaling) {
        IntToDoubleFunction least = side -> 2
                * visits.at(history, crossing.lambda(), side, crossing.lambda(), 0)
                        .steps();
        IntToDoubleFunction spent = side -> history.steps(visit -> visit.size() == side);
        Map<Integer, Double> steps = new TreeMap<>();
        double all = Math.max(SMALLEST_ROUND, history.nextSteps());
        double left = all;
        for (int side : withinReach(crossing.side())) {
            boolean isNew = side > crossing.side() || spent.applyAsDouble(side) == 0;
            if (isNew && least.applyAsDouble(side) <= left - (1 - NEW_SIZE_SHARE) * all) {
                steps.put(side, least.applyAsDouble(side));
                left -= least.applyAsDouble(side);
            }
        }
        Map<Integer, Double> shares = scaling.map(FiniteSizeScaling::shares)
                .orElseGet(() -> sides.stream()
                        .filter(side -> spent.applyAsDouble(side) > 0)
                        .collect(Collectors.toMap(side -> side, side -> 1.0)));
        WorkShares.divide(left, shares, spent, least).forEach((side, work) -> steps.merge(side, work, Double::sum));
        List<Visit> round = new ArrayList<>();
        steps.forEach((side, work) -> {
            double distance = distance(history, crossing, side);
            double tolerance = (crossing.lambdaAt(side, NEAREST) - crossing.lambda()) / 2;
            for (double drop : new double[] {-distance, distance}) {
                double lambda = history.unusedLambda(side, crossing.lambdaAt(side, drop), tolerance, round);
                round.add(visits.at(history, crossing.lambda(), side, lambda, work / 2));
            }
        });
        return round;
    }

    /** The sizes that the crossing of one size can aim for: up to twice that, and at least the next. */
    private List<Integer> withinReach(int crossed) {
        int next = sides.get(Math.min(sides.size() - 1, sides.indexOf(crossed) + 1));
        return sides.stream()
                .filter(side -> side <= Math.max(next, 2 * crossed))
                .toList();
    }

    /** A size that has yet to bracket the crossing reaches further with each try. */
    private double distance(History history, Crossing crossing, int side) {
        double tried = (double) history.all().stream()
                .filter(each -> each.visit().size() == side)
                .count();
        return side > crossing.side()
                ? (NEAREST + FARTHEST) / 2 * (1 + tried / 2)
                : NEAREST + (FARTHEST - NEAREST) * history.offset(sides.indexOf(side));
    }
}
