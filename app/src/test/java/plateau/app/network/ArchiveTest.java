package plateau.app.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static plateau.app.network.Reading.edgesOf;
import static plateau.app.network.Reading.plain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final byte[] EDGES = "a b\nb c\n".getBytes(StandardCharsets.UTF_8);
    private static final byte[] OTHER = "x y\n".getBytes(StandardCharsets.UTF_8);

    static byte[] compressed(String method, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** The last member gets the content. */
    static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int index = 0; index < names.length; index++) {
                ZipEntry entry = new ZipEntry(names[index]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(index == names.length - 1 ? content : OTHER);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] tar(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (int index = 0; index < names.length; index++) {
                byte[] member = names[index].endsWith("/") ? new byte[0] : index == names.length - 1 ? content : OTHER;
                TarArchiveEntry entry = new TarArchiveEntry(names[index]);
                entry.setModTime(0);
                entry.setSize(member.length);
                tar.putArchiveEntry(entry);
                tar.write(member);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static void assertReads(byte[] file) throws IOException {
        assertThat(edgesOf(plain().read(file))).containsOnly("a-b", "b-c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void compressionAloneOrAroundOrInsideAnArchive(String method) throws IOException {
        assertReads(compressed(method, EDGES));
        assertReads(compressed(method, tar(EDGES, "net.txt")));
        assertReads(zip(compressed(method, EDGES), "net"));
        assertReads(compressed(method, zip(EDGES, "net")));
        byte[] whole = compressed(method, tar(EDGES, "net.txt"));
        assertThatIOException().isThrownBy(() -> plain().read(Arrays.copyOf(whole, whole.length - 5)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set/ set/README.set set/meta.set set/ent.set.name set/out.set",
                "karate.txt karate.gml",
                "m/m_coord.mtx m/m_nodename.txt m/m.mtx",
                "nodes.csv gprops.csv edges.csv",
                "__MACOSX/._net.dat .DS_Store LICENSE net.dat"
            })
    void theMemberThatIsPlainlyTheNetwork(String members) throws IOException {
        String[] names = members.split(" ", -1);
        for (byte[] archive : List.of(zip(EDGES, names), tar(EDGES, names))) {
            assertReads(archive);
            assertThat(plain().read(archive).notes().get(0)).contains(names[names.length - 1]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.txt b.txt                 | "a.txt", "b.txt"
            a.gml nodes.csv b.edges     | "a.gml", "b.edges"
            README.md                   | without a network
            [Content_Types].xml xl/a.xml | spreadsheet
            data.npy                    | NumPy
            """)
    void anArchiveThatLeavesADoubtIsRefused(String members, String words) {
        assertThatIOException()
                .isThrownBy(() -> plain().read(zip(EDGES, members.split(" ", -1))))
                .withMessageContaining(words);
    }

    @Test
    void aZipWithAWrongChecksumIsRefused() throws IOException {
        byte[] zip = Files.readAllBytes(Path.of("src/test/resources/networks/stored-streamed.zip"));
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("2 3")] = '7';
        assertThatIOException().isThrownBy(() -> plain().read(zip)).withMessageContaining("checksum");
    }

    @Test
    void whatUnpacksPastTheLimitIsRefused() throws IOException {
        byte[] mebibyte = compressed("gz", new byte[1 << 20]);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(compressed("gz", tar(EDGES, "net.txt")));
        for (int part = 0; part < 260; part++) {
            joined.writeBytes(mebibyte);
        }
        assertThatIOException()
                .isThrownBy(() -> plain().read(compressed("gz", joined.toByteArray())))
                .withMessageContaining("more than 256 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "28b52ffd00, Zstandard",
        "377abcaf271c, 7z",
        "504152311504, Parquet",
        "d0cf11e0, Excel",
        "800495, pickle"
    })
    void aBinaryFormatIsNamed(String start, String name) {
        assertThatIOException()
                .isThrownBy(() -> plain().read(HexFormat.of().parseHex(start)))
                .withMessageContaining(name);
    }
}
