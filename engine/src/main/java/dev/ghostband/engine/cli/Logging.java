package dev.ghostband.engine.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import dev.ghostband.engine.log.LogControl;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Logback, set up in code: standard error from the start, and a rotated file once the output folder is ours. */
final class Logging implements LogControl {
    private static final long FILE_BYTES = 10L << 20;
    private static final int OLD_FILES = 4;

    private final PrintStream console;
    private final LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    private final LineEncoder encoder = new LineEncoder(this::isJson);
    private final List<ILoggingEvent> beforeFile = new ArrayList<>();
    private volatile boolean json;
    private volatile boolean hasFile;

    Logging(PrintStream console) {
        this.console = console;
        root.detachAndStopAllAppenders();
        root.setLevel(Level.INFO);
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                console.writeBytes(encoder.encode(event));
                console.flush();
                if (!hasFile) {
                    beforeFile.add(event);
                }
            }
        };
        appender.setContext(context);
        appender.start();
        root.addAppender(appender);
    }

    PrintStream console() {
        return console;
    }

    void setJson(boolean asJson) {
        json = asJson;
    }

    private boolean isJson() {
        return json;
    }

    @Override
    public void setLevel(String level) {
        root.setLevel(Level.toLevel(level));
    }

    @Override
    public void alsoWriteTo(Path file) {
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context);
        appender.setName("file");
        appender.setFile(file.toString());
        appender.setEncoder(encoder);

        FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
        rolling.setContext(context);
        rolling.setParent(appender);
        // A folder's name may hold a percent sign, which would be read as a pattern.
        rolling.setFileNamePattern(file.toString().replace("%", "%replace(x){'x','%'}") + ".%i");
        rolling.setMaxIndex(OLD_FILES);
        rolling.start();
        appender.setRollingPolicy(rolling);

        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setContext(context);
        trigger.setMaxFileSize(new FileSize(FILE_BYTES));
        trigger.start();
        appender.setTriggeringPolicy(trigger);

        appender.start();
        hasFile = true;
        beforeFile.forEach(appender::doAppend);
        root.addAppender(appender);
    }
}
