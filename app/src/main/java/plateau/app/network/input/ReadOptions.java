package plateau.app.network.input;

import java.util.List;
import java.util.Optional;

/**
 * What a user can say about a network file. What is empty is found from the file.
 *
 * @param columns the two ends and perhaps the weight, each as a number from 1 or as a name in the header
 * @param separator what stands between the cells of a table
 * @param textLabels whether labels are names even if most look like numbers
 * @param skipLines the number of lines above the network
 * @param bipartite whether the two columns number their sites separately
 * @param largestComponent whether to keep only the largest part in which all sites reach each other
 */
public record ReadOptions(
        NetworkFormat format,
        List<String> columns,
        Optional<Character> separator,
        Weights weights,
        boolean textLabels,
        Optional<Integer> skipLines,
        Optional<Boolean> directed,
        Optional<Boolean> bipartite,
        Comments comments,
        boolean largestComponent) {

    /** What becomes of the weights in a file. */
    public enum Weights {
        REFUSE,
        IGNORE,
        USE,
        /** Each line weighs 1, so an edge weighs as much as it is repeated. */
        COUNT
    }

    /** Whether a word that starts with # or % starts a comment. */
    public enum Comments {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** Naming the column of the weights asks for them. */
    public ReadOptions {
        columns = List.copyOf(columns);
        weights = columns.size() > 2 && weights == Weights.REFUSE ? Weights.USE : weights;
    }

    /** For a table that comes with the network. It shows its own separator, unless it has an unusual one too. */
    public ReadOptions forSecondTable() {
        Optional<Character> unusual = separator.filter(mark -> "\t;, ".indexOf(mark) < 0);
        Comments marks = comments == Comments.NEVER ? comments : Comments.AUTO;
        return new ReadOptions(
                format, columns, unusual, weights, textLabels, skipLines, directed, bipartite, marks, largestComponent);
    }

    public boolean isWeighted() {
        return weights == Weights.USE || weights == Weights.COUNT;
    }
}
