package plateau.app.predict;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.error.Refusal;

/** The words for the constants of an enum on the command line, such as {@code critical-point}. */
final class EnumWords {
    private EnumWords() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        E[] constants = type.getEnumConstants();
        return Stream.of(constants)
                .filter(each -> of(each).equalsIgnoreCase(word.replace('_', '-')))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.badInput("'" + word + "' is not a " + what + " that predict knows. Choose from "
                                + Stream.of(constants).map(EnumWords::of).collect(Collectors.joining(", ")) + "."));
    }
}
