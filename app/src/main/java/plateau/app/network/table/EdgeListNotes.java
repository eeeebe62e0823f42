package plateau.app.network.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.WeightCells;
import plateau.app.text.Amounts;

/** Tells the user where an edge list that was read might have been meant otherwise. */
record EdgeListNotes(NetworkText text, TextTable table, Layout layout, boolean bipartite) {
    /** An edge that was commented out mostly starts with a known site, which a label such as #rain does not. */
    void warnOfComments(NetworkBuilder builder, Optional<Row> firstEdge) {
        Predicate<String> mayBeSite = label -> builder.hasSite(label) || WeightCells.isNumber(label);
        List<Row> doubtful = table.doubtfulComments().stream()
                .filter(row -> !mayBeSite.test(row.fields().get(0).substring(1)))
                .filter(row -> firstEdge.isEmpty() || mayBeAnEdge(row, firstEdge.get(), builder))
                .toList();
        if (doubtful.isEmpty()) {
            return;
        }
        String sentence = "was taken for a comment, but looks like an edge; the file has "
                + Amounts.count(doubtful.size(), "such line")
                + ". Set comments = never if they are edges, or comments = always if not.";
        if (firstEdge.isEmpty()) {
            throw text.error(doubtful.get(0), sentence);
        }
        text.warn(doubtful.get(0), sentence);
    }

    private boolean mayBeAnEdge(Row row, Row edge, NetworkBuilder builder) {
        if (row.separator() != edge.separator() || row.width() != edge.width()) {
            return false;
        }
        boolean below = row.line() > edge.line();
        boolean joinsASite = builder.hasSite(bipartite ? NetworkBuilder.right(row.cell(1)) : row.cell(1));
        if (row.separator() == ' ') {
            return (joinsASite || Rows.isMarked(row.cell(1))) && (below || !layout.numeric());
        }
        return joinsASite || below || (Rows.isMarked(row.cell(1)) && !layout.numeric());
    }

    void describeSides() {
        if (bipartite) {
            text.note("took the two columns for two sides, which number their sites separately.");
        } else if (layout.numeric() && headerNamesTwoKinds()) {
            text.note(
                    "took a number to be the same site in both columns. If they count separately, set bipartite = true.");
        }
    }

    /** As user and movie do. */
    private boolean headerNamesTwoKinds() {
        String one = layout.columns().name(layout.columns().from());
        String other = layout.columns().name(layout.columns().to());
        return !one.isEmpty()
                && ColumnNames.ends(List.of(one, other)).isEmpty()
                && !ColumnNames.stem(one).equals(ColumnNames.stem(other))
                && !(ColumnNames.isSite(one) && ColumnNames.isSite(other));
    }

    void compareWithDeclaredSizes(long rows, int sites) {
        table.preamble().sizes().ifPresent(declared -> {
            long declaredSites = declared.firstSide() + (bipartite ? declared.secondSide() : 0);
            if (rows < declared.lines()) {
                text.warn("It declares " + declared.lines() + " edges, but has " + rows + ". It may be cut short.");
            } else if (sites < declaredSites) {
                text.note("left out " + Amounts.count(declaredSites - sites, "declared site") + " without an edge.");
            }
        });
    }
}
