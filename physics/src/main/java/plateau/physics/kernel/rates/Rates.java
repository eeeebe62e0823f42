package plateau.physics.kernel.rates;

import java.util.List;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;

/**
 * How sites fill and empty. An empty site fills by itself at the rate {@code field}, and from each occupied neighbour at the rate
 * of that edge. A particle dies at rate 1. On a finite graph, sites may differ from that; see {@link SiteRates}.
 *
 * @param changes those of λ during a run, at rising times
 */
public record Rates(double lambda, Rate spread, double field, List<LambdaChange> changes) {
    public static Rates of(Point point) {
        Parameters given = point.parameters();
        return new Rates(
                given.get(Parameter.LAMBDA),
                point.graph().rate(),
                given.get(Parameter.FIELD),
                given.get(Parameter.LAMBDA_CHANGES));
    }

    /** Those of the plain contact process. */
    public static Rates plain(double lambda) {
        return new Rates(lambda, Rate.PER_SITE, 0, List.of());
    }

    /** The rate of the deaths and birth attempts of a particle whose edges share λ. */
    public double attemptRate() {
        return 1 + lambda;
    }

    /** The chance that such an attempt is a death. */
    public double deathChance() {
        return 1 / attemptRate();
    }

    /** Such an attempt is a death if 32 random bits are below this. */
    public long diesBelow() {
        return Math.round(0x1p32 / attemptRate());
    }

    /** Whether the empty graph stays empty. */
    public boolean isAbsorbing() {
        return field == 0;
    }

    /** The time of the first change after a time; infinite if there is none. */
    public double nextChange(double time) {
        for (LambdaChange change : changes) {
            if (change.time() > time) {
                return change.time();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The constant rates that hold from a time until the {@link #nextChange}. */
    public Rates from(double time) {
        double factor = 1;
        for (LambdaChange change : changes) {
            factor = change.time() <= time ? change.factor() : factor;
        }
        return new Rates(factor * lambda, spread, field, List.of());
    }

    /** The constant rates that hold just before a time. */
    public Rates before(double time) {
        return from(Math.nextDown(time));
    }

    public double largestLambda() {
        return lambda * changes.stream().mapToDouble(LambdaChange::factor).reduce(1, Math::max);
    }

    /** The number of different values that λ takes. A kernel may keep tables for each. */
    public long stages() {
        return 1
                + changes.stream()
                        .mapToDouble(LambdaChange::factor)
                        .filter(factor -> factor != 1)
                        .distinct()
                        .count();
    }
}
