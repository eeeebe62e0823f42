package plateau.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import plateau.app.cli.Plateau;

/** How a command ended, and what it printed. */
public record Exit(int code, String out, String err) {
    /** Runs a command in this JVM, which is far cheaper than a {@link PlateauProcess}. */
    public static Exit of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int code = Plateau.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Exit(code, out.toString(), err.toString());
    }

    /** Asserts the exit code, that standard error holds each phrase, and that it holds no stack trace. */
    public Exit expect(int wanted, String... phrases) {
        assertThat(code).as(err).isEqualTo(wanted);
        assertThat(err).doesNotContain("\tat ");
        Arrays.stream(phrases).forEach(phrase -> assertThat(err).contains(phrase));
        return this;
    }
}
