package plateau.app.campaign;

import com.typesafe.config.ConfigException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.files.TextDecoder;

/**
 * The text of one campaign file, or of one {@code --set} option.
 *
 * @param guessed whether it was in a legacy code page
 */
record Source(String name, List<String> lines, boolean guessed) {
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:#|//).*");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[=:]\\s*(-?\\d++(?:,\\d++)++)");

    static Source read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge();
        }
        return TextDecoder.read(
                () -> new ByteArrayInputStream(bytes),
                (text, guessed) -> new Source(file.toString(), lines(text), guessed));
    }

    private static List<String> lines(BufferedReader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            if (text.append(buffer, 0, count).length() > Limits.FILE_BYTES) {
                throw tooLarge();
            }
        }
        // DOS editors end a file with Ctrl-Z, and text pasted from the web carries zero-width spaces.
        return text.toString().replaceAll("[\\x1A\\u200B]", "").lines().toList();
    }

    private static IOException tooLarge() {
        return new IOException("it is larger than the limit of " + (Limits.FILE_BYTES >> 20)
                + " MiB for a campaign file. Is it the right file");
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
            String uncommented = STRING_OR_COMMENT
                    .matcher(lines.get(index))
                    .replaceAll(match -> match.group().startsWith("\"") ? "$0" : "");
            if (test.test(uncommented)) {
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
