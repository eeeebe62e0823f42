package plateau.app.network.input;

/** The formats of network files that Plateau reads. */
public enum NetworkFormat {
    AUTO("whatever its content shows"),
    EDGES("an edge list"),
    MATRIX_MARKET("a Matrix Market file"),
    PAJEK("a Pajek file"),
    GML("a GML file"),
    GRAPHML("a GraphML file"),
    GEXF("a GEXF file"),
    ADJACENCY_LIST("an adjacency list"),
    ADJACENCY_MATRIX("an adjacency matrix");

    private final String description;

    NetworkFormat(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
