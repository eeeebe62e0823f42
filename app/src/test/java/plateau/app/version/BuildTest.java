package plateau.app.version;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    private static final String COMMIT = "commit=" + "0123456789".repeat(4) + "\n";

    @TempDir
    Path folder;

    private Build build(String kernel, String sources) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, "1.2.3");
        Path file = folder.resolve("plateau.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("plateau/physics/Kernel.class"));
            jar.write(kernel.getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("plateau/app/version/sources.properties"));
            jar.write(sources.getBytes(StandardCharsets.UTF_8));
        }
        return Build.of(file);
    }

    @Test
    void theNameHasTheCommitWhereItIsKnown() throws IOException {
        assertThat(build("a", COMMIT + "changes=").name()).matches("1.2.3, commit 012345678901, build [0-9a-f]{12}");
        assertThat(build("a", COMMIT + "changes= M pom.xml").name()).contains("012345678901 with changes, build");
        assertThat(build("a", "commit=${commit}\nchanges=${changes}").name()).matches("1.2.3, build [0-9a-f]{12}");
    }

    @Test
    void theChecksumFollowsTheClassesAlone() throws IOException {
        assertThat(build("a", "").checksum())
                .isEqualTo(build("a", COMMIT).checksum())
                .isNotEqualTo(build("b", "").checksum());
    }
}
