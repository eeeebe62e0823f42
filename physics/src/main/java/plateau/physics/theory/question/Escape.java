package plateau.physics.theory.question;

import plateau.physics.result.Table;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.EscapePath;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Hamiltonian;
import plateau.physics.theory.MeanField;
import plateau.physics.theory.RateFunction;

/** The escape path. With Gaussian noise, or with its correction in 1/z, the mean-field path stands beside it. */
public record Escape(Expansion expansion, double lambda, Hamiltonian hamiltonian) implements Question {
    private static final int INTERVALS = 400;

    @Override
    public Answer answer() {
        ValidityNotes.requireMetastable(lambda, 1, "the escape path", ", or ask for another path");
        EscapePath path = new EscapePath(lambda);
        double[] times = EvenPoints.of(-path.reach(), path.reach(), INTERVALS);
        Table table = Table.EMPTY.with("time", times);
        double meanFieldAction = new MeanField(lambda).rateFunction(0);
        if (hamiltonian == Hamiltonian.EXACT && expansion.order() == 0) {
            return Answer.ofPath(path.meanField(times).appendTo(table, ""), 0, meanFieldAction);
        }
        boolean langevin = hamiltonian == Hamiltonian.LANGEVIN;
        table = (langevin ? path.langevin(times) : path.firstOrder(times, expansion)).appendTo(table, "");
        double action = langevin ? path.langevinAction(0) : new RateFunction(lambda).at(0, expansion);
        Answer answer = Answer.ofPath(path.meanField(times).appendTo(table, Answer.MEAN_FIELD), 0, action)
                .with("action" + Answer.MEAN_FIELD, meanFieldAction);
        return ValidityNotes.withUncertainty(
                answer,
                expansion,
                new BestEstimate(expansion).ofMetastableState(action, action - meanFieldAction, lambda));
    }
}
