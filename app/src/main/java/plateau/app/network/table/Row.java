package plateau.app.network.table;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.input.Place;

/**
 * One line of a table, split into cells. Its separator is the first of a list that it has outside quotes, so a label
 * may hold the later ones.
 *
 * @param cells without quotes, padding or a trailing comment; some may be empty
 * @param closed false if a quote is left open
 * @param end where the comment starts, or else the length of the text
 */
public record Row(long line, String text, char separator, List<String> cells, boolean closed, int end)
        implements Place {
    static final String SEPARATORS = "\t;, ";

    /** Two labels between spaces, then a column that has another separator: {@code a b 0,5}. */
    private static final Pattern SPACED =
            Pattern.compile("\\d++ ++\\d++[\\s;,].*|[^\\s;,]++ ++[^\\s;,]++ ++\\d++,\\d++");

    /** These start like a comment, but stand where a label is missing. */
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])");

    /** A quoted cell as R writes it, with a backslash before each quote inside. */
    private static final Pattern ESCAPED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"(?![^\\s;,|])");

    /** No comment starts before the index {@code commentsFrom}. */
    static Row parse(long line, String raw, int commentsFrom, String separators) {
        int gap = endOfWord(raw, 0);
        // Most lines of a large file are two plain words.
        boolean twoWords = gap > 0 && gap < raw.length() - 1 && endOfWord(raw, gap + 1) == raw.length();
        if (twoWords && separators.indexOf(raw.charAt(gap)) >= 0) {
            List<String> words = List.of(raw.substring(0, gap), raw.substring(gap + 1));
            return new Row(line, raw, raw.charAt(gap), words, true, raw.length());
        }
        return parseAny(line, raw.replace('\u00A0', ' '), commentsFrom, separators);
    }

    /** The cells of a part of a line. */
    static Row parse(String text) {
        return parse(0, text, 0, SEPARATORS);
    }

    Row splitBy(String separators) {
        return parse(line, text, end, separators);
    }

    /** Where letters and digits end. */
    private static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static Row parseAny(long line, String text, int commentsFrom, String separators) {
        int end = text.length();
        int rank = separators.length() - 1;
        IntArrayList gaps = new IntArrayList();
        for (int index = 0; index < end; index++) {
            char symbol = text.charAt(index);
            boolean startsCell = index == 0 || (!gaps.isEmpty() && gaps.get(gaps.size() - 1) == index - 1);
            if (startsCell && index >= commentsFrom && startsComment(text, index)) {
                end = index;
            } else if (startsCell && "\"({".indexOf(symbol) >= 0) {
                index = groupEnd(text, index);
                if (index < 0) {
                    return new Row(line, text, ' ', List.of(text), false, text.length());
                }
            } else if (separators.indexOf(symbol) >= 0) {
                gaps.add(index);
                boolean padding = symbol == '\t' && (index == 0 || endsLine(text, index, commentsFrom));
                rank = padding ? rank : Math.min(rank, separators.indexOf(symbol));
            }
        }
        boolean maySpace = separators.equals(SEPARATORS) && rank < SEPARATORS.indexOf(' ') && text.contains(" ");
        boolean spaced =
                maySpace && SPACED.matcher(text.substring(0, end).strip()).matches();
        char separator = spaced ? ' ' : separators.charAt(rank);
        gaps.add(end);
        return new Row(line, text, separator, split(text, gaps, separator), true, end);
    }

    private static boolean endsLine(String text, int index, int commentsFrom) {
        int next = index;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next == text.length() || (next >= commentsFrom && startsComment(text, next));
    }

    private static boolean startsComment(String text, int index) {
        char symbol = text.charAt(index);
        return (symbol == '#' || symbol == '%' || text.startsWith("//", index))
                && (index == 0 || Character.isWhitespace(text.charAt(index - 1)))
                && !SPREADSHEET_ERROR.matcher(text).region(index, text.length()).lookingAt();
    }

    /** The end of a quoted cell, or of a tuple or dictionary as NetworkX writes them; negative if it has none. */
    private static int groupEnd(String text, int start) {
        if (text.charAt(start) != '"') {
            int end = text.charAt(start) == '(' ? text.indexOf(')', start) : text.lastIndexOf('}');
            return end > start ? end : -1;
        }
        int end = text.indexOf('"', start + 1);
        if (end > 0 && text.charAt(end - 1) == '\\') {
            Matcher escaped = ESCAPED.matcher(text).region(start, text.length());
            if (escaped.lookingAt()) {
                return escaped.end() - 1;
            }
        }
        while (end >= 0 && text.startsWith("\"", end + 1)) {
            end = text.indexOf('"', end + 2);
        }
        return end;
    }

    /** The last gap is the end of the last cell. */
    private static List<String> split(String text, IntArrayList gaps, char separator) {
        List<String> cells = new ArrayList<>(2);
        int start = 0;
        for (int gap = 0; gap < gaps.size(); gap++) {
            if (gap == gaps.size() - 1 || text.charAt(gaps.get(gap)) == separator) {
                String cell = text.substring(start, gaps.get(gap)).strip();
                if (!cell.equals("{}") && !(separator == ' ' && cell.isEmpty())) {
                    cells.add(unquoted(cell));
                }
                start = gaps.get(gap) + 1;
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        if (cell.length() < 2 || cell.charAt(0) != '"' || !cell.endsWith("\"")) {
            return cell;
        }
        String quote = cell.contains("\\\"") && ESCAPED.matcher(cell).matches() ? "\\\"" : "\"\"";
        return cell.substring(1, cell.length() - 1).replace(quote, "\"").strip();
    }

    /** The cells that are not empty. */
    public List<String> fields() {
        return cells.contains("")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
