package plateau.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import plateau.actors.store.Disk;
import plateau.app.error.Refusal;
import plateau.app.text.Shell;

/** Where the files of one campaign lie. No file names the folder itself, so it can be moved. */
public record ResultsFolder(Path root) {
    /** What file managers, file systems and version control leave in a folder that its owner calls empty. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "lost+found", ".gitkeep", ".gitignore");

    /** The folder of a campaign that has been started; refuses any other. */
    public static ResultsFolder existing(Path root) {
        ResultsFolder folder = new ResultsFolder(root);
        if (Files.isRegularFile(root)) {
            throw Refusal.badInput(root + " is a file. Give a results folder, or start a campaign file with"
                    + " 'plateau run " + Shell.quote(root) + "'.");
        }
        if (!Files.exists(root)) {
            throw Refusal.badInput("There is no folder " + root + ". Give the folder that 'plateau run' wrote to.");
        }
        try {
            if (!folder.isPlateaus()) {
                throw Refusal.badInput(root + " holds no campaign. Give the folder that 'plateau run' wrote to,"
                        + " or start one with 'plateau run FILE --out DIR'.");
            }
        } catch (IOException e) {
            throw DiskFault.refusal(root, e);
        }
        return folder;
    }

    /** A folder that is new, empty or already a campaign's; refuses any other. Creates nothing. */
    public static ResultsFolder usable(Path root) {
        ResultsFolder folder = new ResultsFolder(root);
        if (!Files.exists(root)) {
            return folder;
        }
        if (!Files.isDirectory(root)) {
            throw Refusal.badInput(root + " is a file, not a folder. Give --out a new or empty folder.");
        }
        try {
            List<String> foreign = folder.foreignFiles();
            if (!foreign.isEmpty() && !folder.isPlateaus()) {
                throw Refusal.badInput(root + " holds files that are not Plateau's, such as " + foreign.get(0)
                        + ". Nothing was changed. Give --out a new or empty folder.");
            }
        } catch (IOException e) {
            throw DiskFault.refusal(root, e);
        }
        return folder;
    }

    /** The folder's own name, also where it was given as {@code .} or with a final slash. */
    public String name() {
        Path name = root.toAbsolutePath().normalize().getFileName();
        return name == null ? "campaign" : name.toString();
    }

    /** A command on this folder, as a message suggests it: {@code 'plateau resume "my results"'}. */
    public String command(String words) {
        return "'plateau " + words + " " + Shell.quote(root) + "'";
    }

    public Path campaign() {
        return root.resolve("campaign.conf");
    }

    public Path events() {
        return root.resolve("events.jsonl");
    }

    public Path provenance() {
        return root.resolve("provenance.json");
    }

    public Path state() {
        return root.resolve("state");
    }

    public Path status() {
        return state().resolve("status");
    }

    /** The part of the status that changes every second; it exists only while it is newer than the status. */
    public Path briefStatus() {
        return state().resolve("status-brief");
    }

    Path campaignCopy() {
        return state().resolve("campaign.conf");
    }

    Path lock() {
        return state().resolve("plateau.lock");
    }

    /** A free name in {@code state/damaged} under which to keep a file that could not be read. */
    public Path asideFor(Path file) throws IOException {
        Path damaged = Files.createDirectories(state().resolve("damaged"));
        for (int count = 1; ; count++) {
            Path aside = damaged.resolve(file.getFileName() + "." + count);
            if (!Files.exists(aside)) {
                return aside;
            }
        }
    }

    /** Whether any simulation has been stored; it lies in the folders under {@code state}. */
    boolean holdsWork() throws IOException {
        return Disk.list(state()).stream().anyMatch(Files::isDirectory);
    }

    /** The lock is the first file to be made, and the campaign's copies identify a folder that has lost it. */
    private boolean isPlateaus() throws IOException {
        return Files.exists(lock())
                || ChecksumHeader.read(campaignCopy()).isPresent()
                || ChecksumHeader.read(campaign()).isPresent();
    }

    /** An empty {@code state} is what a kill leaves just before the lock is made. */
    private List<String> foreignFiles() throws IOException {
        boolean bareState = Files.isDirectory(state()) && Disk.list(state()).isEmpty();
        return Disk.list(root).stream()
                .filter(entry -> !(bareState && entry.equals(state())))
                .map(entry -> root.relativize(entry).toString())
                .filter(name -> !LITTER.contains(name))
                .sorted()
                .toList();
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
