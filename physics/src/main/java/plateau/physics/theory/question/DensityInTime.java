package plateau.physics.theory.question;

import plateau.physics.result.Table;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.Relaxation;

/** ρ(t) on a large graph. */
public record DensityInTime(Expansion expansion, double lambda, double initial, Times times) implements Question {
    @Override
    public Answer answer() {
        double[] at = times.values();
        double[] densities = new Relaxation(expansion, lambda, initial).at(at);
        if (Double.isNaN(densities[at.length - 1])) {
            throw new OutOfRangeException("This time is outside the expansion's range: the first-order density turns"
                    + " negative before it, or is too slow to follow. Ask for a shorter time, a higher degree or"
                    + " order 0.");
        }
        Answer answer = times.curve()
                ? Answer.of(Table.EMPTY.with("time", at).with("density", densities))
                : Answer.of(densities[0]);
        return expansion.covers(lambda) ? answer : ValidityNotes.noteIfInactive(answer, expansion, lambda);
    }
}
