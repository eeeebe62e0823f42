package plateau.app.network.declared;

import java.io.IOException;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;

/** Splits GML into brackets, bare words and quoted strings. */
final class GmlTokens {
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
            } else {
                boolean comment = index < line.length();
                while (comment && text.goesOn()) {
                    text.nextPiece();
                }
                if (!nextLine()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean nextLine() throws IOException {
        String next = text.nextPiece();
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
        text.checkLength(index - start, "a word");
        return line.substring(start, index);
    }

    private String restOfString() throws IOException {
        Place start = text.place();
        StringBuilder string = new StringBuilder();
        int end = line.indexOf('"', index);
        while (end < 0) {
            string.append(line, index, line.length()).append(text.goesOn() ? "" : "\n");
            text.checkLength(string.length(), "an attribute");
            if (!nextLine()) {
                throw text.error(start, "leaves a quote open. Close it.");
            }
            end = line.indexOf('"');
        }
        string.append(line, index, end);
        index = end + 1;
        return Entities.decode(string.toString());
    }
}
