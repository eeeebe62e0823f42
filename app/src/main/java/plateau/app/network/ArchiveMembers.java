package plateau.app.network;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plateau.app.files.Conversion;
import plateau.app.network.input.Place;

/** Finds the network among the files of an archive, by their names. */
final class ArchiveMembers {
    private static final int MOST_NAMES_SHOWN = 6;

    /** Folders, what a Mac adds, descriptions, and KONECT's lists of attributes. */
    private static final Pattern NO_NETWORK = Pattern.compile(".*/|(.*/)?(__macosx/.*|\\.[^/]*|(meta|ent|rel)\\.[^/]*"
            + "|(read_?me|licen[cs]e|copying|citation|acknowledge?ments?)[^/]*)|.*\\.(md|pdf|html?|bib|png|jpe?g|svg)");

    private static final Pattern NETWORK = Pattern.compile(
            "(.*/)?out\\.[^/]*"
                    + "|.*\\.(mtx|net|paj|gml|graphml|edges|edgelist|adjlist)(\\.(gz|bz2|xz))?|.*((?<![a-z])edge|edges|edge.?list|links)[^/]*");

    /** Mostly a picture's copy of a network that lies beside it. */
    private static final Pattern GEXF = Pattern.compile(".*\\.gexf(\\.(gz|bz2|xz))?");

    /** SuiteSparse names its matrix like the folder, and puts coordinates and labels beside it. */
    private static final Pattern NAMED_LIKE_FOLDER = Pattern.compile("(?:.*/)?([^/]+)/\\1\\.mtx");

    private ArchiveMembers() {}

    /** The index of the one member that is plainly the network. */
    static int choose(List<String> names) throws IOException {
        if (names.contains("[Content_Types].xml") || (names.contains("mimetype") && names.contains("content.xml"))) {
            throw new IOException("it is a spreadsheet or another office document. Save it as CSV");
        }
        if (names.stream().anyMatch(name -> name.endsWith(".npy"))) {
            throw new IOException("it is a NumPy archive, which Plateau does not read. "
                    + Conversion.bySciPy("scipy.sparse.load_npz('FILE')"));
        }
        List<String> files = names.stream().filter(matches(NO_NETWORK).negate()).toList();
        List<String> likely = files.stream().filter(matches(NETWORK)).toList();
        if (likely.isEmpty()) {
            likely = files.stream().filter(matches(GEXF)).toList();
        }
        if (files.size() == 1 || likely.size() == 1) {
            return names.indexOf((files.size() == 1 ? files : likely).get(0));
        }
        List<String> main = likely.stream().filter(matches(NAMED_LIKE_FOLDER)).toList();
        if (main.size() == 1) {
            String prefix = main.get(0).replaceFirst("(?i)\\.mtx$", "_");
            if (likely.stream().filter(name -> name.startsWith(prefix)).count() == likely.size() - 1) {
                return names.indexOf(main.get(0));
            }
        }
        if (files.isEmpty()) {
            throw new IOException("it is an archive without a network in it");
        }
        throw new IOException("it is an archive, and several of its files may be the network: "
                + shown(likely.isEmpty() ? files : likely) + ". Unpack it, and name one");
    }

    private static Predicate<String> matches(Pattern pattern) {
        return name -> pattern.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    private static String shown(List<String> names) {
        return names.stream().limit(MOST_NAMES_SHOWN).map(Place::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_SHOWN ? " and more" : "");
    }
}
