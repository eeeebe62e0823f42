package plateau.physics.comparison;

import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;

/**
 * Spreading from one particle. It is exact on the complete graph. Elsewhere only survival is known: by duality it is
 * the density at the same time from the full state.
 */
public final class SpreadingExpectation implements Expectation {
    private final TheoryValue survival;
    private final TheoryValue population;

    public SpreadingExpectation(TheoryPoint point) {
        Table exact = ExactSeries.of(point, 1 / point.sites());
        double exactSurvival = Columns.last(exact.column(ExactSeries.SURVIVAL));
        survival = Double.isNaN(exactSurvival)
                ? point.relaxation(1).get(exact.rows() - 1)
                : TheoryValue.exact(exactSurvival);
        population = TheoryValue.exact(point.sites() * Columns.last(exact.column(ExactSeries.DENSITY)));
    }

    @Override
    public TheoryValue value(String observable) {
        return switch (observable) {
            case "survival" -> survival;
            case "population" -> population;
            default -> TheoryValue.NONE;
        };
    }
}
