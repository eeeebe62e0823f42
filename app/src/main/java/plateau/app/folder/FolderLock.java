package plateau.app.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import plateau.app.error.Refusal;

/** The right to write to a results folder. The operating system keeps it, so even a kill leaves no stale lock. */
public final class FolderLock implements AutoCloseable {
    /** {@link #isHeld} takes the lock for an instant, so one failed attempt proves nothing. */
    private static final int ATTEMPTS = 20;

    private static final Duration PAUSE = Duration.ofMillis(20);

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Creates the folder if need be and locks it; refuses if another process has it or it cannot be written. */
    public static FolderLock acquire(ResultsFolder folder) {
        DiskFault.requireRoom(folder.root());
        try {
            Files.createDirectories(folder.state());
            FolderLock lock = new FolderLock(FileChannel.open(folder.lock(), CREATE, WRITE));
            if (lock.take()) {
                return lock;
            }
        } catch (IOException e) {
            throw DiskFault.refusal(folder.root(), e);
        }
        throw Refusal.failure(folder + " is in use by another Plateau process. See what it does with "
                + folder.command("status") + ", and wait for it, stop it or use another folder.");
    }

    /** Whether a process is at work in the folder. Writes nothing. */
    public static boolean isHeld(ResultsFolder folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.lock(), READ)) {
            return !tryLock(channel, true);
        } catch (NoSuchFileException missing) {
            return false;
        }
    }

    /** Closes the file unless it succeeds. */
    private boolean take() throws IOException {
        boolean taken = false;
        try {
            taken = tryLock(channel, false);
            for (int attempt = 1; attempt < ATTEMPTS && !taken; attempt++) {
                LockSupport.parkNanos(PAUSE.toNanos());
                taken = tryLock(channel, false);
            }
            return taken;
        } finally {
            if (!taken) {
                close();
            }
        }
    }

    private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
