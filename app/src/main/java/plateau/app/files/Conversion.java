package plateau.app.files;

/** The line of Python that turns a file into one that Plateau reads. bench/writers.sh runs these lines. */
public final class Conversion {
    private Conversion() {}

    public static String inPython(String line) {
        return "To convert it, run this in Python, with its name for FILE: " + line;
    }

    /** Takes further modules to import, each with its comma, and an expression for the graph. */
    public static String byNetworkX(String modules, String graph) {
        return inPython("import " + modules + "networkx as nx; nx.write_graphml(" + graph + ", 'net.graphml')");
    }

    public static String byIgraph(String reader) {
        return inPython("import igraph; igraph.Graph." + reader + "('FILE').write_graphml('net.graphml')");
    }

    public static String bySciPy(String matrix) {
        return inPython("import numpy, scipy.io, scipy.sparse; scipy.io.mmwrite('net.mtx', " + matrix + ")");
    }
}
