package plateau.app.log;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import plateau.app.text.EscapingWriter;

/**
 * Renames a full log to NAME.1 and that one to NAME.2, and drops the oldest. Logback's rolling appender reads its path
 * as a pattern, and stops rolling under a folder with a name like {@code run (2)}.
 */
final class BoundedAppender extends AppenderBase<ILoggingEvent> {
    private static final int OLDER_FILES = 2;

    private final Path file;
    private final long limitBytes;

    /** Throws if the file cannot be written; later failures only lose lines. */
    BoundedAppender(Path file, long limitBytes) throws IOException {
        this.file = file;
        this.limitBytes = limitBytes;
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        write("");
    }

    @Override
    protected void append(ILoggingEvent event) {
        String source = event.getLoggerName().startsWith("plateau.") ? "" : event.getLoggerName() + ": ";
        try {
            if (file.toFile().length() >= limitBytes) {
                roll();
            }
            write(event.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + event.getLevel() + " " + source
                    + EscapingWriter.escape(event.getFormattedMessage()) + "\n"
                    + ThrowableProxyUtil.asString(event.getThrowableProxy()));
        } catch (IOException e) {
            addError("Cannot write " + file, e);
        }
    }

    private void roll() throws IOException {
        for (int age = OLDER_FILES - 1; age >= 0; age--) {
            if (Files.exists(aged(age))) {
                Files.move(aged(age), aged(age + 1), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private Path aged(int age) {
        return age == 0 ? file : file.resolveSibling(file.getFileName() + "." + age);
    }

    private void write(String text) throws IOException {
        Files.write(file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
