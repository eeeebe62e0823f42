package plateau.actors.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.physics.codec.DamageException;

/**
 * The checkpoints of one point. A new one is first staged under its lease's number, and takes the old one's place only
 * when its block is in the journal.
 */
public record CheckpointFiles(Path folder) {
    private static final Pattern STAGED = Pattern.compile("([0-9]{1,9})\\.[0-9]+\\.tmp");

    private static final Pattern ANY = Pattern.compile("([0-9]{1,9})\\..*");

    public Path current(int replica) {
        return folder.resolve(replica + ".checkpoint");
    }

    public Path staged(int replica, long lease) {
        return folder.resolve(replica + "." + lease + ".tmp");
    }

    /** The replica for which a file was staged; empty for any other file. */
    public static OptionalInt stagedFor(Path file) {
        Matcher name = STAGED.matcher(file.getFileName().toString());
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    public Optional<InputStream> open(int replica) throws IOException {
        Path file = current(replica);
        return Files.exists(file) ? Optional.of(new BufferedInputStream(Files.newInputStream(file))) : Optional.empty();
    }

    /** The kernel that wrote these checkpoints, by the first header that is intact; empty if there is none. */
    public Optional<String> kernel(long seed) throws IOException {
        for (Path file : list()) {
            Matcher name = ANY.matcher(file.getFileName().toString());
            if (name.matches()) {
                String owner = Checkpoint.owner(folder.getFileName().toString(), seed, Integer.parseInt(name.group(1)));
                try (InputStream in = Files.newInputStream(file)) {
                    return Optional.of(new Checkpoint(owner, in).header().kernel());
                } catch (DamageException reportedWhenThePointOpens) {
                    // Another replica may still tell.
                }
            }
        }
        return Optional.empty();
    }

    public List<Path> list() throws IOException {
        return Disk.list(folder);
    }
}
