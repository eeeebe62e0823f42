package plateau.app.log;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import java.io.IOException;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** Sends all logging to a file of bounded size, until closed. */
public final class LogFile implements AutoCloseable {
    private static final long LIMIT_BYTES = 5L << 20;

    private final Logger root;
    private final BoundedAppender appender;

    private LogFile(Logger root, BoundedAppender appender) {
        this.root = root;
        this.appender = appender;
    }

    /** The checkout's {@code logs}, which its launcher names; from an installed archive, the working folder's. */
    public static Path defaultFolder() {
        return Path.of(System.getProperty("plateau.logs", "logs"));
    }

    /** Appends to the file, and makes it and its folder if need be. */
    public static LogFile open(Path file) throws IOException {
        return open(file, LIMIT_BYTES);
    }

    static LogFile open(Path file, long limitBytes) throws IOException {
        BoundedAppender appender = new BoundedAppender(file, limitBytes);
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        appender.setContext(context);
        appender.start();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(appender);
        return new LogFile(root, appender);
    }

    @Override
    public void close() {
        root.detachAppender(appender);
        appender.stop();
    }
}
