package plateau.app.network.declared;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;

/** Lines of words between spaces, with comments after %, as Matrix Market and Pajek have them. */
record WordLines(NetworkText text) {

    /** The words of the next line that has any; none at the end of the file. A word in quotes may hold spaces. */
    List<String> next() throws IOException {
        for (String line = text.next(); line != null; line = text.next()) {
            List<String> words = split(line);
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    private static List<String> split(String line) {
        List<String> words = new ArrayList<>(3);
        int start = skipSpaces(line, 0);
        if (start < line.length() && (line.charAt(start) == '%' || line.charAt(start) == '#')) {
            return words;
        }
        while (start < line.length()) {
            int closing = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
            int end = Math.max(start, closing);
            while (end < line.length() && !isSpace(line.charAt(end))) {
                end++;
            }
            words.add(
                    closing < 0
                            ? line.substring(start, end)
                            : line.substring(start + 1, end).replaceFirst("\"$", ""));
            start = skipSpaces(line, end);
        }
        return words;
    }

    private static int skipSpaces(String line, int from) {
        int index = from;
        while (index < line.length() && isSpace(line.charAt(index))) {
            index++;
        }
        return index;
    }

    static boolean isSpace(char symbol) {
        return symbol <= ' ' || symbol == '\u00A0';
    }

    /** A whole number in the line that was read last. */
    long number(String word, String what, long least, long most) {
        long number = LabelKeys.isShortNumber(word) ? Long.parseLong(word) : -1;
        if (number < least || number > most) {
            throw text.error(
                    text.place(),
                    "has " + Place.quoted(word) + " for " + what + ", which must be a whole number from " + least
                            + " to " + most + ".");
        }
        return number;
    }
}
