package plateau.app.network.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import plateau.app.network.input.Place;

/**
 * One line of a table, split into cells. The separator is the first of tab, semicolon, comma and space that the
 * line has outside quotes, so a label may hold the later ones.
 *
 * @param cells without quotes, padding or a trailing comment; some may be empty
 * @param closed false if a quote is left open
 * @param end where the comment starts, or else the length of the text
 */
record Row(long line, String text, char separator, List<String> cells, boolean closed, int end) implements Place {
    static final String SEPARATORS = "\t;, ";

    /** Two labels between spaces, then a column that has another separator: {@code a b 0,5}. */
    private static final Pattern SPACED =
            Pattern.compile("\\d++ ++\\d++[\\s;,].*|[^\\s;,]++ ++[^\\s;,]++ ++\\d++,\\d++");

    /** These start like a comment, but stand where a label is missing. */
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])");

    /** No comment starts before the index {@code commentsFrom}. */
    static Row parse(long line, String raw, int commentsFrom) {
        int gap = endOfWord(raw, 0);
        // Most lines of a large file are two plain words.
        if (gap > 0
                && gap < raw.length() - 1
                && SEPARATORS.indexOf(raw.charAt(gap)) >= 0
                && endOfWord(raw, gap + 1) == raw.length()) {
            return new Row(
                    line,
                    raw,
                    raw.charAt(gap),
                    List.of(raw.substring(0, gap), raw.substring(gap + 1)),
                    true,
                    raw.length());
        }
        return parseAny(line, raw, commentsFrom);
    }

    /** Where ASCII letters and digits end. */
    private static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length() && isPlain(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isPlain(char symbol) {
        return (symbol >= '0' && symbol <= '9') || (symbol >= 'a' && symbol <= 'z') || (symbol >= 'A' && symbol <= 'Z');
    }

    private static Row parseAny(long line, String raw, int commentsFrom) {
        String text = raw.replace('\u00A0', ' ');
        int end = text.length();
        int rank = SEPARATORS.length() - 1;
        boolean spaces = false;
        for (int index = 0; index < end; index++) {
            char symbol = text.charAt(index);
            if (symbol >= '0' && symbol <= '9') {
                continue;
            }
            if (index >= commentsFrom && startsCell(text, index) && startsComment(text, index)) {
                end = index;
            } else if (opensGroup(text, index)) {
                index = groupEnd(text, index);
                if (index < 0) {
                    return new Row(line, text, ' ', List.of(text), false, text.length());
                }
            } else if (SEPARATORS.indexOf(symbol) >= 0) {
                spaces |= symbol == ' ';
                boolean padding = symbol == '\t' && (index == 0 || endsLine(text, index, commentsFrom));
                rank = padding ? rank : Math.min(rank, SEPARATORS.indexOf(symbol));
            }
        }
        String content = text.substring(0, end);
        char separator = SEPARATORS.charAt(rank);
        if (spaces && separator != ' ' && SPACED.matcher(content.strip()).matches()) {
            separator = ' ';
        }
        return new Row(line, text, separator, split(content, separator), true, end);
    }

    private static boolean endsLine(String text, int index, int commentsFrom) {
        int next = index;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next == text.length() || (next >= commentsFrom && startsComment(text, next));
    }

    private static boolean startsCell(String text, int index) {
        return index == 0 || SEPARATORS.indexOf(text.charAt(index - 1)) >= 0;
    }

    private static boolean startsComment(String text, int index) {
        char symbol = text.charAt(index);
        boolean mark = symbol == '#' || symbol == '%' || text.startsWith("//", index);
        return mark
                && (index == 0 || Character.isWhitespace(text.charAt(index - 1)))
                && !SPREADSHEET_ERROR.matcher(text).region(index, text.length()).lookingAt();
    }

    /** A quoted label, or a tuple or dictionary as NetworkX writes them. */
    private static boolean opensGroup(String text, int index) {
        char symbol = text.charAt(index);
        return (symbol == '"' || symbol == '(' || symbol == '{') && startsCell(text, index);
    }

    /** The index of the closing mark, or -1. Inside quotes, a doubled quote stands for itself. */
    private static int groupEnd(String text, int start) {
        char opening = text.charAt(start);
        if (opening != '"') {
            return opening == '('
                    ? text.indexOf(')', start)
                    : text.lastIndexOf('}') > start ? text.lastIndexOf('}') : -1;
        }
        int end = text.indexOf('"', start + 1);
        while (end >= 0 && text.startsWith("\"", end + 1)) {
            end = text.indexOf('"', end + 2);
        }
        return end;
    }

    private static List<String> split(String content, char separator) {
        List<String> cells = new ArrayList<>(2);
        int start = 0;
        for (int index = 0; index <= content.length(); index++) {
            if (index == content.length() || content.charAt(index) == separator) {
                String cell = content.substring(start, index).strip();
                if (!cell.equals("{}") && !(separator == ' ' && cell.isEmpty())) {
                    cells.add(unquoted(cell));
                }
                start = index + 1;
            } else if (opensGroup(content, index)) {
                index = Math.max(index, groupEnd(content, index));
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() >= 2 && cell.charAt(0) == '"' && cell.endsWith("\"");
        return quoted
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }

    /** The cells that are not empty. */
    List<String> fields() {
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column).isEmpty()) {
                return cells.stream().filter(cell -> !cell.isEmpty()).toList();
            }
        }
        return cells;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
