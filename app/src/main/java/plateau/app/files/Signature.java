package plateau.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Kinds of file that are not text, told by their first bytes. */
enum Signature {
    GZIP("1f8b", "compressed with gzip"),
    BZIP2("425a683.(314159|177245)", "compressed with bzip2"),
    XZ("fd377a585a00", "compressed with xz"),
    ZIP("504b(0304|0506)", "a spreadsheet or a zip archive"),
    TAR(".{514}7573746172(00|202000)", "a tar archive"),
    ZSTANDARD("28b52ffd", "compressed with Zstandard"),
    SEVEN_ZIP("377abcaf271c", "a 7z archive"),
    RAR("526172211a07", "a RAR archive"),
    EXCEL("d0cf11e0", "an Excel spreadsheet"),
    PARQUET("5041523115", "a Parquet table"),
    ARROW("4152524f573100", "an Arrow or Feather table"),
    HDF5("894844460d0a", "an HDF5 file"),
    MATLAB(
            "4d41544c414220..2e..204d4154",
            "a MATLAB file",
            Conversion.bySciPy("scipy.io.loadmat('FILE')['A']") + " (A is the name of its matrix)"),
    NUMPY("934e554d5059", "a NumPy array", Conversion.bySciPy("numpy.load('FILE')")),
    PICKLE(
            "800[2-5]",
            "a Python pickle",
            "Loading one runs its code, so do that only if you trust it. "
                    + Conversion.byNetworkX("pickle, ", "pickle.load(open('FILE', 'rb'))")
                    + " (for igraph's, call its write_graphml)"),
    R_DATA(
            "(5244583.0a)?580a000000",
            "an R data file",
            "Load it in R, and save it with igraph::write_graph(g, 'net.graphml', 'graphml')"),
    GRAPH_TOOL("e29bbe206774", "a graph-tool file", "Convert it in graph-tool: load_graph('FILE').save('net.graphml')"),
    SQLITE("53514c69746520666f726d6174203300", "an SQLite database"),
    PDF("255044462d3.2e", "a PDF document");

    private static final int LONGEST = 265;

    private final Pattern start;
    private final String description;
    private final String cure;

    Signature(String hexadecimal, String description) {
        this(hexadecimal, description, "Save it as plain text");
    }

    Signature(String hexadecimal, String description, String cure) {
        this.cure = cure;
        start = Pattern.compile(hexadecimal);
        this.description = description;
    }

    /** Looks at a stream that supports marks, and leaves it where it was. */
    static Optional<Signature> of(InputStream in) throws IOException {
        String head = HexFormat.of().formatHex(peek(in, LONGEST));
        return Arrays.stream(values())
                .filter(signature -> signature.start.matcher(head).lookingAt())
                .findFirst();
    }

    static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    IOException refusal() {
        return new IOException("it is " + description + ", which Plateau does not read here. " + cure);
    }
}
