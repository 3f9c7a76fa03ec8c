package dev.thinking.logging.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.filter.ThresholdFilter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.filter.Filter;
import dev.thinking.logging.RawHandler;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Readies the appender of a {@link RawHandler}, which may have been readied, and stopped, before. */
final class RawAppenders {

    private static final String FILTER_NAME = RawHandler.class.getName();

    private RawAppenders() {}

    static boolean needsEncoder(RawHandler handler) {
        return handler.appender() instanceof OutputStreamAppender<ILoggingEvent> appender
                && (handler.format() != null || appender.getEncoder() == null);
    }

    static Appender<ILoggingEvent> start(
            LoggerContext context, RawHandler handler, @Nullable Encoder<ILoggingEvent> encoder, int threshold)
            throws IOException {
        Appender<ILoggingEvent> appender = handler.appender();
        if (appender.getContext() == null) {
            appender.setContext(context);
        }
        if (appender.getName() == null) {
            appender.setName(handler.id());
        }
        if (appender instanceof OutputStreamAppender<ILoggingEvent> stream) {
            if (encoder != null) {
                stream.setEncoder(encoder);
            } else if (!stream.getEncoder().isStarted()) {
                stream.getEncoder().setContext(context);
                stream.getEncoder().start();
            }
        }
        limit(appender, threshold);
        if (!appender.isStarted()) {
            appender.start();
        }
        if (!appender.isStarted()) {
            throw new IOException("Handler '" + handler.id() + "' is off: its "
                    + appender.getClass().getName() + " did not start. Run with -Dlogback.debug=true to see why.");
        }
        return appender;
    }

    /** The level goes first, because a filter of the user's that accepts an event ends the chain. */
    private static void limit(Appender<ILoggingEvent> appender, int threshold) {
        List<Filter<ILoggingEvent>> filters = appender.getCopyOfAttachedFiltersList();
        appender.clearAllFilters();
        if (threshold > Level.TRACE_INT) {
            ThresholdFilter level = new ThresholdFilter();
            level.setName(FILTER_NAME);
            level.setLevel(Level.toLevel(threshold).toString());
            level.start();
            appender.addFilter(level);
        }
        for (Filter<ILoggingEvent> filter : filters) {
            if (!FILTER_NAME.equals(filter.getName())) {
                appender.addFilter(filter);
            }
        }
    }
}
