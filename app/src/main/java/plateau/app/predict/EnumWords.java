package plateau.app.predict;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.error.Refusal;
import plateau.physics.plan.Labelled;

/** Reads the word for a constant of an enum from the command line, such as {@code critical-point}. */
final class EnumWords {
    private EnumWords() {}

    static <E extends Labelled> E parse(Class<E> type, String what, String word) {
        E[] constants = type.getEnumConstants();
        return Stream.of(constants)
                .filter(each -> each.label().equalsIgnoreCase(word.replace('_', '-')))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.badInput("'" + word + "' is not a " + what + " that predict knows. Choose from "
                                + Stream.of(constants).map(Labelled::label).collect(Collectors.joining(", ")) + "."));
    }
}
