package dev.ghostband.engine.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps the log's events for the Python package, which passes them to its own logging after each call. */
public final class LogQueue {
    private static final int MAX_EVENTS = 1000;
    private static final Queue<String[]> EVENTS = new ArrayBlockingQueue<>(MAX_EVENTS);

    private LogQueue() {}

    /** Takes the place of Logback's default, which writes to standard output. */
    public static void install() {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.setLevel(Level.INFO);
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                String[] entry = {event.getLevel().toString(), LineEncoder.words(event)};
                while (!EVENTS.offer(entry)) {
                    EVENTS.poll();
                }
            }
        };
        appender.setContext(context);
        appender.start();
        root.addAppender(appender);
    }

    /** The oldest event that is kept, as its level and its text; null if there is none. */
    public static String @Nullable [] poll() {
        return EVENTS.poll();
    }
}
