package plateau.app.predict;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.actors.store.AtomicFile;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.physics.plan.Labelled;
import plateau.physics.theory.network.NetworkMethod;

/** {@code plateau predict}. */
@Command(
        name = "predict",
        description = {
            "Prints or draws a prediction of the theory.",
            "A number may also be a list (2,3,6) or a range (1:4:0.05). Without a graph the answer is that of mean field."
        },
        footer = {
            "  plateau predict density --dimension 6 --lambda 2",
            "  plateau predict critical-point --graph tree --degree 12 --json",
            "  plateau predict critical-point --graph edges --file grid.edges --rate per-edge",
            "  plateau predict series density --graph hypercubic --order 4",
            "  plateau predict lifetime --graph complete --size 500 --lambda 2",
            "  plateau predict rate-function --lambda 2 --dimension 2,3,6,inf --plot rate.svg",
            "  plateau predict instanton --lambda 2 --portrait --plot portrait.svg"
        })
public final class PredictCommand implements Callable<Integer> {
    private static final String SERIES = "series";

    private final Map<NumberOption, String> typed = new EnumMap<>(NumberOption.class);

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "QUANTITY",
            completionCandidates = QuantityWords.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String quantity = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OF",
            description = "After series: density or critical-point.")
    private @Nullable String seriesOf;

    @Mixin
    private final NetworkOptions network = new NetworkOptions();

    @Option(
            names = "--graph",
            paramLabel = "KIND",
            order = 0,
            description = "hypercubic, tree, random-regular, complete or edges. Default: hypercubic with --dimension,"
                    + " tree with --degree, edges with --file, else complete.")
    private @Nullable String graph;

    @Option(
            names = "--path",
            paramLabel = "KIND",
            order = 11,
            description = "The instanton: escape (the default), typical, full, empty or periodic.")
    private @Nullable String path;

    @Option(names = "--langevin", order = 12, description = "The instanton with Gaussian noise, beside the true one.")
    private boolean langevin;

    @Option(names = "--portrait", order = 13, description = "Instantons of all kinds: the phase portrait.")
    private boolean portrait;

    @Option(names = "--plot", paramLabel = "FILE.svg", order = 14, description = "Draws the answer into this file.")
    private @Nullable Path plot;

    @Option(names = "--json", order = 15, description = "Prints JSON.")
    private boolean json;

    @Option(names = "--dimension", paramLabel = "D", order = 1, description = "Of the lattice; inf is mean field.")
    void dimension(String text) {
        typed.put(NumberOption.DIMENSION, text);
    }

    @Option(names = "--degree", paramLabel = "Z", order = 2, description = "Neighbours of a site; inf is mean field.")
    void degree(String text) {
        typed.put(NumberOption.DEGREE, text);
    }

    @Option(
            names = "--size",
            paramLabel = "N",
            order = 3,
            description = "The lattice's side, else the number of sites. It makes the complete graph exact.")
    void size(String text) {
        typed.put(NumberOption.SIZE, text);
    }

    @Option(names = "--lambda", paramLabel = "RATE", order = 4, description = "The creation rate.")
    void lambda(String text) {
        typed.put(NumberOption.LAMBDA, text);
    }

    @Option(
            names = "--order",
            paramLabel = "K",
            order = 5,
            description = "The plain sum up to 1/z^K. Default: the best estimate.")
    void order(String text) {
        typed.put(NumberOption.ORDER, text);
    }

    @Option(names = "--density", paramLabel = "RHO", order = 6, description = "One point of the rate function.")
    void density(String text) {
        typed.put(NumberOption.DENSITY, text);
    }

    @Option(names = "--initial", paramLabel = "RHO", order = 7, description = "The density at time 0. Default: 1.")
    void initial(String text) {
        typed.put(NumberOption.INITIAL, text);
    }

    @Option(names = "--time", paramLabel = "T", order = 8, description = "The time of the answer, or a path's length.")
    void time(String text) {
        typed.put(NumberOption.TIME, text);
    }

    @Option(names = "--until", paramLabel = "T", order = 9, description = "The end of a relaxation curve. Default: 10.")
    void until(String text) {
        typed.put(NumberOption.UNTIL, text);
    }

    @Option(names = "--psi", paramLabel = "PSI", order = 10, description = "The instanton from this field at time 0.")
    void psi(String text) {
        typed.put(NumberOption.PSI, text);
    }

    @Override
    public Integer call() throws IOException {
        PredictRequest request = request();
        boolean onNetwork = request.graph().equals(Optional.of(GraphName.EDGES));
        if (!onNetwork) {
            network.refuseAny();
        }
        if (seriesOf != null) {
            SeriesOutput.print(request, json, spec.commandLine().getOut());
        } else {
            predict(request, onNetwork);
        }
        return ExitCode.COMPLETE.number();
    }

    private void predict(PredictRequest request, boolean onNetwork) throws IOException {
        Optional<Path> figure = Optional.ofNullable(plot).map(PredictCommand::checked);
        List<Prediction> predictions = TheoryClient.ask(
                onNetwork
                        ? network.pose(request)
                        : Case.product(request.lists()).stream()
                                .map(given -> QuestionChooser.pose(request, given))
                                .toList());
        List<String> notes = Notes.of(request.varied(), predictions);
        if (predictions.stream().noneMatch(Prediction::isAnswered)) {
            throw Refusal.badInput(String.join(System.lineSeparator(), notes));
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        TextOutput text = new TextOutput(request.varied(), predictions);
        if (figure.isPresent()) {
            AtomicFile.writeString(
                    figure.get(), PredictionPlot.of(request, predictions).svg());
            text.printBesideCurves(err);
            err.println("Wrote " + figure.get());
        }
        if (json) {
            Optional<NetworkMethod> method =
                    onNetwork ? Optional.of(network.method(request.quantity())) : Optional.empty();
            JsonOutput.print(request.quantity(), method, predictions, out);
        } else if (figure.isEmpty()) {
            text.print(out, err);
        }
        out.flush();
        notes.forEach(err::println);
    }

    private PredictRequest request() {
        if (quantity.equalsIgnoreCase(SERIES) && (seriesOf == null || plot != null)) {
            throw Refusal.badInput("Write series density or series critical-point, with --graph and without --plot.");
        }
        if (!quantity.equalsIgnoreCase(SERIES) && seriesOf != null) {
            throw Refusal.badInput(
                    "predict takes one quantity, so '" + seriesOf + "' is one word too many. Leave it out.");
        }
        Quantity asked = EnumWords.parse(Quantity.class, "quantity", seriesOf == null ? quantity : seriesOf);
        Map<NumberOption, List<Double>> lists = new LinkedHashMap<>();
        typed.forEach((parameter, text) -> lists.put(parameter, NumberLists.parse(parameter, text)));
        return new PredictRequest(
                asked,
                Optional.ofNullable(graph)
                        .map(word -> EnumWords.parse(GraphName.class, "graph", word))
                        .or(() -> network.hasFile() ? Optional.of(GraphName.EDGES) : Optional.empty()),
                lists,
                Optional.ofNullable(path).map(word -> EnumWords.parse(PathKind.class, "path", word)),
                langevin,
                portrait);
    }

    /** Requiring .svg also keeps a mistyped name from overwriting a file of another kind. */
    private static Path checked(Path file) {
        if (!file.toString().matches("(?is).*\\.svg") || Files.isDirectory(file)) {
            throw Refusal.badInput(
                    "--plot writes SVG, so it cannot write " + file + ". Name a file that ends in .svg.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw Refusal.badInput("There is no folder " + folder + " for the figure. Create it, or name another.");
        }
        return file;
    }

    /** For the help and for shell completion. */
    static final class QuantityWords implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Quantity.values()).map(Labelled::label), Stream.of(SERIES))
                    .iterator();
        }
    }
}
