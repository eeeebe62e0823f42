package plateau.physics.theory.question;

import java.util.stream.IntStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.Relaxation;

/** ρ(t) on a large graph. */
public record DensityInTime(Expansion expansion, double lambda, double initial, Times times) implements Question {
    @Override
    public Answer answer() {
        double[] at = times.values();
        Relaxation relaxation = new Relaxation(expansion, lambda, initial);
        double[] densities = relaxation.at(at);
        if (Double.isNaN(densities[at.length - 1])) {
            throw new OutOfRangeException("This time is outside the expansion's range: the first-order density turns"
                    + " negative before it, or is too slow to follow. Ask for a shorter time, a higher degree or"
                    + " order 0.");
        }
        double[] uncertainties = relaxation.uncertainties(at, densities);
        Table curve = Table.EMPTY.with("time", at).with("density", densities);
        if (expansion.order() == 0) {
            return times.curve() ? Answer.of(curve) : Answer.of(densities[0]);
        }
        Answer answer = times.curve()
                ? Answer.of(curve.with(Answer.UNCERTAINTY, uncertainties))
                : Answer.of(new Estimate(densities[0], uncertainties[0]));
        return answer.noting(
                IntStream.range(0, at.length)
                        .anyMatch(i -> !BestEstimate.isUsefulDensity(new Estimate(densities[i], uncertainties[i]))),
                (times.curve() ? "Part of this curve" : "This")
                        + " is outside the expansion's range: the uncertainty is over half of the density, or of the share of empty sites.");
    }
}
