package plateau.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlateauTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int plateau(String... arguments) {
        return Plateau.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    static List<String> commands() {
        return Plateau.commandLine().getSubcommands().keySet().stream()
                .filter(name -> !name.equals("help"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasExamplesOfItsOwn(String command) {
        assertThat(plateau(command, "--help")).isZero();
        assertThat(out.toString()).containsSubsequence("Usage: plateau " + command, "Examples:", "plateau " + command);
        assertThat(out.toString()).doesNotContain("plateau run --help");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(plateau("completion")).isZero();
        assertThat(out.toString()).contains(commands()).contains("--set");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        PrintWriter full = new PrintWriter(new StringWriter());
        full.close();

        assertThat(Plateau.execute(full, new PrintWriter(err), "completion")).isEqualTo(1);
        assertThat(Plateau.execute(full, new PrintWriter(err), "--version")).isEqualTo(1);
    }

    @Test
    void noCommandShowsTheUsage() {
        assertThat(plateau()).isEqualTo(2);
        assertThat(err.toString()).contains("Usage: plateau", "check");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        assertThat(plateau("chek")).isEqualTo(2);
        assertThat(err.toString()).contains("plateau check");
    }

    @Test
    void aRefusalIsOneSentenceOnStandardError() {
        assertThat(plateau("check", "absent.conf")).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("absent.conf", "no such file");
        assertThat(out.toString()).isEmpty();
    }
}
