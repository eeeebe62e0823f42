package plateau.app.network.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.ReadOptions.Comments;

/**
 * The rows of a table, without blank lines and comments.
 *
 * <p>A line such as {@code #rain,ann} may be a comment or an edge. It is held back until the file shows that labels start
 * with such a mark, by having one in its second column.
 */
final class Rows {
    private static final int MOST_LINES_IN_A_CELL = 1000;
    private static final int MOST_COMMENTS_KEPT = 50;

    private final NetworkText text;
    private final Comments comments;
    private final List<String> commentsAbove = new ArrayList<>();
    private final List<Row> held = new ArrayList<>();
    private final Deque<Row> released = new ArrayDeque<>();
    private String separators;
    private boolean started;
    private int heldWithTwoMarks;

    /** A row that showed a marked label, and so the shape of the edges. */
    private @Nullable Row example;

    Rows(NetworkText text, ReadOptions options) {
        this.text = text;
        comments = options.comments();
        separators = options.separator().map(String::valueOf).orElse("") + Row.SEPARATORS;
    }

    void splitBy(String preferred) {
        separators = preferred;
    }

    /** Null at the end of the file. Rows that were held back come late. */
    @Nullable
    Row next() throws IOException {
        while (released.isEmpty()) {
            String line = text.next();
            if (line == null) {
                return null;
            }
            Row row = parse(line);
            if (row.fields().isEmpty()) {
                passComment(row);
                continue;
            }
            started = true;
            if (example == null && comments == Comments.AUTO && isMarked(row.cell(1))) {
                takeMarksAsLabels(row);
            }
            return row;
        }
        return released.removeFirst();
    }

    private Row parse(String line) throws IOException {
        int commentsFrom = comments == Comments.NEVER ? Integer.MAX_VALUE : 0;
        Row row = Row.parse(text.line(), line, commentsFrom, separators);
        return withSecondLabel(row.closed() ? row : continued(row, commentsFrom));
    }

    /** Half an edge before a marked word is a whole edge. */
    private Row withSecondLabel(Row row) {
        return hasMarkedComment(row) && row.fields().size() == 1
                ? Row.parse(row.line(), row.text(), row.end() + 1, separators)
                : row;
    }

    private boolean hasMarkedComment(Row row) {
        return comments == Comments.AUTO
                && row.end() < row.text().length()
                && isMarked(row.text().substring(row.end()));
    }

    static boolean isMarked(String label) {
        return label.length() > 1
                && (label.charAt(0) == '#' || label.charAt(0) == '%')
                && (Character.isLetterOrDigit(label.codePointAt(1)) || label.charAt(1) == '_')
                && !Row.SPREADSHEET_ERROR.matcher(label).lookingAt();
    }

    /** A quoted cell may span lines. A quote that closes in the middle of a cell was a stray one. */
    private Row continued(Row open, int commentsFrom) throws IOException {
        StringBuilder joined = new StringBuilder(open.text());
        for (int lines = 0; lines < MOST_LINES_IN_A_CELL && open.text().contains("\""); lines++) {
            String line = text.next();
            if (line == null) {
                break;
            }
            text.checkLength(joined.append('\n').append(line).length(), "a quoted cell");
            if (line.contains("\"")) {
                Row row = Row.parse(open.line(), joined.toString(), commentsFrom, separators);
                if (!line.matches("(?s)(?:[^\"]++|\"\")*+(\"(\\s*+|\\s*+[,;].*|\\s.*))?")) {
                    break;
                }
                if (row.closed()) {
                    return row;
                }
            }
        }
        throw text.error(open, "leaves a quote or a bracket open. Close it.");
    }

    private void passComment(Row comment) {
        if (!started && !comment.text().isBlank()) {
            if (commentsAbove.size() == MOST_COMMENTS_KEPT) {
                commentsAbove.remove(MOST_COMMENTS_KEPT - 1);
            }
            commentsAbove.add(comment.text());
        }
        if (!hasMarkedComment(comment)) {
            return;
        }
        Row row = withSecondLabel(Row.parse(comment.line(), comment.text(), comment.end() + 1, separators));
        if (!row.closed() || row.fields().size() < 2) {
            return;
        }
        if (example != null) {
            release(row, example);
            return;
        }
        held.add(row);
        // One line such as "#nodes #edges" is still a comment.
        if (isMarked(row.cell(1)) && !row.cell(1).matches("(?i).(nodes|edges)\\b.*") && ++heldWithTwoMarks > 1) {
            takeMarksAsLabels(row);
        }
    }

    private void takeMarksAsLabels(Row shown) {
        example = shown;
        text.note("some labels start with # or %, so lines that start with such a label were taken for edges."
                + " To take them for comments, set comments = always.");
        held.forEach(row -> release(row, shown));
        held.clear();
    }

    private void release(Row row, Row shape) {
        boolean separatedAlike = row.separator() == shape.separator();
        if (separatedAlike && (row.separator() != ' ' || row.width() == shape.width())) {
            released.add(row);
        }
    }

    /** The first and the last of the comments above the first row. */
    List<String> commentsAbove() {
        return commentsAbove;
    }

    /** The lines that were taken for comments, but could be rows that start with a marked label. */
    List<Row> held() {
        return held;
    }
}
