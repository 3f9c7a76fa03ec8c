package dev.thinking.logging.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ScanException;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.util.OptionHelper;
import dev.thinking.logging.Handler;
import dev.thinking.logging.Handlers;
import dev.thinking.logging.LoggingConfig;
import dev.thinking.logging.RawHandler;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;

/**
 * Works out how a handler's events are written. Boot's {@code console} properties apply to the two console handlers,
 * and its {@code file} properties to the others. They outrank what a dunder says, except on a handler that it added.
 */
final class Encoders {

    private final LoggerContext context;

    private final LoggingConfig config;

    private final Environment environment;

    private final @Nullable Appender<ILoggingEvent> bootConsole;

    Encoders(
            LoggerContext context,
            LoggingConfig config,
            Environment environment,
            @Nullable Appender<ILoggingEvent> bootConsole) {
        this.context = context;
        this.config = config;
        this.environment = environment;
        this.bootConsole = bootConsole;
    }

    /** Returns the lowest level that the handler lets through, as a Logback number. */
    int threshold(Handler handler) {
        LogLevel own = handler.level();
        String level = (own == LogLevel.FATAL) ? "ERROR" : (own != null) ? own.name() : null;
        if (!(handler instanceof RawHandler) && (level == null || isBuiltIn(handler))) {
            String property = property("logging.threshold.", handler);
            level = (property != null) ? property : (level != null) ? level : variable(handler, "_LOG_THRESHOLD");
        }
        // YAML reads an unquoted OFF as false.
        return "false".equals(level)
                ? Level.OFF_INT
                : Level.toLevel(level, Level.TRACE).toInt();
    }

    Encoder<ILoggingEvent> create(Handler handler) {
        String charsetName = setting("logging.charset.", handler, "_LOG_CHARSET");
        Charset charset = (charsetName != null) ? Charset.forName(charsetName) : StandardCharsets.UTF_8;
        String format = handler.format();
        if (format == null || isBuiltIn(handler)) {
            String structured = setting("logging.structured.format.", handler, "_LOG_STRUCTURED_FORMAT");
            if (structured != null) {
                return structured(structured, charset);
            }
            String property = property("logging.pattern.", handler);
            if (property != null) {
                return text(property, charset);
            }
        }
        format = (format != null) ? format : config.format();
        if (format != null) {
            return checked(handler, format, charset);
        }
        String pattern = variable(handler, "_LOG_PATTERN");
        return text((pattern != null) ? pattern : BootPatterns.PLAIN, charset);
    }

    private Encoder<ILoggingEvent> structured(String format, Charset charset) {
        if (context.getObject(Environment.class.getName()) == null) {
            context.putObject(Environment.class.getName(), environment);
        }
        StructuredLogEncoder encoder = new StructuredLogEncoder();
        encoder.setContext(context);
        encoder.setFormat(format);
        encoder.setCharset(charset);
        encoder.start();
        return encoder;
    }

    /** Logback tells of a bad pattern only through its status list, and then writes garbage or nothing. */
    private Encoder<ILoggingEvent> checked(Handler handler, String format, Charset charset) {
        int before = context.getStatusManager().getCount();
        Encoder<ILoggingEvent> encoder;
        try {
            encoder = text(format, charset);
        } catch (RuntimeException ex) {
            throw badFormat(handler, format, ex.toString(), ex);
        }
        List<Status> all = context.getStatusManager().getCopyOfStatusList();
        int added = context.getStatusManager().getCount() - before;
        for (Status status : all.subList(Math.min(all.size(), Math.max(0, all.size() - added)), all.size())) {
            if (status.getLevel() == Status.ERROR) {
                Throwable cause = status.getThrowable();
                throw badFormat(handler, format, (cause != null) ? cause.getMessage() : status.getMessage(), cause);
            }
        }
        return encoder;
    }

    private Encoder<ILoggingEvent> text(String format, Charset charset) {
        String pattern = substitute(format);
        if (bootConsole instanceof OutputStreamAppender<ILoggingEvent> console
                && console.getEncoder() instanceof PatternLayoutEncoder built
                && pattern.equals(built.getPattern())
                && charset.equals(built.getCharset())) {
            return built;
        }
        PatternLayout layout = new PatternLayout();
        layout.setContext(context);
        layout.setPattern(pattern);
        if (LogbackSetup.hasReadFile(context)) {
            BootPatterns.addMissingWords(layout);
        }
        layout.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(context);
        encoder.setLayout(layout);
        encoder.setCharset(charset);
        encoder.start();
        return encoder;
    }

    private String substitute(String format) {
        try {
            return format.contains("${") ? OptionHelper.substVars(format, context) : format;
        } catch (ScanException ex) {
            throw new IllegalArgumentException("Cannot resolve the variables in " + format, ex);
        }
    }

    private @Nullable String setting(String prefix, Handler handler, String suffix) {
        String property = property(prefix, handler);
        return (property != null) ? property : variable(handler, suffix);
    }

    private @Nullable String property(String prefix, Handler handler) {
        String name = prefix.concat(kind(handler));
        // Resolved leniently, as Boot does: a placeholder may be meant for Logback.
        String value = environment.containsProperty(name) ? environment.resolvePlaceholders("${" + name + "}") : "";
        return value.isBlank() ? null : value;
    }

    /** Returns one of the variables through which Boot hands its settings and defaults to Logback. */
    private @Nullable String variable(Handler handler, String suffix) {
        String name = kind(handler).toUpperCase(Locale.ROOT).concat(suffix);
        String value = OptionHelper.propertyLookup(name, context, null);
        return (value == null || value.isBlank()) ? null : value;
    }

    private static String kind(Handler handler) {
        return (handler.id().equals(Handlers.STDERR) || handler.id().equals(Handlers.STDOUT)) ? "console" : "file";
    }

    private static boolean isBuiltIn(Handler handler) {
        return kind(handler).equals("console") || handler.id().equals(Handlers.SESSION);
    }

    private static IllegalArgumentException badFormat(
            Handler handler, String format, @Nullable String reason, @Nullable Throwable cause) {
        return new IllegalArgumentException(
                "The format \"" + format + "\" of handler '" + handler.id() + "' is no Logback pattern: " + reason
                        + ". Correct it; a literal % or parenthesis needs a backslash before it.",
                cause);
    }
}
