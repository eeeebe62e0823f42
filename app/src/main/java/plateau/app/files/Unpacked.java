package plateau.app.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * The content of a file that may be compressed with gzip, bzip2 or xz, and may be a zip or tar archive. It is unpacked
 * as it is read, and nothing is written to disk.
 *
 * @param member the name of the archive's member that was chosen
 */
public record Unpacked(InputStream stream, Optional<String> member) implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final long ALWAYS_ALLOWED_BYTES = 256L << 20;
    private static final long MOST_BYTES = 32L << 30;
    private static final int LARGEST_RATIO = 1000;
    private static final int MOST_MEMBERS = 10_000;
    private static final int MOST_LAYERS = 3;
    private static final int XZ_MEMORY_IN_KIB = 256 << 10;

    /** Picks one of an archive's files by their names, or says why it cannot. */
    public interface MemberChoice {
        int choose(List<String> names) throws IOException;
    }

    /** Moves an archive's stream to its next file, and gives its name; null after the last. */
    private interface NextMember {
        @Nullable
        String advance() throws IOException;
    }

    private record Archive(InputStream stream, NextMember next) {}

    /** An archive is read twice: once for its names and checksums, and once for the member. */
    public static Unpacked open(Path file, MemberChoice choice) throws IOException {
        long limit = limit(file);
        if (ZipArchive.is(file)) {
            return ZipArchive.open(file, choice, limit);
        }
        InputStream in = decompressed(Files.newInputStream(file), limit);
        int chosen;
        List<String> names;
        try {
            Optional<Archive> archive = archive(in, limit);
            if (archive.isEmpty()) {
                return new Unpacked(in, Optional.empty());
            }
            if (!Files.isRegularFile(file)) {
                throw new IOException("an archive cannot come through a pipe. Save it as a file");
            }
            names = names(archive.get());
            in.transferTo(OutputStream.nullOutputStream());
            chosen = choice.choose(names);
        } catch (IOException unreadable) {
            in.close();
            throw unreadable;
        }
        in.close();
        return new Unpacked(member(file, chosen, limit), Optional.of(names.get(chosen)));
    }

    static void checkMembers(int count) throws IOException {
        if (count > MOST_MEMBERS) {
            throw new IOException("it holds more than " + MOST_MEMBERS + " files. Unpack the one that you need");
        }
    }

    private static long limit(Path file) throws IOException {
        long inProportion = Files.isRegularFile(file) ? LARGEST_RATIO * Files.size(file) : MOST_BYTES;
        return Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, inProportion));
    }

    static InputStream limited(InputStream in, long limit) {
        return new LimitedStream(
                in,
                limit,
                "it unpacks to more than " + (limit >> 20) + " MiB, the limit for a file of its size."
                        + " If that is as it should be, unpack it yourself");
    }

    /** Takes off each layer of compression. Closes the stream if that fails. */
    static InputStream decompressed(InputStream stored, long limit) throws IOException {
        InputStream in = new BufferedInputStream(new LimitedStream(stored), BUFFER);
        try {
            for (int layer = 0; layer < MOST_LAYERS; layer++) {
                Signature signature = Signature.of(in).orElse(null);
                InputStream inner;
                if (signature == Signature.GZIP) {
                    inner = new GZIPInputStream(in, BUFFER);
                } else if (signature == Signature.BZIP2) {
                    inner = new BZip2CompressorInputStream(in, true);
                } else if (signature == Signature.XZ) {
                    inner = new XZInputStream(in, XZ_MEMORY_IN_KIB);
                } else {
                    break;
                }
                in = new BufferedInputStream(limited(inner, limit), BUFFER);
            }
            return in;
        } catch (IOException unreadable) {
            stored.close();
            throw unreadable;
        }
    }

    private static Optional<Archive> archive(InputStream in, long limit) throws IOException {
        Signature signature = Signature.of(in).orElse(null);
        if (signature == Signature.ZIP) {
            ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
            return Optional.of(new Archive(limited(zip, limit), () -> nextFile(zip)));
        }
        if (signature == Signature.TAR) {
            TarArchiveInputStream tar = new TarArchiveInputStream(in, StandardCharsets.UTF_8.name());
            return Optional.of(new Archive(limited(tar, limit), () -> nextFile(tar)));
        }
        return Optional.empty();
    }

    private static @Nullable String nextFile(ZipInputStream zip) throws IOException {
        try {
            ZipEntry entry = zip.getNextEntry();
            return entry == null ? null : entry.getName();
        } catch (IllegalArgumentException malformedName) {
            throw new IOException("the archive is damaged. Copy it again", malformedName);
        }
    }

    private static @Nullable String nextFile(TarArchiveInputStream tar) throws IOException {
        TarArchiveEntry entry = tar.getNextEntry();
        while (entry != null && (entry.isSymbolicLink() || entry.isLink())) {
            entry = tar.getNextEntry();
        }
        return entry == null ? null : entry.getName();
    }

    private static List<String> names(Archive archive) throws IOException {
        List<String> names = new ArrayList<>();
        for (String name = archive.next().advance();
                name != null;
                name = archive.next().advance()) {
            names.add(name);
            checkMembers(names.size());
            archive.stream().transferTo(OutputStream.nullOutputStream());
        }
        return names;
    }

    private static InputStream member(Path file, int index, long limit) throws IOException {
        InputStream in = decompressed(Files.newInputStream(file), limit);
        try {
            Archive archive = archive(in, limit).orElseThrow(() -> new IOException("it changed while it was read"));
            for (int passed = 0; passed <= index; passed++) {
                archive.next().advance();
            }
            return decompressed(archive.stream(), limit);
        } catch (IOException unreadable) {
            in.close();
            throw unreadable;
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
