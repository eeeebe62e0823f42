import plateau.physics.theory.series.CumulantHierarchy;
import plateau.physics.theory.series.SeriesCoefficients;
import plateau.physics.theory.series.SeriesFile;
import plateau.physics.theory.series.SeriesGraph;

/** Prints series.csv up to the given orders on the lattice and the tree, and the cost of each order to standard error. */
public final class GenerateSeries {
    public static void main(String[] arguments) {
        System.out.println(SeriesFile.HEADER);
        print(SeriesGraph.LATTICE, Integer.parseInt(arguments[0]));
        print(SeriesGraph.TREE, Integer.parseInt(arguments[1]));
    }

    private static void print(SeriesGraph graph, int highestOrder) {
        CumulantHierarchy hierarchy = new CumulantHierarchy(graph);
        for (int order = 0; order <= highestOrder; order++) {
            double start = cpuSeconds();
            hierarchy.density(order);
            System.err.printf(
                    "%s, order %d: %d shapes, %.1f s%n", graph, order, hierarchy.shapes(), cpuSeconds() - start);
        }
        SeriesFile.rows(graph, SeriesCoefficients.generate(hierarchy, highestOrder))
                .forEach(row -> System.out.println(row.csv()));
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }
}
