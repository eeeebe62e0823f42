import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import plateau.app.network.NetworkFile;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.ReadOptions;
import plateau.physics.graph.Network;

/** For writers.py. Takes lines of "weights directed file", and answers each with a line: the arcs, or the refusal. */
public final class ListArcs {
    public static void main(String[] arguments) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ", 3);
            ReadOptions options = new ReadOptions(
                    NetworkFormat.AUTO,
                    List.of(),
                    Optional.empty(),
                    ReadOptions.Weights.valueOf(words[0]),
                    false,
                    Optional.empty(),
                    Optional.of(Boolean.parseBoolean(words[1])),
                    Optional.empty(),
                    ReadOptions.Comments.AUTO,
                    false);
            try {
                out.println(arcs(NetworkFile.read(Path.of(words[2]), options)));
            } catch (NetworkFileException | IOException refusal) {
                out.println("refused\t" + refusal.getMessage());
            }
        }
    }

    private static String arcs(NetworkFile file) {
        Network network = file.network();
        StringBuilder arcs = new StringBuilder(Integer.toString(network.sites()));
        for (int site = 0; site < network.sites(); site++) {
            for (int edge = 0; edge < network.degree(site); edge++) {
                arcs.append('\t').append(file.labels().get(site));
                arcs.append('\t').append(file.labels().get(network.neighbour(site, edge)));
                arcs.append('\t').append(network.isWeighted() ? network.weight(site, edge) : 1);
            }
        }
        return arcs.toString();
    }
}
