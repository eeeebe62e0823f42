package plateau.app.predict;

import java.util.List;
import plateau.physics.result.Table;
import plateau.physics.theory.question.Answer;

/**
 * A case and what the theory says of it.
 *
 * @param numbers empty, as is the curve, if the theory has no answer; the notes then say why
 */
record Prediction(Case given, List<Answer.Named> numbers, Table curve, List<String> notes) {
    boolean hasCurve() {
        return curve.rows() > 0;
    }

    boolean isAnswered() {
        return hasCurve() || !numbers.isEmpty();
    }

    /** NaN if there is no such number. */
    double number(String name) {
        return new Answer(numbers, curve, notes).number(name).orElse(Double.NaN);
    }
}
