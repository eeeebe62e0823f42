package plateau.app.log;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import org.slf4j.LoggerFactory;

/** A log of bounded size: a full file is renamed to NAME.log.1, that one to NAME.log.2, and the oldest is dropped. */
public final class LogFile implements AutoCloseable {
    private static final long LIMIT_BYTES = 5L << 20;
    private static final int OLDER_FILES = 2;

    private final Logger root;
    private final RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();

    private LogFile(Logger root) {
        this.root = root;
    }

    /** The checkout's {@code logs}, which its launcher names; from an installed archive, the working folder's. */
    public static Path defaultFolder() {
        return Path.of(System.getProperty("plateau.logs", "logs"));
    }

    /** Sends all logging to the end of a file, until closed. */
    public static LogFile open(Path file) throws IOException {
        return open(file, LIMIT_BYTES);
    }

    static LogFile open(Path file, long limitBytes) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        // Logback would keep a failure to itself.
        Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        LogFile log = new LogFile(context.getLogger(Logger.ROOT_LOGGER_NAME));
        log.appender.setContext(context);
        log.appender.setFile(file.toString());
        log.appender.setEncoder(encoder());
        log.bound(file, limitBytes);
        log.appender.start();
        log.root.addAppender(log.appender);
        return log;
    }

    private static LayoutWrappingEncoder<ILoggingEvent> encoder() {
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new Lines());
        return encoder;
    }

    private void bound(Path file, long limitBytes) {
        FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
        rolling.setContext(appender.getContext());
        rolling.setParent(appender);
        rolling.setFileNamePattern(file.toString().replace("%", "\\%").replace("(", "\\(") + ".%i");
        rolling.setMaxIndex(OLDER_FILES);
        rolling.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setContext(appender.getContext());
        trigger.setMaxFileSize(new FileSize(limitBytes));
        trigger.start();
        appender.setRollingPolicy(rolling);
        appender.setTriggeringPolicy(trigger);
    }

    @Override
    public void close() {
        root.detachAppender(appender);
        appender.stop();
    }

    /** Time, level and message. A pattern layout would load some sixty classes more at every start. */
    private static final class Lines extends LayoutBase<ILoggingEvent> {
        @Override
        public String doLayout(ILoggingEvent event) {
            String source = event.getLoggerName().startsWith("plateau.") ? "" : event.getLoggerName() + ": ";
            return event.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + event.getLevel() + " " + source
                    + event.getFormattedMessage() + "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy());
        }
    }
}
