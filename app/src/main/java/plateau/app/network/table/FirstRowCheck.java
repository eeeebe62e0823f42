package plateau.app.network.table;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.WeightCells;
import plateau.physics.graph.Network;

/** Some headings are valid edges, and show only once the whole network is known. */
record FirstRowCheck(NetworkText text, Row first, long rowsBelow) {
    /** In a network with fewer edges, a first row that looks like a heading is as likely a coincidence. */
    private static final int FEW_EDGES = 5;

    /** Whether the row is the size line of a Matrix Market file that has lost its banner. */
    boolean isMatrixSize(List<Row> sample) {
        return first.width() == 3
                && rowsBelow > 2
                && first.cell(2).equals(Long.toString(rowsBelow))
                && sample.stream().allMatch(row -> isWithin(row, 0) && isWithin(row, 1));
    }

    private boolean isWithin(Row row, int column) {
        double number = WeightCells.number(row.cell(column));
        return number >= 1 && number <= WeightCells.number(first.cell(column));
    }

    RuntimeException matrixSizeError() {
        return text.error(
                first,
                "may be the size of a matrix. In the graph block, set format = matrix-market if it is, or"
                        + " columns = [1, 2] if it is an edge.");
    }

    /** Takes whether the sites are names, with no heading found above them. */
    void check(LabelledNetwork read, boolean bareNames) {
        Network network = read.network();
        List<String> labels = first.fields();
        if (network.edges() < FEW_EDGES) {
            return;
        }
        if (bareNames && isLeaf(read, labels.get(0)) && isLeaf(read, labels.get(1)) && network.components() == 2) {
            throw text.error(first, withCure("is joined to nothing else, so it may be a heading."));
        }
        if (holdsCounts(network.sites()) && isLeaf(read, labels.get(1))) {
            throw text.error(first, withCure("may be the numbers of sites and edges."));
        }
        if (holdsCounts(network.sites())) {
            text.warn(first, withCure("was taken for an edge, but may count the sites and edges."));
        }
    }

    private static boolean isLeaf(LabelledNetwork read, String label) {
        Network arcs = read.network();
        IntUnaryOperator incoming = site -> arcs.isDirected() ? arcs.reversed().degree(site) : 0;
        return IntStream.range(0, arcs.sites())
                .filter(site -> arcs.degree(site) + incoming.applyAsInt(site) == 1)
                .anyMatch(site -> read.labels().get(site).equals(label));
    }

    /** Whether the row is the numbers of sites and rows below it; taken for an edge, it adds up to two sites. */
    private boolean holdsCounts(int sites) {
        double missing = sites - WeightCells.number(first.fields().get(0));
        return first.fields().get(1).equals(Long.toString(rowsBelow)) && missing >= 0 && missing <= 2;
    }

    private String withCure(String sentence) {
        return sentence + " In the graph block, set skip-lines = " + first.line() + " to skip it, or skip-lines = "
                + (first.line() - 1) + " if it is an edge.";
    }
}
