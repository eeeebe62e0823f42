package plateau.physics.comparison;

import plateau.physics.plan.Point;
import plateau.physics.result.Table;
import plateau.physics.theory.Relaxation;

/**
 * Spreading from one particle. It is exact on the complete graph. Elsewhere only survival is known: by duality it is
 * the density at the same time from the full state.
 */
public final class SpreadingExpectation implements Expectation {
    private final double survival;
    private final double population;

    public SpreadingExpectation(Point point) {
        TheoryPoint setting = new TheoryPoint(point);
        Table exact = ExactSeries.of(setting, 1 / setting.sites());
        double exactSurvival = Columns.last(exact.column(ExactSeries.SURVIVAL));
        survival = Double.isNaN(exactSurvival) ? dualDensity(setting) : exactSurvival;
        population = setting.sites() * Columns.last(exact.column(ExactSeries.DENSITY));
    }

    private static double dualDensity(TheoryPoint setting) {
        if (!setting.coversRelaxation()) {
            return Double.NaN;
        }
        return Columns.last(new Relaxation(setting.expansion().orElseThrow(), setting.lambda(), 1).at(setting.times()));
    }

    @Override
    public double value(String observable) {
        return switch (observable) {
            case "survival" -> survival;
            case "population" -> population;
            default -> Double.NaN;
        };
    }
}
