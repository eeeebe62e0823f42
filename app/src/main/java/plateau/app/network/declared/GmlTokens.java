package plateau.app.network.declared;

import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;

/** Splits GML into brackets, bare words and quoted strings. */
final class GmlTokens {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-z]{2,4}));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    enum Kind {
        OPEN,
        CLOSE,
        WORD,
        STRING,
        END
    }

    record Token(Kind kind, String text) {}

    private final NetworkText text;
    private String line = "";
    private int index;

    GmlTokens(NetworkText text) {
        this.text = text;
    }

    Token next() throws IOException {
        if (!skipSpacesAndComments()) {
            return new Token(Kind.END, "");
        }
        int start = index++;
        return switch (line.charAt(start)) {
            case '[' -> new Token(Kind.OPEN, "");
            case ']' -> new Token(Kind.CLOSE, "");
            case '"' -> new Token(Kind.STRING, restOfString());
            default -> new Token(Kind.WORD, word(start));
        };
    }

    private boolean skipSpacesAndComments() throws IOException {
        while (index == line.length() || line.charAt(index) == '#' || WordLines.isSpace(line.charAt(index))) {
            if (index < line.length() && line.charAt(index) != '#') {
                index++;
            } else if (!nextLine()) {
                return false;
            }
        }
        return true;
    }

    private boolean nextLine() throws IOException {
        String next = text.next();
        line = next == null ? "" : next;
        index = 0;
        return next != null;
    }

    private String word(int start) {
        while (index < line.length()
                && !WordLines.isSpace(line.charAt(index))
                && "[]\"".indexOf(line.charAt(index)) < 0) {
            index++;
        }
        return line.substring(start, index);
    }

    private String restOfString() throws IOException {
        Place start = text.place();
        StringBuilder string = new StringBuilder();
        int end = line.indexOf('"', index);
        while (end < 0) {
            string.append(line, index, line.length()).append('\n');
            if (!nextLine()) {
                throw text.error(start, "leaves a quote open. Close it.");
            }
            end = line.indexOf('"');
        }
        string.append(line, index, end);
        index = end + 1;
        return ENTITY.matcher(string).replaceAll(entity -> Matcher.quoteReplacement(decoded(entity)));
    }

    private static String decoded(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
