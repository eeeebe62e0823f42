package plateau.app.network.declared;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;
import plateau.physics.graph.FiniteGraph;

/** Reads a Pajek network (.net), or a project (.paj) that holds one. */
public final class PajekReader {
    private enum Section {
        NONE,
        VERTICES,
        PAIRS,
        LISTS,
        MATRIX,
        /** A date, a description or the like. */
        REMARK,
        /** A partition, a vector or the like, which has a *Vertices line of its own. */
        OTHER
    }

    private final NetworkText text;
    private final WordLines lines;
    private final NetworkBuilder builder;
    private final WeightCells weights;
    private final Map<Long, String> labels = new HashMap<>();
    private final Set<String> relations = new LinkedHashSet<>();
    private Section section = Section.NONE;
    private Direction direction = Direction.UNSTATED;
    private Place declaration = Place.of(0, "");
    private long sites;

    /** In a network of two modes, the number of sites in the first; else 0. */
    private long firstMode;

    private long matrixEntries;

    public PajekReader(NetworkText text, ReadOptions options) {
        this.text = text;
        lines = new WordLines(text);
        builder = new NetworkBuilder(text, options);
        weights = new WeightCells(text, options.weights());
    }

    public LabelledNetwork read() throws IOException {
        for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
            if (words.get(0).startsWith("*")) {
                endSection();
                startSection(words);
            } else {
                readLine(words);
            }
        }
        endSection();
        if (relations.size() > 1) {
            text.note("merged its " + relations.size()
                    + " relations into one network. To keep one, remove the sections of the others.");
        }
        builder.checkDeclaredSites(sites, declaration);
        DeclaredSites declared = new DeclaredSites(text);
        for (long site = 1; site <= sites; site++) {
            declared.declare(Long.toString(site), Entities.decode(labels.getOrDefault(site, "")), declaration);
        }
        declared.addTo(builder);
        return builder.build();
    }

    private void startSection(List<String> words) {
        String keyword = words.get(0).toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "*network" -> section = Section.NONE;
            case "*vertices" -> startVertices(words);
            case "*edges" -> startEdges(Section.PAIRS, Direction.BOTH_WAYS);
            case "*arcs" -> startEdges(Section.PAIRS, Direction.ONE_WAY);
            case "*edgeslist" -> startEdges(Section.LISTS, Direction.BOTH_WAYS);
            case "*arcslist" -> startEdges(Section.LISTS, Direction.ONE_WAY);
            case "*matrix" -> startEdges(Section.MATRIX, firstMode > 0 ? Direction.BOTH_WAYS : Direction.ONE_WAY);
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> section = Section.OTHER;
            default -> startRemark(keyword);
        }
        if (words.size() > 1 && words.get(1).startsWith(":")) {
            relations.add(words.get(1));
        }
    }

    /** Below the vertices, an unknown section might hold edges. */
    private void startRemark(String keyword) {
        if (sites > 0 && !keyword.equals("*description") && !keyword.equals("*date")) {
            throw text.error(
                    text.place(),
                    "starts a section that Plateau does not read. Use *Edges, *Arcs, their lists, or *Matrix.");
        }
        section = section == Section.OTHER ? section : Section.REMARK;
    }

    private void startVertices(List<String> words) {
        if (section == Section.OTHER) {
            return;
        }
        if (sites > 0) {
            throw text.error(text.place(), "starts a second network. Save each in a file of its own.");
        }
        sites = lines.number(words.size() > 1 ? words.get(1) : "", "the number of vertices", 1, FiniteGraph.MAX_SITES);
        firstMode = words.size() > 2 ? lines.number(words.get(2), "the size of the first mode", 0, sites - 1) : 0;
        declaration = text.place();
        section = Section.VERTICES;
    }

    private void startEdges(Section kind, Direction way) {
        if (sites == 0) {
            throw notAfterVertices();
        }
        section = kind;
        direction = way;
        matrixEntries = 0;
    }

    private RuntimeException notAfterVertices() {
        return text.error(text.place(), "comes before *Vertices, with which a Pajek network starts.");
    }

    private void endSection() {
        if (section == Section.MATRIX && matrixEntries < matrixRows() * matrixColumns()) {
            throw text.error(text.place(), "ends a matrix that has too few entries.");
        }
    }

    private void readLine(List<String> words) {
        switch (section) {
            case NONE -> throw notAfterVertices();
            case VERTICES -> readVertex(words);
            case PAIRS -> readPair(words);
            case LISTS -> words.stream().skip(1).forEach(to -> add(vertex(words.get(0)), vertex(to), ""));
            case MATRIX -> words.forEach(this::readMatrixEntry);
            case REMARK, OTHER -> {}
        }
    }

    private void readVertex(List<String> words) {
        if (labels.put(vertex(words.get(0)), words.size() > 1 ? words.get(1) : "") != null) {
            throw text.error(text.place(), "declares a vertex a second time. If it is an edge, put *Edges above it.");
        }
    }

    /** After the weight, or in its place, may come attributes such as {@code c Blue} or the times {@code [1-3]}. */
    private void readPair(List<String> words) {
        if (words.size() < 2) {
            throw text.error(text.place(), "is not an edge. Give the numbers of two vertices.");
        }
        boolean weighted = words.size() > 2 && !words.get(2).matches("\\[.*|[a-z]{1,3}[12]?");
        add(vertex(words.get(0)), vertex(words.get(1)), weighted ? words.get(2) : "");
    }

    private long matrixRows() {
        return firstMode > 0 ? firstMode : sites;
    }

    private long matrixColumns() {
        return sites - firstMode;
    }

    private void readMatrixEntry(String word) {
        if (matrixEntries == matrixRows() * matrixColumns() || !WeightCells.isNumber(word)) {
            throw text.error(
                    text.place(), "does not fit a matrix of " + matrixRows() + " by " + matrixColumns() + " numbers.");
        }
        if (!WeightCells.isZero(word)) {
            add(1 + matrixEntries / matrixColumns(), 1 + firstMode + matrixEntries % matrixColumns(), word);
        }
        matrixEntries++;
    }

    private long vertex(String word) {
        return lines.number(word, "a vertex", 1, sites);
    }

    /** {@link DeclaredSites} numbers the sites from 0. */
    private void add(long from, long to, String weight) {
        builder.addEdge(from - 1, to - 1, from == to ? 1 : weights.weight(weight, text.place()), direction);
    }
}
