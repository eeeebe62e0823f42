package plateau.actors.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.api.StateException;

class StateFolderTest {
    @TempDir
    Path root;

    @Test
    void aWriteThatTheDiskCannotHoldIsRefusedWithTheCure() {
        assertThatThrownBy(() -> new StateFolder(root).requireRoom(root.toFile().getTotalSpace()))
                .isInstanceOf(StateException.class)
                .hasMessageContainingAll("is full", "then resume");
    }

    @Test
    void aPartThatIsDamagedTwiceIsKeptTwice() throws IOException {
        StateFolder folder = new StateFolder(root);
        Path part = root.resolve("part");
        Path first = folder.setAside("part", List.of(Files.writeString(part, "first")));
        Path second = folder.setAside("part", List.of(Files.writeString(part, "second")));
        assertThat(first.resolve("part")).hasContent("first");
        assertThat(second.resolve("part")).hasContent("second");
        assertThat(part).doesNotExist();
    }
}
