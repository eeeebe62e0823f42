package plateau.app.files;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a zip by the directory at its end. One that was written as a stream gives the sizes of its files only there. */
final class ZipArchive {
    private ZipArchive() {}

    static boolean is(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Signature.of(in).equals(Optional.of(Signature.ZIP));
        }
    }

    static Unpacked open(Path file, Unpacked.MemberChoice choice, long limit) throws IOException {
        ZipFile zip = openZip(file);
        try {
            Unpacked.checkMembers(zip.size());
            List<? extends ZipEntry> entries = zip.stream().toList();
            ZipEntry entry = entries.get(
                    choice.choose(entries.stream().map(ZipEntry::getName).toList()));
            try (CheckedInputStream in =
                    new CheckedInputStream(Unpacked.limited(zip.getInputStream(entry), limit), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
            InputStream member = new FilterInputStream(zip.getInputStream(entry)) {
                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
            return new Unpacked(Unpacked.decompressed(member, limit), Optional.of(entry.getName()));
        } catch (IOException | IllegalArgumentException unreadable) {
            zip.close();
            throw unreadable instanceof IOException known ? known : new ZipException("malformed name");
        }
    }

    private static ZipFile openZip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException unreadable) {
            if (String.valueOf(unreadable.getMessage()).matches(".*(encrypted|compression method).*")) {
                throw new IOException(
                        "it is a zip with a password or an unusual compression. Unpack it yourself", unreadable);
            }
            throw unreadable;
        }
    }
}
