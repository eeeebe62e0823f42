package plateau.app.campaign;

import com.typesafe.config.ConfigException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.files.TextLines;

/**
 * The text of one campaign file, or of one {@code --set} option.
 *
 * @param guessedLine the first line with accents in a legacy code page, comments aside; 0 for none
 */
record Source(String name, List<String> lines, int guessedLine) {
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:#|//).*");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[=:]\\s*(-?\\d++(?:,\\d++)++)");
    private static final Pattern ARITHMETIC = Pattern.compile("[\\w.)}]\\s*[*^]");

    static Source read(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        int guessedLine = 0;
        try (TextLines text = TextLines.open(file, Limits.FILE_BYTES)) {
            for (String line = text.next(); line != null; line = text.next()) {
                lines.add(line);
                if (guessedLine == 0
                        && text.wasGuessed()
                        && uncommented(line).chars().anyMatch(symbol -> symbol > '~')) {
                    guessedLine = lines.size();
                }
            }
        }
        return new Source(file.toString(), lines, guessedLine);
    }

    private static String uncommented(String line) {
        return STRING_OR_COMMENT.matcher(line).replaceAll(match -> match.group().startsWith("\"") ? "$0" : "");
    }

    String text() {
        return String.join("\n", lines);
    }

    /** A line without its comment and its quoted strings; empty if there is no such line. */
    String code(int line) {
        return line < 1 || line > lines.size()
                ? ""
                : STRING_OR_COMMENT.matcher(lines.get(line - 1)).replaceAll("");
    }

    /** The first line that passes the test, its comment aside. */
    Optional<Location> find(Predicate<String> test) {
        for (int index = 0; index < lines.size(); index++) {
            if (test.test(uncommented(lines.get(index)))) {
                return Optional.of(new Location(name, index + 1));
            }
        }
        return Optional.empty();
    }

    /** The parser recurses, so depth is checked before it starts. */
    void checkNesting() {
        int depth = 0;
        for (int line = 1; line <= lines.size(); line++) {
            String code = code(line);
            for (int index = 0; index < code.length(); index++) {
                char symbol = code.charAt(index);
                depth += symbol == '{' || symbol == '[' ? 1 : symbol == '}' || symbol == ']' ? -1 : 0;
                if (depth > Limits.NESTING) {
                    throw new Mistake(
                            new Location(name, line),
                            "Brackets are nested deeper than the limit of " + Limits.NESTING + ". Close some.");
                }
            }
        }
    }

    /** The parser's complaint, in words that name the likely slip. */
    Mistake syntaxMistake(ConfigException failure) {
        int reported = Math.min(Location.of(failure.origin()).line(), lines.size());
        int previous = reported - 1;
        while (previous > 1 && code(previous).isBlank()) {
            previous--;
        }
        for (int line : new int[] {previous, reported}) {
            Matcher number = COMMA_IN_NUMBER.matcher(code(line));
            if (number.find()) {
                return new Mistake(new Location(name, line), commaAdvice(code(line), number));
            }
        }
        if (ARITHMETIC.matcher(code(reported)).find()) {
            return new Mistake(
                    new Location(name, reported),
                    "A campaign file does no arithmetic. Write 1e4 for 10^4, and put text that has * or ^ in quotes.");
        }
        String complaint = complaint(failure);
        String cure = complaint.contains("end of file") ? " A bracket or a quote is probably left open." : "";
        return new Mistake(new Location(name, reported), "This is not valid HOCON: " + complaint + "." + cure);
    }

    private static String commaAdvice(String code, Matcher number) {
        String key = code.substring(0, number.start()).strip().replaceFirst("^.*[\\s{,]", "");
        return key + ": " + number.group(1) + " has a comma. Write a decimal point for a decimal comma (2.5), no"
                + " separator for thousands (10000), and a list in brackets ([2, 5]).";
    }

    /** The library's message without its origin, and without its advice on formats that do not apply. */
    static String complaint(ConfigException failure) {
        String message = String.valueOf(failure.getMessage());
        String origin = failure.origin() == null ? "" : failure.origin().description() + ": ";
        return message.replace(origin, "")
                .replace("\0", "")
                .replaceFirst("(?s), or you may be able to rename the file.*", ")");
    }
}
