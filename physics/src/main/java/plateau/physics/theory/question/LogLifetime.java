package plateau.physics.theory.question;

import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;

/** ln of the lifetime of the metastable state, as −N·π*(0). */
public record LogLifetime(Expansion expansion, double lambda, double sites) implements Question {
    @Override
    public Answer answer() {
        ValidityNotes.requireMetastable(lambda, expansion.criticalPoint(), "an exponential lifetime", "");
        double rate = expansion.lifetimeRate(lambda);
        if (Double.isNaN(rate)) {
            throw new OutOfRangeException("The term in 1/z outweighs mean field here, so the lifetime is outside the"
                    + " expansion's range. Raise lambda or the degree, or ask for order 0.");
        }
        if (Double.isInfinite(sites * rate)) {
            throw new OutOfRangeException("The graph has too many sites to count. Lower the size or the dimension.");
        }
        return ValidityNotes.withUncertainty(
                Answer.of(sites * rate).with("per_site", rate),
                expansion,
                new BestEstimate(expansion).logLifetime(lambda, sites));
    }
}
