package plateau.physics.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.plan.Point;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult;

/** The finished rounds of a search. */
public record History(List<List<Finished>> rounds) {
    static final History NONE = new History(List.of());

    /** A round does this share of the work of all earlier ones. A larger share would overshoot the precision by more. */
    private static final double GROWTH = 0.5;

    /** About a fifth of a second. */
    static final double SMALLEST_ROUND = 2e7;

    private static final double GOLDEN_SECTION = 0.6180339887498949;

    /** A visit and what it found. */
    public record Finished(Visit visit, Point point, PointResult result) {}

    public History {
        rounds = List.copyOf(rounds);
    }

    List<Finished> all() {
        return rounds.stream().flatMap(List::stream).toList();
    }

    DoubleSummaryStatistics lambdas() {
        return all().stream().mapToDouble(each -> each.visit().lambda()).summaryStatistics();
    }

    /** A remark for the end of an answer's method; empty if no λ has been tried. */
    String searchedRange() {
        DoubleSummaryStatistics tried = lambdas();
        return tried.getMax() > 0
                ? "; searched " + Point.decimal(tried.getMin()) + ".." + Point.decimal(tried.getMax())
                : "";
    }

    List<SweepResult.Entry> entries() {
        return all().stream()
                .map(each -> new SweepResult.Entry(each.point(), each.result(), 1))
                .toList();
    }

    double steps() {
        return steps(visit -> true);
    }

    double steps(Predicate<Visit> counted) {
        return all().stream()
                .map(Finished::visit)
                .filter(counted)
                .map(Visit::steps)
                .reduce(0.0, Double::sum);
    }

    /** The work of the next round. It does not depend on the precision, so a smaller one only adds rounds. */
    double nextSteps() {
        return Math.max(SMALLEST_ROUND, GROWTH * steps());
    }

    /** A number from 0 to 1 that fills the gaps between those of earlier rounds. */
    double offset(int variant) {
        return (rounds.size() + 7 * variant + 1) * GOLDEN_SECTION % 1;
    }

    /** A short decimal near a λ, that neither an earlier round nor this one has at this size. */
    double unusedLambda(int size, double wanted, double tolerance, List<Visit> round) {
        Set<Double> used = Stream.concat(all().stream().map(Finished::visit), round.stream())
                .filter(visit -> visit.size() == size)
                .map(Visit::lambda)
                .collect(Collectors.toSet());
        int decimals = (int) Math.ceil(-StrictMath.log10(Math.max(1e-12 * wanted, Math.min(tolerance, wanted / 50))));
        BigDecimal lambda = new BigDecimal(wanted).setScale(decimals, RoundingMode.HALF_EVEN);
        while (used.contains(Double.parseDouble(lambda.toString()))) {
            lambda = lambda.add(BigDecimal.valueOf(1, decimals + 1));
        }
        return Double.parseDouble(lambda.toString());
    }
}
